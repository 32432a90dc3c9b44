// The distributions. Include <mxg.hpp>, not this file.
//
// Each has the interface of its namesake in <random>, takes any uniform random bit generator, and keeps
// no state. With an mxg engine its values are those of Rust, Python and C. Each also has
// fill(generator, out, count), which gives the values of that many calls, several times as fast.
// A bad parameter throws mxg::error from the constructor.
#ifndef MXG_DISTRIBUTIONS_HPP
#define MXG_DISTRIBUTIONS_HPP

#include "sampling.hpp"

#include <initializer_list>
#include <numeric>

namespace mxg {

// The constructors and the param_type of a distribution, whose base is `detail::distribution<__VA_ARGS__>`.
#define MXG_DISTRIBUTION(name, ...)                                         \
    using base = detail::distribution<name, __VA_ARGS__>;                   \
                                                                            \
public:                                                                     \
    using typename base::param_type;                                        \
    explicit name(const param_type &parameters) : base(parameters) {}

namespace detail {

template <class T> struct uniform_real_method : real_method<T, MXG_UNIFORM, 1> {
    explicit uniform_real_method(T a = 0, T b = 1) : uniform_real_method::real_method(a, b) {}
    T a() const { return this->first; }
    T b() const { return this->second; }
    std::pair<double, double> arguments() const { return {widened(a()), widened(b())}; }
    T min() const { return a(); }
    T max() const { return b(); }
};

template <class T> struct normal_method : real_method<T, MXG_NORMAL, 1> {
    explicit normal_method(T mean = 0, T stddev = 1) : normal_method::real_method(mean, stddev) {}
    T mean() const { return this->first; }
    T stddev() const { return this->second; }
    std::pair<double, double> arguments() const { return {widened(mean()), widened(stddev())}; }
    T min() const { return std::numeric_limits<T>::lowest(); }
    T max() const { return std::numeric_limits<T>::max(); }
};

template <class T> struct exponential_method : real_method<T, MXG_EXPONENTIAL, 1> {
    explicit exponential_method(T lambda = 1) : exponential_method::real_method(lambda, 0) {}
    T lambda() const { return this->first; }
    std::pair<double, double> arguments() const { return {1 / widened(lambda()), 0}; }
    T min() const { return 0; }
    T max() const { return std::numeric_limits<T>::max(); }
};

template <class T> struct lognormal_method : real_method<T, MXG_LOGNORMAL, 1> {
    explicit lognormal_method(T m = 0, T s = 1) : lognormal_method::real_method(m, s) {}
    T m() const { return this->first; }
    T s() const { return this->second; }
    std::pair<double, double> arguments() const { return {widened(m()), widened(s())}; }
    T min() const { return 0; }
    T max() const { return std::numeric_limits<T>::max(); }
};

template <class T> struct gamma_method : real_method<T, MXG_GAMMA, 2> {
    explicit gamma_method(T alpha = 1, T beta = 1) : gamma_method::real_method(alpha, beta) {}
    T alpha() const { return this->first; }
    T beta() const { return this->second; }
    std::pair<double, double> arguments() const { return {widened(alpha()), widened(beta())}; }
    T min() const { return 0; }
    T max() const { return std::numeric_limits<T>::max(); }
};

template <class T> struct beta_method : real_method<T, MXG_BETA, 4> {
    explicit beta_method(T a = 1, T b = 1) : beta_method::real_method(a, b) {}
    T a() const { return this->first; }
    T b() const { return this->second; }
    std::pair<double, double> arguments() const { return {widened(a()), widened(b())}; }
    T min() const { return 0; }
    T max() const { return 1; }
};

template <class T> struct chi_squared_method : real_method<T, MXG_CHISQUARE, 2> {
    explicit chi_squared_method(T n = 1) : chi_squared_method::real_method(n, 0) {}
    T n() const { return this->first; }
    std::pair<double, double> arguments() const { return {widened(n()), 0}; }
    T min() const { return 0; }
    T max() const { return std::numeric_limits<T>::max(); }
};

template <class T> struct student_t_method : real_method<T, MXG_STANDARD_T, 3> {
    explicit student_t_method(T n = 1) : student_t_method::real_method(n, 0) {}
    T n() const { return this->first; }
    std::pair<double, double> arguments() const { return {widened(n()), 0}; }
    T min() const { return std::numeric_limits<T>::lowest(); }
    T max() const { return std::numeric_limits<T>::max(); }
};

template <class T> struct uniform_int_method : pair_method<T, uint64_t, T, T> {
    explicit uniform_int_method(T a = 0, T b = std::numeric_limits<T>::max()) : uniform_int_method::pair_method(a, b) {
        if (b < a) fail(MXG_ERROR_PARAMETER, "b must be a or more");
    }
    T a() const { return this->first; }
    T b() const { return this->second; }
    T min() const { return a(); }
    T max() const { return b(); }
    uint64_t span() const { return static_cast<uint64_t>(b()) - static_cast<uint64_t>(a()); }
    size_t width() const { return span() >> 32 ? 2 : 1; }
    T result(uint64_t offset) const { return static_cast<T>(static_cast<uint64_t>(a()) + offset); }
    static mxg_status transform(const uniform_int_method &method, const uint64_t *draws, uint64_t *out, size_t count) {
        return mxg_transform_integers(draws, out, count, method.span());
    }
};

template <class T> struct poisson_method : pair_method<T, uint64_t, double, int> {
    explicit poisson_method(double mean = 1) : poisson_method::pair_method(mean, 0) {}
    double mean() const { return this->first; }
    T min() const { return 0; }
    T max() const { return std::numeric_limits<T>::max(); }
    size_t width() const { return 2; }
    T result(uint64_t count) const {
        if (count > static_cast<uint64_t>(max())) fail(MXG_ERROR_CAPACITY, "a Poisson count is too large for its type; use a wider one");
        return static_cast<T>(count);
    }
    static mxg_status transform(const poisson_method &method, const uint64_t *draws, uint64_t *out, size_t count) {
        return mxg_transform_poisson(draws, out, count, method.mean());
    }
};

template <class T> struct binomial_method : pair_method<T, uint64_t, T, double> {
    explicit binomial_method(T t = 1, double p = 0.5) : binomial_method::pair_method(t, p) {}
    T t() const { return this->first; }
    double p() const { return this->second; }
    T min() const { return 0; }
    T max() const { return t(); }
    size_t width() const { return 2; }
    static mxg_status transform(const binomial_method &method, const uint64_t *draws, uint64_t *out, size_t count) {
        return mxg_transform_binomial(draws, out, count, static_cast<uint64_t>(method.t()), method.p());
    }
};

template <class T> class discrete_method {
public:
    using result_type = T;
    using value_type = size_t;

    discrete_method() : discrete_method({1.0}) {}
    discrete_method(std::initializer_list<double> weights) : discrete_method(weights.begin(), weights.end()) {}
    template <class Iterator> discrete_method(Iterator first, Iterator last) : weights_(first, last) { check(build()); }
    template <class Weight> discrete_method(size_t count, double low, double high, Weight weight) {
        const double step = (high - low) / static_cast<double>(count ? count : 1);
        for (size_t i = 0; i < count; i++) weights_.push_back(weight(low + static_cast<double>(i) * step + step / 2));
        check(build());
    }

    std::vector<double> probabilities() const {
        std::vector<double> shares = weights_;
        const double sum = std::accumulate(shares.begin(), shares.end(), 0.0);
        for (double &share : shares) share /= sum;
        return shares;
    }
    T min() const { return 0; }
    T max() const { return static_cast<T>(weights_.size() - 1); }
    size_t width() const { return 1; }
    T result(size_t index) const { return static_cast<T>(index); }
    static mxg_status transform(const discrete_method &method, const uint64_t *draws, size_t *out, size_t count) {
        return mxg_transform_weighted(draws, out, count, method.table_.get());
    }

    bool equals(const discrete_method &other) const { return probabilities() == other.probabilities(); }
    template <class Out> void write(Out &out) const {
        out << weights_.size();
        for (const double weight : weights_) out << ' ' << weight;
    }
    template <class In> bool read(In &in) {
        size_t count = 0;
        if (!read_number(in, count) || !has_indices_for(count)) return false;
        weights_.clear();
        for (double weight = 0; weights_.size() < count && in >> weight;) weights_.push_back(weight);
        return in && build() == MXG_OK;
    }

private:
    static bool has_indices_for(size_t count) {
        return count == 0 || count - 1 <= static_cast<uint64_t>(std::numeric_limits<T>::max());
    }

    mxg_status build() {
        if (weights_.empty()) weights_.push_back(1);
        if (!has_indices_for(weights_.size())) {
            fail(MXG_ERROR_CAPACITY, "there are more weights than the type has indices; use a wider one");
        }
        mxg_weights *table = nullptr;
        const mxg_status status = mxg_weights_new(weights_.data(), weights_.size(), &table);
        table_.reset(table, mxg_weights_free);
        return status;
    }

    std::vector<double> weights_;
    std::shared_ptr<mxg_weights> table_;
};

} // namespace detail

template <class T = double>
class uniform_real_distribution : public detail::distribution<uniform_real_distribution<T>, detail::uniform_real_method<T>> {
    MXG_DISTRIBUTION(uniform_real_distribution, detail::uniform_real_method<T>)
    uniform_real_distribution() = default;
    explicit uniform_real_distribution(T a, T b = 1) : base(param_type(a, b)) {}
    T a() const { return this->method().a(); }
    T b() const { return this->method().b(); }
};

template <class T = double>
class normal_distribution : public detail::distribution<normal_distribution<T>, detail::normal_method<T>> {
    MXG_DISTRIBUTION(normal_distribution, detail::normal_method<T>)
    normal_distribution() = default;
    explicit normal_distribution(T mean, T stddev = 1) : base(param_type(mean, stddev)) {}
    T mean() const { return this->method().mean(); }
    T stddev() const { return this->method().stddev(); }
};

template <class T = double>
class exponential_distribution : public detail::distribution<exponential_distribution<T>, detail::exponential_method<T>> {
    MXG_DISTRIBUTION(exponential_distribution, detail::exponential_method<T>)
    exponential_distribution() = default;
    explicit exponential_distribution(T lambda) : base(param_type(lambda)) {}
    T lambda() const { return this->method().lambda(); }
};

template <class T = double>
class lognormal_distribution : public detail::distribution<lognormal_distribution<T>, detail::lognormal_method<T>> {
    MXG_DISTRIBUTION(lognormal_distribution, detail::lognormal_method<T>)
    lognormal_distribution() = default;
    explicit lognormal_distribution(T m, T s = 1) : base(param_type(m, s)) {}
    T m() const { return this->method().m(); }
    T s() const { return this->method().s(); }
};

template <class T = double>
class gamma_distribution : public detail::distribution<gamma_distribution<T>, detail::gamma_method<T>> {
    MXG_DISTRIBUTION(gamma_distribution, detail::gamma_method<T>)
    gamma_distribution() = default;
    explicit gamma_distribution(T alpha, T beta = 1) : base(param_type(alpha, beta)) {}
    T alpha() const { return this->method().alpha(); }
    T beta() const { return this->method().beta(); }
};

// This one has no namesake in <random>.
template <class T = double>
class beta_distribution : public detail::distribution<beta_distribution<T>, detail::beta_method<T>> {
    MXG_DISTRIBUTION(beta_distribution, detail::beta_method<T>)
    beta_distribution() = default;
    explicit beta_distribution(T a, T b = 1) : base(param_type(a, b)) {}
    T a() const { return this->method().a(); }
    T b() const { return this->method().b(); }
};

template <class T = double>
class chi_squared_distribution : public detail::distribution<chi_squared_distribution<T>, detail::chi_squared_method<T>> {
    MXG_DISTRIBUTION(chi_squared_distribution, detail::chi_squared_method<T>)
    chi_squared_distribution() = default;
    explicit chi_squared_distribution(T n) : base(param_type(n)) {}
    T n() const { return this->method().n(); }
};

template <class T = double>
class student_t_distribution : public detail::distribution<student_t_distribution<T>, detail::student_t_method<T>> {
    MXG_DISTRIBUTION(student_t_distribution, detail::student_t_method<T>)
    student_t_distribution() = default;
    explicit student_t_distribution(T n) : base(param_type(n)) {}
    T n() const { return this->method().n(); }
};

template <class T = int>
class uniform_int_distribution : public detail::distribution<uniform_int_distribution<T>, detail::uniform_int_method<T>> {
    MXG_DISTRIBUTION(uniform_int_distribution, detail::uniform_int_method<T>)
    uniform_int_distribution() = default;
    explicit uniform_int_distribution(T a, T b = std::numeric_limits<T>::max()) : base(param_type(a, b)) {}
    T a() const { return this->method().a(); }
    T b() const { return this->method().b(); }
};

template <class T = int>
class poisson_distribution : public detail::distribution<poisson_distribution<T>, detail::poisson_method<T>> {
    MXG_DISTRIBUTION(poisson_distribution, detail::poisson_method<T>)
    poisson_distribution() = default;
    explicit poisson_distribution(double mean) : base(param_type(mean)) {}
    double mean() const { return this->method().mean(); }
};

template <class T = int>
class binomial_distribution : public detail::distribution<binomial_distribution<T>, detail::binomial_method<T>> {
    MXG_DISTRIBUTION(binomial_distribution, detail::binomial_method<T>)
    binomial_distribution() = default;
    explicit binomial_distribution(T t, double p = 0.5) : base(param_type(t, p)) {}
    T t() const { return this->method().t(); }
    double p() const { return this->method().p(); }
};

template <class T = int>
class discrete_distribution : public detail::distribution<discrete_distribution<T>, detail::discrete_method<T>> {
    MXG_DISTRIBUTION(discrete_distribution, detail::discrete_method<T>)
    discrete_distribution() = default;
    discrete_distribution(std::initializer_list<double> weights) : base(param_type(weights)) {}
    template <class Iterator> discrete_distribution(Iterator first, Iterator last) : base(param_type(first, last)) {}
    template <class Weight>
    discrete_distribution(size_t count, double low, double high, Weight weight) : base(param_type(count, low, high, weight)) {}
    std::vector<double> probabilities() const { return this->method().probabilities(); }
};

#undef MXG_DISTRIBUTION

// Like std::shuffle, with the order that the other languages give. It allocates up to 16 bytes an item.
// The name `shuffle` would make unqualified calls of std::shuffle with our engines ambiguous.
template <class Iterator, class Generator> void portable_shuffle(Iterator first, Iterator last, Generator &&generator) {
    using difference = typename std::iterator_traits<Iterator>::difference_type;
    const size_t count = static_cast<size_t>(last - first);
    std::vector<uint64_t> draws(mxg_shuffle_draws(count)), order(count);
    detail::fill_draws(generator, draws.data(), draws.size());
    detail::check(mxg_transform_permutation(draws.data(), order.data(), count));
    for (size_t start = 0; start < count; start++) {
        // Follows one cycle, and marks its places as done.
        size_t place = start;
        while (order[place] != start) {
            const size_t next = static_cast<size_t>(order[place]);
            std::iter_swap(first + static_cast<difference>(place), first + static_cast<difference>(next));
            order[place] = place;
            place = next;
        }
        order[place] = place;
    }
}

} // namespace mxg

#endif
