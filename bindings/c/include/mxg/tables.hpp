// The distributions that have lists as parameters. Include <mxg.hpp>, not this file.
#ifndef MXG_TABLES_HPP
#define MXG_TABLES_HPP

#include "sampling.hpp"

#include <iterator>

namespace mxg {
namespace detail {

// A shared table that a move copies, so that the source stays valid.
template <class T> struct shared : std::shared_ptr<const T> {
    shared() = default;
    shared(const shared &) = default;
    shared &operator=(const shared &) = default;
    ~shared() = default;
};

// A result as its type holds it, which no flag can fuse with the next operation or reorder.
template <class T> T rounded(T x) {
    const volatile T stored = x;
    return stored;
}

template <class T> T part_of(T low, T high, size_t parts) {
    return rounded(rounded(high - low) / rounded(static_cast<T>(parts ? parts : 1)));
}

template <class T> T stepped(T low, size_t steps, T step) { return rounded(low + rounded(rounded(static_cast<T>(steps)) * step)); }

// A parameter, which lasts until the sampler has copied it.
struct argument {
    explicit argument(int64_t number) : integers(1, number) {}
    explicit argument(std::vector<int64_t> list) : integers(std::move(list)) {}
    explicit argument(std::vector<double> list) : reals(std::move(list)) {}
    explicit argument(const std::vector<std::vector<double>> &rows) : width(rows.empty() ? 0 : rows[0].size()) {
        for (const auto &row : rows) {
            if (row.size() != width) fail(MXG_ERROR_PARAMETER, "the rows of a matrix must have one length");
            reals.insert(reals.end(), row.begin(), row.end());
        }
    }

    std::vector<double> reals;
    std::vector<int64_t> integers;
    size_t width = 0;
};

inline mxg_status make_sampler(int which, std::initializer_list<argument> arguments, shared<mxg_sampler> &out) {
    std::vector<mxg_argument> given;
    for (const argument &a : arguments) {
        const int64_t *integers = a.integers.empty() ? nullptr : a.integers.data();
        given.push_back({a.reals.data(), integers, a.reals.size() + a.integers.size(), a.width});
    }
    mxg_sampler *sampler = nullptr;
    const mxg_status status = mxg_sampler_new(which, given.data(), given.size(), &sampler);
    out.reset(sampler, mxg_sampler_free);
    return status;
}

template <class Out> void write_list(Out &out, const std::vector<double> &list) {
    out << list.size();
    for (const double number : list) out << ' ' << number;
}

template <class In> bool read_list(In &in, std::vector<double> &list) {
    size_t count = 0;
    if (!read_number(in, count)) return false;
    for (double number = 0; list.size() < count && in >> number;) list.push_back(number);
    return !in.fail();
}

// A few weights need no allocation, so that a distribution can be built for each value.
template <class T> class discrete_method {
    static_assert(!std::is_floating_point<T>::value, "this distribution has integer values: use int or long");

public:
    using result_type = T;
    using value_type = size_t;

    discrete_method() : discrete_method({1.0}) {}
    discrete_method(std::initializer_list<double> weights) : discrete_method(weights.begin(), weights.end()) {}
    template <class Iterator> discrete_method(Iterator first, Iterator last) {
        for (; count_ < few && first != last; ++first) weights_[count_++] = widened(*first);
        if (count_ == 0) weights_[count_++] = 1;
        if (first == last && has_indices_for(count_)) {
            if (!sum_in_line()) check(mxg_running_sums(weights_, count_, sums_));
            return;
        }
        std::vector<double> all(weights_, weights_ + count_);
        all.insert(all.end(), first, last);
        check(build(std::move(all)));
    }
    template <class Weight> discrete_method(size_t count, double low, double high, Weight weight) {
        const double step = part_of(low, high, count);
        std::vector<double> all;
        for (size_t i = 0; i < count; i++) all.push_back(weight(rounded(stepped(low, i, step) + rounded(step / 2))));
        check(build(std::move(all)));
    }

    std::vector<double> probabilities() const {
        std::vector<double> shares = weights();
        double sum = 0;
        for (const double share : shares) sum = rounded(sum + share);
        for (double &share : shares) share /= rounded(sum);
        return shares;
    }
    T min() const { return 0; }
    T max() const { return static_cast<T>(count_ - 1); }
    static constexpr size_t width() { return 1; }
    static constexpr bool accepted() { return true; }
    static void refuse() {}
    static T result(size_t index) { return static_cast<T>(index); }

    mxg_status transform(const uint64_t *draws, size_t *out, size_t count) const {
        if (table_) return mxg_transform_weighted(draws, out, count, table_->table.get());
        for (size_t i = 0; i < count; i++) {
            const uint64_t target = high_product(draws[i], sums_[count_ - 1]);
            out[i] = static_cast<size_t>(std::count_if(sums_, sums_ + count_, [=](uint64_t sum) { return sum <= target; }));
        }
        return MXG_OK;
    }
    template <class Generator> T one(Generator &generator) const {
        const uint64_t draw = next_draw(generator);
        size_t index = 0;
        check(transform(&draw, &index, 1));
        return result(index);
    }

    bool equals(const discrete_method &other) const { return probabilities() == other.probabilities(); }
    template <class Out> void write(Out &out) const { write_list(out, weights()); }
    template <class In> bool read(In &in) {
        std::vector<double> all;
        return read_list(in, all) && has_indices_for(all.size()) && build(std::move(all)) == MXG_OK;
    }

private:
    enum : size_t { few = 8 };
    struct many {
        std::vector<double> weights;
        std::shared_ptr<mxg_weights> table;
    };

    static bool has_indices_for(size_t count) {
        return count == 0 || count - 1 <= static_cast<uint64_t>(std::numeric_limits<T>::max());
    }

    // The library's running sums, if the weights are such that no mode or flag can change them.
    MXG_INLINE bool sum_in_line() {
        double sum = 0;
        for (size_t i = 0; i < count_; i++) {
            if (bits_of(weights_[i]) != 0 && !is_moderate<double>(weights_[i])) return false;
            sum = sealed(sum + weights_[i]);
        }
        if (bits_of(sum) == 0 || !rounds_as_library()) return false;
        uint64_t total = 0;
        for (size_t i = 0; i < count_; i++) {
            // A share is at most 1, and 2^63 times as much is its significand, shifted.
            const uint64_t share = bits_of(sealed(weights_[i] / sealed(sum))), shift = 1023 - (share >> 52);
            sums_[i] = total += shift < 64 ? (share << 11 | uint64_t(1) << 63) >> shift : 0;
        }
        return true;
    }

    std::vector<double> weights() const { return table_ ? table_->weights : std::vector<double>(weights_, weights_ + count_); }

    mxg_status build(std::vector<double> all) {
        if (all.empty()) all.push_back(1);
        count_ = all.size();
        if (!has_indices_for(count_)) fail(MXG_ERROR_CAPACITY, "there are more weights than the type has indices; use a wider one");
        mxg_weights *table = nullptr;
        const mxg_status status = mxg_weights_new(all.data(), count_, &table);
        std::shared_ptr<mxg_weights> owner(table, mxg_weights_free);
        table_.reset(new many{std::move(all), std::move(owner)});
        return status;
    }

    size_t count_ = 0;
    double weights_[few] = {};
    uint64_t sums_[few] = {};
    shared<many> table_;
};

template <class T, bool Linear> class piecewise_method {
    static_assert(std::is_floating_point<T>::value, "this distribution has real values: use double or float");

public:
    using result_type = T;
    using value_type = value_of<T>;

    piecewise_method() { check(build({}, {})); }
    template <class Edges, class Weights> piecewise_method(Edges first, Edges last, Weights weight) {
        const std::vector<double> edges(first, last);
        std::vector<double> weights;
        // The iterator must not pass the last weight, since that could read from a stream.
        for (size_t i = Linear ? 0 : 1; edges.size() > 1 && i < edges.size(); i++) {
            if (!weights.empty()) ++weight;
            weights.push_back(widened(*weight));
        }
        check(build(edges, weights));
    }
    template <class Weight> piecewise_method(std::initializer_list<T> edges, Weight weight) {
        weigh(std::vector<double>(edges.begin(), edges.end()), weight);
    }
    template <class Weight> piecewise_method(size_t count, T low, T high, Weight weight) {
        std::vector<double> edges;
        const size_t parts = std::max<size_t>(count, 1);
        for (size_t i = 0; i <= parts; i++) edges.push_back(widened(stepped(low, i, part_of(low, high, parts))));
        weigh(edges, weight);
    }

    std::vector<T> intervals() const { return std::vector<T>(lists_->edges.begin(), lists_->edges.end()); }
    std::vector<double> densities() const {
        const std::vector<double> &edges = lists_->edges, &weights = lists_->weights;
        std::vector<double> heights = weights;
        double area = 0;
        const auto span = [&edges](size_t i) { return rounded(edges[i + 1] - edges[i]); };
        for (size_t i = 0; i + 1 < edges.size(); i++) {
            area = rounded(area + (Linear ? rounded(rounded(rounded(weights[i] + weights[i + 1]) / 2) * span(i)) : weights[i]));
        }
        for (size_t i = 0; i < heights.size(); i++) heights[i] = rounded(weights[i] / rounded(area)) / (Linear ? 1 : span(i));
        return heights;
    }
    T min() const { return static_cast<T>(lists_->edges.front()); }
    T max() const { return static_cast<T>(lists_->edges.back()); }
    static constexpr size_t width() { return 2; }
    static constexpr bool accepted() { return true; }
    static void refuse() {}
    static T result(value_type value) { return value; }

    mxg_status transform(const uint64_t *draws, value_type *out, size_t count) const {
        return mxg_sampler_transform(sampler_.get(), draws, 2 * count, element(out), out, count);
    }
    template <class Generator> T one(Generator &generator) const {
        const uint64_t draws[] = {next_draw(generator), next_draw(generator)};
        value_type value = 0;
        check(transform(draws, &value, 1));
        return value;
    }

    bool equals(const piecewise_method &other) const {
        return lists_->edges == other.lists_->edges && densities() == other.densities();
    }
    template <class Out> void write(Out &out) const {
        write_list(out, lists_->edges);
        write_list(out << ' ', lists_->weights);
    }
    template <class In> bool read(In &in) {
        std::vector<double> edges, weights;
        return read_list(in, edges) && read_list(in, weights) && build(edges, weights) == MXG_OK;
    }

private:
    struct lists {
        std::vector<double> edges, weights;
    };

    template <class Weight> void weigh(const std::vector<double> &edges, Weight &weight) {
        std::vector<double> weights;
        for (size_t i = Linear ? 0 : 1; edges.size() > 1 && i < edges.size(); i++) {
            weights.push_back(widened(weight(static_cast<T>(Linear ? edges[i] : rounded(edges[i - 1] + edges[i]) / 2))));
        }
        check(build(edges, weights));
    }

    // As in the standard, fewer than two edges stand for the uniform distribution on [0, 1).
    mxg_status build(const std::vector<double> &edges, const std::vector<double> &weights) {
        lists_.reset(new lists(edges.size() > 1 ? lists{edges, weights} : lists{{0, 1}, std::vector<double>(Linear ? 2 : 1, 1)}));
        const int which = Linear ? MXG_PIECEWISE_LINEAR : MXG_PIECEWISE_CONSTANT;
        return make_sampler(which, {argument(lists_->edges), argument(lists_->weights)}, sampler_);
    }

    shared<lists> lists_;
    shared<mxg_sampler> sampler_;
};

// A distribution of vectors. Its fill() takes a number of vectors, and writes them one after another.
template <class T> class vector_distribution {
public:
    using result_type = std::vector<T>;

    size_t length() const { return mxg_sampler_length(sampler_.get()); }
    void reset() {}

    template <class Generator> result_type operator()(Generator &generator) const {
        result_type vector(length());
        fill(generator, vector.data(), 1);
        return vector;
    }

    template <class Generator> void fill(Generator &generator, T *out, size_t count) const {
        const size_t width = mxg_sampler_draws(sampler_.get()), most = std::min(count, 65536 / (width + length() + 1) + 1);
        std::vector<uint64_t> draws(most * width);
        std::vector<value_of<T>> values(most * length());
        for (size_t part = 0; count > 0; count -= part) {
            part = std::min(count, most);
            fill_draws(generator, draws.data(), part * width);
            check(mxg_sampler_transform(sampler_.get(), draws.data(), part * width, element(values.data()), values.data(), part * length()));
            for (size_t i = 0; i < part * length(); i++) *out++ = narrowed<T>(values[i]);
        }
    }

    void fill(keyed_array &streams, T *out, size_t count) const {
        array_draws draws(streams, count, mxg_sampler_draws(sampler_.get()));
        fill(draws, out, count);
        draws.finish();
    }

protected:
    vector_distribution(int which, std::initializer_list<argument> arguments) { check(make_sampler(which, arguments, sampler_)); }

private:
    shared<mxg_sampler> sampler_;
};

} // namespace detail

template <class T = int>
class discrete_distribution : public detail::distribution<discrete_distribution<T>, detail::discrete_method<T>> {
    using base = detail::distribution<discrete_distribution, detail::discrete_method<T>>;

public:
    using typename base::param_type;
    discrete_distribution() = default;
    explicit discrete_distribution(const param_type &parameters) : base(parameters) {}
    discrete_distribution(std::initializer_list<double> weights) : base(param_type(weights)) {}
    template <class Iterator> discrete_distribution(Iterator first, Iterator last) : base(param_type(first, last)) {}
    template <class Weight>
    discrete_distribution(size_t count, double low, double high, Weight weight) : base(param_type(count, low, high, weight)) {}
    std::vector<double> probabilities() const { return this->method().probabilities(); }
};

#define MXG_PIECEWISE(name, linear)                                                                                    \
    template <class T = double> class name : public detail::distribution<name<T>, detail::piecewise_method<T, linear>> { \
        using base = detail::distribution<name, detail::piecewise_method<T, linear>>;                                  \
                                                                                                                       \
    public:                                                                                                            \
        using typename base::param_type;                                                                               \
        name() = default;                                                                                              \
        explicit name(const param_type &parameters) : base(parameters) {}                                              \
        template <class Edges, class Weights>                                                                          \
        name(Edges first, Edges last, Weights weight) : base(param_type(first, last, weight)) {}                       \
        template <class Weight> name(std::initializer_list<T> edges, Weight weight) : base(param_type(edges, weight)) {} \
        template <class Weight>                                                                                        \
        name(size_t count, T low, T high, Weight weight) : base(param_type(count, low, high, weight)) {}               \
        std::vector<T> intervals() const { return this->method().intervals(); }                                        \
        std::vector<double> densities() const { return this->method().densities(); }                                   \
    }

MXG_PIECEWISE(piecewise_constant_distribution, false);
MXG_PIECEWISE(piecewise_linear_distribution, true);

#undef MXG_PIECEWISE

} // namespace mxg

#endif
