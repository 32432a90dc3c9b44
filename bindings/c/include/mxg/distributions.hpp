// The distributions. Include <mxg.hpp>, not this file.
// Written by `python -m generate` from the catalogue. Do not edit it.
//
// Each has the interface of its namesake in <random>, takes any uniform random bit generator, and
// keeps no state. With an mxg engine its values are those of every other language. Each also has
// fill(generator, out, count), which gives the values of that many calls, several times as fast.
// A bad parameter throws mxg::error from the constructor.
#ifndef MXG_DISTRIBUTIONS_HPP
#define MXG_DISTRIBUTIONS_HPP

#include "methods.hpp"
#include "shuffle.hpp"
#include "tables.hpp"

namespace mxg {

namespace detail {
template <class T> struct uniform_real_law : real_law<T, MXG_UNIFORM, 1, 0, T, T> {
    explicit uniform_real_law(T a = 0, T b = 1)
        : uniform_real_law::real_law(a, b) {}
    T a() const { return std::get<0>(this->values); }
    T b() const { return std::get<1>(this->values); }
    T min() const { return a(); }
    T max() const { return b(); }
    word_list<2> words() const { return {{word(a()), word(b())}}; }
    [[noreturn]] static void refuse() { refuse_as("uniform_real_distribution", {{"low", "a"}, {"high", "b"}}); }
};
} // namespace detail

// Uniform values from `a` up to `b`.
template <class T = double>
class uniform_real_distribution
    : public detail::distribution<uniform_real_distribution<T>, detail::uniform_real_method<detail::uniform_real_law<T>>> {
    using base = detail::distribution<uniform_real_distribution<T>, detail::uniform_real_method<detail::uniform_real_law<T>>>;

public:
    using typename base::param_type;
    uniform_real_distribution() = default;
    explicit uniform_real_distribution(const param_type &parameters) : base(parameters) {}
    explicit uniform_real_distribution(T a, T b = 1)
        : base(param_type(a, b)) {}
    T a() const { return this->method().a(); }
    T b() const { return this->method().b(); }
};

namespace detail {
template <class T> struct normal_law : real_law<T, MXG_NORMAL, 1, 0, T, T> {
    explicit normal_law(T mean = 0, T stddev = 1)
        : normal_law::real_law(mean, stddev) {}
    T mean() const { return std::get<0>(this->values); }
    T stddev() const { return std::get<1>(this->values); }
    T min() const { return -unbounded<T>(std::max(std::abs(mean()), stddev()) > largest<T>() / 32); }
    T max() const { return unbounded<T>(std::max(std::abs(mean()), stddev()) > largest<T>() / 32); }
    word_list<2> words() const { return {{word(mean()), word(stddev())}}; }
    [[noreturn]] static void refuse() { refuse_as("normal_distribution", {{"loc", "mean"}, {"scale", "stddev"}}); }
};
} // namespace detail

// Normal values with mean `mean` and standard deviation `stddev`.
template <class T = double>
class normal_distribution
    : public detail::distribution<normal_distribution<T>, detail::normal_method<detail::normal_law<T>>> {
    using base = detail::distribution<normal_distribution<T>, detail::normal_method<detail::normal_law<T>>>;

public:
    using typename base::param_type;
    normal_distribution() = default;
    explicit normal_distribution(const param_type &parameters) : base(parameters) {}
    explicit normal_distribution(T mean, T stddev = 1)
        : base(param_type(mean, stddev)) {}
    T mean() const { return this->method().mean(); }
    T stddev() const { return this->method().stddev(); }
};

namespace detail {
template <class T> struct exponential_law : real_law<T, MXG_EXPONENTIAL, 1, 0, T> {
    explicit exponential_law(T lambda = 1)
        : exponential_law::real_law(lambda) {}
    T lambda() const { return std::get<0>(this->values); }
    T min() const { return 0; }
    T max() const { return unbounded<T>(lambda() < 64 / largest<T>()); }
    word_list<1> words() const { return {{scale_word(widened(lambda()))}}; }
    [[noreturn]] static void refuse() { refuse_as("exponential_distribution", {{"scale", "lambda"}}); }
};
} // namespace detail

// Exponential values with rate `lambda`.
template <class T = double>
class exponential_distribution
    : public detail::distribution<exponential_distribution<T>, detail::exponential_method<detail::exponential_law<T>>> {
    using base = detail::distribution<exponential_distribution<T>, detail::exponential_method<detail::exponential_law<T>>>;

public:
    using typename base::param_type;
    exponential_distribution() = default;
    explicit exponential_distribution(const param_type &parameters) : base(parameters) {}
    explicit exponential_distribution(T lambda)
        : base(param_type(lambda)) {}
    T lambda() const { return this->method().lambda(); }
};

namespace detail {
template <class T> struct lognormal_law : real_law<T, MXG_LOGNORMAL, 1, 0, T, T> {
    explicit lognormal_law(T m = 0, T s = 1)
        : lognormal_law::real_law(m, s) {}
    T m() const { return std::get<0>(this->values); }
    T s() const { return std::get<1>(this->values); }
    T min() const { return 0; }
    T max() const { return unbounded<T>(m() / 16 + s() > std::log(largest<T>()) / 16); }
    word_list<2> words() const { return {{word(m()), word(s())}}; }
    [[noreturn]] static void refuse() { refuse_as("lognormal_distribution", {{"mean", "m"}, {"sigma", "s"}}); }
};
} // namespace detail

// Values whose logarithm is normal.
template <class T = double>
class lognormal_distribution
    : public detail::distribution<lognormal_distribution<T>, detail::prepared_method<detail::lognormal_law<T>>> {
    using base = detail::distribution<lognormal_distribution<T>, detail::prepared_method<detail::lognormal_law<T>>>;

public:
    using typename base::param_type;
    lognormal_distribution() = default;
    explicit lognormal_distribution(const param_type &parameters) : base(parameters) {}
    explicit lognormal_distribution(T m, T s = 1)
        : base(param_type(m, s)) {}
    T m() const { return this->method().m(); }
    T s() const { return this->method().s(); }
};

namespace detail {
template <class T> struct gamma_law : real_law<T, MXG_GAMMA, 2, 0, T, T> {
    explicit gamma_law(T alpha = 1, T beta = 1)
        : gamma_law::real_law(alpha, beta) {}
    T alpha() const { return std::get<0>(this->values); }
    T beta() const { return std::get<1>(this->values); }
    T min() const { return 0; }
    T max() const { return unbounded<T>(beta() > largest<T>() / 2 / (alpha() + 512)); }
    word_list<2> words() const { return {{word(alpha()), word(beta())}}; }
    [[noreturn]] static void refuse() { refuse_as("gamma_distribution", {{"shape", "alpha"}, {"scale", "beta"}}); }
};
} // namespace detail

// Gamma values, whose mean is `alpha` times `beta`.
template <class T = double>
class gamma_distribution
    : public detail::distribution<gamma_distribution<T>, detail::prepared_method<detail::gamma_law<T>>> {
    using base = detail::distribution<gamma_distribution<T>, detail::prepared_method<detail::gamma_law<T>>>;

public:
    using typename base::param_type;
    gamma_distribution() = default;
    explicit gamma_distribution(const param_type &parameters) : base(parameters) {}
    explicit gamma_distribution(T alpha, T beta = 1)
        : base(param_type(alpha, beta)) {}
    T alpha() const { return this->method().alpha(); }
    T beta() const { return this->method().beta(); }
};

namespace detail {
template <class T> struct beta_law : real_law<T, MXG_BETA, 4, 0, T, T> {
    explicit beta_law(T a = 1, T b = 1)
        : beta_law::real_law(a, b) {}
    T a() const { return std::get<0>(this->values); }
    T b() const { return std::get<1>(this->values); }
    T min() const { return 0; }
    T max() const { return 1; }
    word_list<2> words() const { return {{word(a()), word(b())}}; }
    [[noreturn]] static void refuse() { refuse_as("beta_distribution", {{"a", "a"}, {"b", "b"}}); }
};
} // namespace detail

// Beta values from 0 to 1, whose mean is a / (a + b).
template <class T = double>
class beta_distribution
    : public detail::distribution<beta_distribution<T>, detail::prepared_method<detail::beta_law<T>>> {
    using base = detail::distribution<beta_distribution<T>, detail::prepared_method<detail::beta_law<T>>>;

public:
    using typename base::param_type;
    beta_distribution() = default;
    explicit beta_distribution(const param_type &parameters) : base(parameters) {}
    explicit beta_distribution(T a, T b = 1)
        : base(param_type(a, b)) {}
    T a() const { return this->method().a(); }
    T b() const { return this->method().b(); }
};

namespace detail {
template <class T> struct chi_squared_law : real_law<T, MXG_CHISQUARE, 2, 0, T> {
    explicit chi_squared_law(T n = 1)
        : chi_squared_law::real_law(n) {}
    T n() const { return std::get<0>(this->values); }
    T min() const { return 0; }
    T max() const { return unbounded<T>(n() > largest<T>() / 4); }
    word_list<1> words() const { return {{word(n())}}; }
    [[noreturn]] static void refuse() { refuse_as("chi_squared_distribution", {{"df", "n"}}); }
};
} // namespace detail

// Chi-square values with `n` degrees of freedom.
template <class T = double>
class chi_squared_distribution
    : public detail::distribution<chi_squared_distribution<T>, detail::prepared_method<detail::chi_squared_law<T>>> {
    using base = detail::distribution<chi_squared_distribution<T>, detail::prepared_method<detail::chi_squared_law<T>>>;

public:
    using typename base::param_type;
    chi_squared_distribution() = default;
    explicit chi_squared_distribution(const param_type &parameters) : base(parameters) {}
    explicit chi_squared_distribution(T n)
        : base(param_type(n)) {}
    T n() const { return this->method().n(); }
};

namespace detail {
template <class T> struct student_t_law : real_law<T, MXG_STANDARD_T, 3, 0, T> {
    explicit student_t_law(T n = 1)
        : student_t_law::real_law(n) {}
    T n() const { return std::get<0>(this->values); }
    T min() const { return -unbounded<T>(n() < 1); }
    T max() const { return unbounded<T>(n() < 1); }
    word_list<1> words() const { return {{word(n())}}; }
    [[noreturn]] static void refuse() { refuse_as("student_t_distribution", {{"df", "n"}}); }
};
} // namespace detail

// Values of Student's t with `n` degrees of freedom.
template <class T = double>
class student_t_distribution
    : public detail::distribution<student_t_distribution<T>, detail::prepared_method<detail::student_t_law<T>>> {
    using base = detail::distribution<student_t_distribution<T>, detail::prepared_method<detail::student_t_law<T>>>;

public:
    using typename base::param_type;
    student_t_distribution() = default;
    explicit student_t_distribution(const param_type &parameters) : base(parameters) {}
    explicit student_t_distribution(T n)
        : base(param_type(n)) {}
    T n() const { return this->method().n(); }
};

namespace detail {
template <class T> struct uniform_int_law : integer_law<T, MXG_INTEGERS, 2, 0, T, T> {
    explicit uniform_int_law(T a = 0, T b = std::numeric_limits<T>::max())
        : uniform_int_law::integer_law(a, b) {}
    T a() const { return std::get<0>(this->values); }
    T b() const { return std::get<1>(this->values); }
    T min() const { return a(); }
    T max() const { return b(); }
    word_list<2> words() const { return {{word(a()), word(b())}}; }
    [[noreturn]] static void refuse() { refuse_as("uniform_int_distribution", {{"low", "a"}, {"high", "b"}}); }
};
} // namespace detail

// Integers from `a` to `b`, all equally likely.
template <class T = int>
class uniform_int_distribution
    : public detail::distribution<uniform_int_distribution<T>, detail::uniform_int_method<detail::uniform_int_law<T>>> {
    using base = detail::distribution<uniform_int_distribution<T>, detail::uniform_int_method<detail::uniform_int_law<T>>>;

public:
    using typename base::param_type;
    uniform_int_distribution() = default;
    explicit uniform_int_distribution(const param_type &parameters) : base(parameters) {}
    explicit uniform_int_distribution(T a, T b = std::numeric_limits<T>::max())
        : base(param_type(a, b)) {}
    T a() const { return this->method().a(); }
    T b() const { return this->method().b(); }
};

namespace detail {
template <class T> struct poisson_law : integer_law<T, MXG_POISSON, 2, 0, double> {
    explicit poisson_law(double mean = 1)
        : poisson_law::integer_law(mean) {}
    double mean() const { return std::get<0>(this->values); }
    T min() const { return 0; }
    T max() const { return std::numeric_limits<T>::max(); }
    word_list<1> words() const { return {{word(mean())}}; }
    [[noreturn]] static void refuse() { refuse_as("poisson_distribution", {{"lam", "mean"}}); }
};
} // namespace detail

// Poisson counts with mean `mean`.
template <class T = int>
class poisson_distribution
    : public detail::distribution<poisson_distribution<T>, detail::poisson_method<detail::poisson_law<T>>> {
    using base = detail::distribution<poisson_distribution<T>, detail::poisson_method<detail::poisson_law<T>>>;

public:
    using typename base::param_type;
    poisson_distribution() = default;
    explicit poisson_distribution(const param_type &parameters) : base(parameters) {}
    explicit poisson_distribution(double mean)
        : base(param_type(mean)) {}
    double mean() const { return this->method().mean(); }
};

namespace detail {
template <class T> struct binomial_law : integer_law<T, MXG_BINOMIAL, 2, 0, T, double> {
    explicit binomial_law(T t = 1, double p = 0.5)
        : binomial_law::integer_law(t, p) {}
    T t() const { return std::get<0>(this->values); }
    double p() const { return std::get<1>(this->values); }
    T min() const { return 0; }
    T max() const { return t(); }
    word_list<2> words() const { return {{word(t()), word(p())}}; }
    [[noreturn]] static void refuse() { refuse_as("binomial_distribution", {{"n", "t"}, {"p", "p"}}); }
};
} // namespace detail

// The successes in `t` trials of chance `p`.
template <class T = int>
class binomial_distribution
    : public detail::distribution<binomial_distribution<T>, detail::prepared_method<detail::binomial_law<T>>> {
    using base = detail::distribution<binomial_distribution<T>, detail::prepared_method<detail::binomial_law<T>>>;

public:
    using typename base::param_type;
    binomial_distribution() = default;
    explicit binomial_distribution(const param_type &parameters) : base(parameters) {}
    explicit binomial_distribution(T t, double p = 0.5)
        : base(param_type(t, p)) {}
    T t() const { return this->method().t(); }
    double p() const { return this->method().p(); }
};

namespace detail {
template <class T> struct bernoulli_law : bool_law<T, MXG_BERNOULLI, 1, 0, double> {
    explicit bernoulli_law(double p = 0.5)
        : bernoulli_law::bool_law(p) {}
    double p() const { return std::get<0>(this->values); }
    T min() const { return false; }
    T max() const { return true; }
    word_list<1> words() const { return {{word(p())}}; }
    [[noreturn]] static void refuse() { refuse_as("bernoulli_distribution", {{"p", "p"}}); }
};
} // namespace detail

// Truth values that are true with chance `p`.
class bernoulli_distribution
    : public detail::distribution<bernoulli_distribution, detail::bernoulli_method<detail::bernoulli_law<bool>>> {
    using base = detail::distribution<bernoulli_distribution, detail::bernoulli_method<detail::bernoulli_law<bool>>>;

public:
    using base::param_type;
    bernoulli_distribution() = default;
    explicit bernoulli_distribution(const param_type &parameters) : base(parameters) {}
    explicit bernoulli_distribution(double p)
        : base(param_type(p)) {}
    double p() const { return this->method().p(); }
};

namespace detail {
template <class T> struct cauchy_law : real_law<T, MXG_CAUCHY, 3, 0, T, T> {
    explicit cauchy_law(T a = 0, T b = 1)
        : cauchy_law::real_law(a, b) {}
    T a() const { return std::get<0>(this->values); }
    T b() const { return std::get<1>(this->values); }
    T min() const { return -unbounded<T>(true); }
    T max() const { return unbounded<T>(true); }
    word_list<2> words() const { return {{word(a()), word(b())}}; }
    [[noreturn]] static void refuse() { refuse_as("cauchy_distribution", {{"loc", "a"}, {"scale", "b"}}); }
};
} // namespace detail

// Cauchy values with median `a` and half-width `b`.
template <class T = double>
class cauchy_distribution
    : public detail::distribution<cauchy_distribution<T>, detail::prepared_method<detail::cauchy_law<T>>> {
    using base = detail::distribution<cauchy_distribution<T>, detail::prepared_method<detail::cauchy_law<T>>>;

public:
    using typename base::param_type;
    cauchy_distribution() = default;
    explicit cauchy_distribution(const param_type &parameters) : base(parameters) {}
    explicit cauchy_distribution(T a, T b = 1)
        : base(param_type(a, b)) {}
    T a() const { return this->method().a(); }
    T b() const { return this->method().b(); }
};

namespace detail {
template <class T> struct fisher_f_law : real_law<T, MXG_F, 4, 0, T, T> {
    explicit fisher_f_law(T m = 1, T n = 1)
        : fisher_f_law::real_law(m, n) {}
    T m() const { return std::get<0>(this->values); }
    T n() const { return std::get<1>(this->values); }
    T min() const { return 0; }
    T max() const { return unbounded<T>(true); }
    word_list<2> words() const { return {{word(m()), word(n())}}; }
    [[noreturn]] static void refuse() { refuse_as("fisher_f_distribution", {{"dfnum", "m"}, {"dfden", "n"}}); }
};
} // namespace detail

// Values of Fisher's F distribution.
template <class T = double>
class fisher_f_distribution
    : public detail::distribution<fisher_f_distribution<T>, detail::prepared_method<detail::fisher_f_law<T>>> {
    using base = detail::distribution<fisher_f_distribution<T>, detail::prepared_method<detail::fisher_f_law<T>>>;

public:
    using typename base::param_type;
    fisher_f_distribution() = default;
    explicit fisher_f_distribution(const param_type &parameters) : base(parameters) {}
    explicit fisher_f_distribution(T m, T n = 1)
        : base(param_type(m, n)) {}
    T m() const { return this->method().m(); }
    T n() const { return this->method().n(); }
};

namespace detail {
template <class T> struct geometric_law : integer_law<T, MXG_GEOMETRIC, 1, 1, double> {
    explicit geometric_law(double p = 0.5)
        : geometric_law::integer_law(p) {}
    double p() const { return std::get<0>(this->values); }
    T min() const { return 0; }
    T max() const { return std::numeric_limits<T>::max(); }
    word_list<1> words() const { return {{word(p())}}; }
    [[noreturn]] static void refuse() { refuse_as("geometric_distribution", {{"p", "p"}}); }
};
} // namespace detail

// The failures before the first success.
template <class T = int>
class geometric_distribution
    : public detail::distribution<geometric_distribution<T>, detail::geometric_method<detail::geometric_law<T>>> {
    using base = detail::distribution<geometric_distribution<T>, detail::geometric_method<detail::geometric_law<T>>>;

public:
    using typename base::param_type;
    geometric_distribution() = default;
    explicit geometric_distribution(const param_type &parameters) : base(parameters) {}
    explicit geometric_distribution(double p)
        : base(param_type(p)) {}
    double p() const { return this->method().p(); }
};

namespace detail {
template <class T> struct extreme_value_law : real_law<T, MXG_GUMBEL, 1, 0, T, T> {
    explicit extreme_value_law(T a = 0, T b = 1)
        : extreme_value_law::real_law(a, b) {}
    T a() const { return std::get<0>(this->values); }
    T b() const { return std::get<1>(this->values); }
    T min() const { return -unbounded<T>(true); }
    T max() const { return unbounded<T>(true); }
    word_list<2> words() const { return {{word(a()), word(b())}}; }
    [[noreturn]] static void refuse() { refuse_as("extreme_value_distribution", {{"loc", "a"}, {"scale", "b"}}); }
};
} // namespace detail

// Gumbel values, the extreme values of a maximum.
template <class T = double>
class extreme_value_distribution
    : public detail::distribution<extreme_value_distribution<T>, detail::prepared_method<detail::extreme_value_law<T>>> {
    using base = detail::distribution<extreme_value_distribution<T>, detail::prepared_method<detail::extreme_value_law<T>>>;

public:
    using typename base::param_type;
    extreme_value_distribution() = default;
    explicit extreme_value_distribution(const param_type &parameters) : base(parameters) {}
    explicit extreme_value_distribution(T a, T b = 1)
        : base(param_type(a, b)) {}
    T a() const { return this->method().a(); }
    T b() const { return this->method().b(); }
};

namespace detail {
template <class T> struct hypergeometric_law : integer_law<T, MXG_HYPERGEOMETRIC, 2, 0, T, T, T> {
    hypergeometric_law() : hypergeometric_law(static_cast<T>(100), static_cast<T>(200), static_cast<T>(50)) {}
    explicit hypergeometric_law(T ngood, T nbad, T nsample)
        : hypergeometric_law::integer_law(ngood, nbad, nsample) {}
    T ngood() const { return std::get<0>(this->values); }
    T nbad() const { return std::get<1>(this->values); }
    T nsample() const { return std::get<2>(this->values); }
    T min() const { return 0; }
    T max() const { return nsample(); }
    word_list<3> words() const { return {{word(ngood()), word(nbad()), word(nsample())}}; }
    [[noreturn]] static void refuse() { refuse_as("hypergeometric_distribution", {{"ngood", "ngood"},
                                                {"nbad", "nbad"}, {"nsample", "nsample"}}); }
};
} // namespace detail

// The good items in a sample that is taken without replacement.
template <class T = int>
class hypergeometric_distribution
    : public detail::distribution<hypergeometric_distribution<T>, detail::prepared_method<detail::hypergeometric_law<T>>> {
    using base = detail::distribution<hypergeometric_distribution<T>, detail::prepared_method<detail::hypergeometric_law<T>>>;

public:
    using typename base::param_type;
    hypergeometric_distribution() = default;
    explicit hypergeometric_distribution(const param_type &parameters) : base(parameters) {}
    explicit hypergeometric_distribution(T ngood, T nbad, T nsample)
        : base(param_type(ngood, nbad, nsample)) {}
    T ngood() const { return this->method().ngood(); }
    T nbad() const { return this->method().nbad(); }
    T nsample() const { return this->method().nsample(); }
};

namespace detail {
template <class T> struct logistic_law : real_law<T, MXG_LOGISTIC, 1, 0, T, T> {
    explicit logistic_law(T loc = 0, T scale = 1)
        : logistic_law::real_law(loc, scale) {}
    T loc() const { return std::get<0>(this->values); }
    T scale() const { return std::get<1>(this->values); }
    T min() const { return -unbounded<T>(true); }
    T max() const { return unbounded<T>(true); }
    word_list<2> words() const { return {{word(loc()), word(scale())}}; }
    [[noreturn]] static void refuse() { refuse_as("logistic_distribution", {{"loc", "loc"}, {"scale", "scale"}}); }
};
} // namespace detail

// Logistic values with mean `loc`.
template <class T = double>
class logistic_distribution
    : public detail::distribution<logistic_distribution<T>, detail::prepared_method<detail::logistic_law<T>>> {
    using base = detail::distribution<logistic_distribution<T>, detail::prepared_method<detail::logistic_law<T>>>;

public:
    using typename base::param_type;
    logistic_distribution() = default;
    explicit logistic_distribution(const param_type &parameters) : base(parameters) {}
    explicit logistic_distribution(T loc, T scale = 1)
        : base(param_type(loc, scale)) {}
    T loc() const { return this->method().loc(); }
    T scale() const { return this->method().scale(); }
};

namespace detail {
template <class T> struct logseries_law : integer_law<T, MXG_LOGSERIES, 2, 0, double> {
    logseries_law() : logseries_law(static_cast<double>(0.9)) {}
    explicit logseries_law(double p)
        : logseries_law::integer_law(p) {}
    double p() const { return std::get<0>(this->values); }
    T min() const { return 1; }
    T max() const { return std::numeric_limits<T>::max(); }
    word_list<1> words() const { return {{word(p())}}; }
    [[noreturn]] static void refuse() { refuse_as("logseries_distribution", {{"p", "p"}}); }
};
} // namespace detail

// Counts of the logarithmic series distribution.
template <class T = int>
class logseries_distribution
    : public detail::distribution<logseries_distribution<T>, detail::prepared_method<detail::logseries_law<T>>> {
    using base = detail::distribution<logseries_distribution<T>, detail::prepared_method<detail::logseries_law<T>>>;

public:
    using typename base::param_type;
    logseries_distribution() = default;
    explicit logseries_distribution(const param_type &parameters) : base(parameters) {}
    explicit logseries_distribution(double p)
        : base(param_type(p)) {}
    double p() const { return this->method().p(); }
};

namespace detail {
template <class T> struct negative_binomial_law : integer_law<T, MXG_NEGATIVE_BINOMIAL, 4, 0, T, double> {
    explicit negative_binomial_law(T k = 1, double p = 0.5)
        : negative_binomial_law::integer_law(k, p) {}
    T k() const { return std::get<0>(this->values); }
    double p() const { return std::get<1>(this->values); }
    T min() const { return 0; }
    T max() const { return std::numeric_limits<T>::max(); }
    word_list<2> words() const { return {{word(widened(k())), word(p())}}; }
    [[noreturn]] static void refuse() { refuse_as("negative_binomial_distribution", {{"n", "k"}, {"p", "p"}}); }
};
} // namespace detail

// The failures before success number `k`, in trials of chance `p`.
template <class T = int>
class negative_binomial_distribution
    : public detail::distribution<negative_binomial_distribution<T>, detail::prepared_method<detail::negative_binomial_law<T>>> {
    using base = detail::distribution<negative_binomial_distribution<T>, detail::prepared_method<detail::negative_binomial_law<T>>>;

public:
    using typename base::param_type;
    negative_binomial_distribution() = default;
    explicit negative_binomial_distribution(const param_type &parameters) : base(parameters) {}
    explicit negative_binomial_distribution(T k, double p = 0.5)
        : base(param_type(k, p)) {}
    T k() const { return this->method().k(); }
    double p() const { return this->method().p(); }
};

namespace detail {
template <class T> struct gamma_poisson_law : integer_law<T, MXG_GAMMA_POISSON, 4, 0, double, double> {
    gamma_poisson_law() : gamma_poisson_law(static_cast<double>(5), static_cast<double>(7.5)) {}
    explicit gamma_poisson_law(double n, double mean)
        : gamma_poisson_law::integer_law(n, mean) {}
    double n() const { return std::get<0>(this->values); }
    double mean() const { return std::get<1>(this->values); }
    T min() const { return 0; }
    T max() const { return std::numeric_limits<T>::max(); }
    word_list<2> words() const { return {{word(n()), word(mean())}}; }
    [[noreturn]] static void refuse() { refuse_as("gamma_poisson_distribution", {{"n", "n"}, {"mean", "mean"}}); }
};
} // namespace detail

// Negative binomial counts, given by their mean.
template <class T = int>
class gamma_poisson_distribution
    : public detail::distribution<gamma_poisson_distribution<T>, detail::prepared_method<detail::gamma_poisson_law<T>>> {
    using base = detail::distribution<gamma_poisson_distribution<T>, detail::prepared_method<detail::gamma_poisson_law<T>>>;

public:
    using typename base::param_type;
    gamma_poisson_distribution() = default;
    explicit gamma_poisson_distribution(const param_type &parameters) : base(parameters) {}
    explicit gamma_poisson_distribution(double n, double mean)
        : base(param_type(n, mean)) {}
    double n() const { return this->method().n(); }
    double mean() const { return this->method().mean(); }
};

namespace detail {
template <class T> struct noncentral_chisquare_law : real_law<T, MXG_NONCENTRAL_CHISQUARE, 4, 0, T, T> {
    noncentral_chisquare_law() : noncentral_chisquare_law(static_cast<T>(5), static_cast<T>(2)) {}
    explicit noncentral_chisquare_law(T df, T nonc)
        : noncentral_chisquare_law::real_law(df, nonc) {}
    T df() const { return std::get<0>(this->values); }
    T nonc() const { return std::get<1>(this->values); }
    T min() const { return 0; }
    T max() const { return unbounded<T>(true); }
    word_list<2> words() const { return {{word(df()), word(nonc())}}; }
    [[noreturn]] static void refuse() { refuse_as("noncentral_chisquare_distribution", {{"df", "df"},
                                                {"nonc", "nonc"}}); }
};
} // namespace detail

// Noncentral chi-square values.
template <class T = double>
class noncentral_chisquare_distribution
    : public detail::distribution<noncentral_chisquare_distribution<T>, detail::prepared_method<detail::noncentral_chisquare_law<T>>> {
    using base = detail::distribution<noncentral_chisquare_distribution<T>, detail::prepared_method<detail::noncentral_chisquare_law<T>>>;

public:
    using typename base::param_type;
    noncentral_chisquare_distribution() = default;
    explicit noncentral_chisquare_distribution(const param_type &parameters) : base(parameters) {}
    explicit noncentral_chisquare_distribution(T df, T nonc)
        : base(param_type(df, nonc)) {}
    T df() const { return this->method().df(); }
    T nonc() const { return this->method().nonc(); }
};

namespace detail {
template <class T> struct noncentral_f_law : real_law<T, MXG_NONCENTRAL_F, 6, 0, T, T, T> {
    noncentral_f_law() : noncentral_f_law(static_cast<T>(5), static_cast<T>(10), static_cast<T>(2)) {}
    explicit noncentral_f_law(T dfnum, T dfden, T nonc)
        : noncentral_f_law::real_law(dfnum, dfden, nonc) {}
    T dfnum() const { return std::get<0>(this->values); }
    T dfden() const { return std::get<1>(this->values); }
    T nonc() const { return std::get<2>(this->values); }
    T min() const { return 0; }
    T max() const { return unbounded<T>(true); }
    word_list<3> words() const { return {{word(dfnum()), word(dfden()), word(nonc())}}; }
    [[noreturn]] static void refuse() { refuse_as("noncentral_f_distribution", {{"dfnum", "dfnum"},
                                                {"dfden", "dfden"}, {"nonc", "nonc"}}); }
};
} // namespace detail

// Values of the noncentral F distribution.
template <class T = double>
class noncentral_f_distribution
    : public detail::distribution<noncentral_f_distribution<T>, detail::prepared_method<detail::noncentral_f_law<T>>> {
    using base = detail::distribution<noncentral_f_distribution<T>, detail::prepared_method<detail::noncentral_f_law<T>>>;

public:
    using typename base::param_type;
    noncentral_f_distribution() = default;
    explicit noncentral_f_distribution(const param_type &parameters) : base(parameters) {}
    explicit noncentral_f_distribution(T dfnum, T dfden, T nonc)
        : base(param_type(dfnum, dfden, nonc)) {}
    T dfnum() const { return this->method().dfnum(); }
    T dfden() const { return this->method().dfden(); }
    T nonc() const { return this->method().nonc(); }
};

namespace detail {
template <class T> struct pareto_law : real_law<T, MXG_PARETO, 1, 0, T> {
    pareto_law() : pareto_law(static_cast<T>(3)) {}
    explicit pareto_law(T a)
        : pareto_law::real_law(a) {}
    T a() const { return std::get<0>(this->values); }
    T min() const { return 0; }
    T max() const { return unbounded<T>(true); }
    word_list<1> words() const { return {{word(a())}}; }
    [[noreturn]] static void refuse() { refuse_as("pareto_distribution", {{"a", "a"}}); }
};
} // namespace detail

// Pareto values of the second kind, from 0 on. Add 1 for the classical form.
template <class T = double>
class pareto_distribution
    : public detail::distribution<pareto_distribution<T>, detail::prepared_method<detail::pareto_law<T>>> {
    using base = detail::distribution<pareto_distribution<T>, detail::prepared_method<detail::pareto_law<T>>>;

public:
    using typename base::param_type;
    pareto_distribution() = default;
    explicit pareto_distribution(const param_type &parameters) : base(parameters) {}
    explicit pareto_distribution(T a)
        : base(param_type(a)) {}
    T a() const { return this->method().a(); }
};

namespace detail {
template <class T> struct power_law : real_law<T, MXG_POWER, 1, 0, T> {
    power_law() : power_law(static_cast<T>(3)) {}
    explicit power_law(T a)
        : power_law::real_law(a) {}
    T a() const { return std::get<0>(this->values); }
    T min() const { return 0; }
    T max() const { return 1; }
    word_list<1> words() const { return {{word(a())}}; }
    [[noreturn]] static void refuse() { refuse_as("power_distribution", {{"a", "a"}}); }
};
} // namespace detail

// Values from 0 to 1 whose density is a power.
template <class T = double>
class power_distribution
    : public detail::distribution<power_distribution<T>, detail::prepared_method<detail::power_law<T>>> {
    using base = detail::distribution<power_distribution<T>, detail::prepared_method<detail::power_law<T>>>;

public:
    using typename base::param_type;
    power_distribution() = default;
    explicit power_distribution(const param_type &parameters) : base(parameters) {}
    explicit power_distribution(T a)
        : base(param_type(a)) {}
    T a() const { return this->method().a(); }
};

namespace detail {
template <class T> struct rayleigh_law : real_law<T, MXG_RAYLEIGH, 1, 0, T> {
    explicit rayleigh_law(T scale = 1)
        : rayleigh_law::real_law(scale) {}
    T scale() const { return std::get<0>(this->values); }
    T min() const { return 0; }
    T max() const { return unbounded<T>(true); }
    word_list<1> words() const { return {{word(scale())}}; }
    [[noreturn]] static void refuse() { refuse_as("rayleigh_distribution", {{"scale", "scale"}}); }
};
} // namespace detail

// Rayleigh values: the length of a vector of two normals.
template <class T = double>
class rayleigh_distribution
    : public detail::distribution<rayleigh_distribution<T>, detail::prepared_method<detail::rayleigh_law<T>>> {
    using base = detail::distribution<rayleigh_distribution<T>, detail::prepared_method<detail::rayleigh_law<T>>>;

public:
    using typename base::param_type;
    rayleigh_distribution() = default;
    explicit rayleigh_distribution(const param_type &parameters) : base(parameters) {}
    explicit rayleigh_distribution(T scale)
        : base(param_type(scale)) {}
    T scale() const { return this->method().scale(); }
};

namespace detail {
template <class T> struct triangular_law : real_law<T, MXG_TRIANGULAR, 1, 0, T, T, T> {
    triangular_law() : triangular_law(static_cast<T>(-1), static_cast<T>(0.5), static_cast<T>(3)) {}
    explicit triangular_law(T left, T mode, T right)
        : triangular_law::real_law(left, mode, right) {}
    T left() const { return std::get<0>(this->values); }
    T mode() const { return std::get<1>(this->values); }
    T right() const { return std::get<2>(this->values); }
    T min() const { return left(); }
    T max() const { return right(); }
    word_list<3> words() const { return {{word(left()), word(mode()), word(right())}}; }
    [[noreturn]] static void refuse() { refuse_as("triangular_distribution", {{"left", "left"}, {"mode", "mode"},
                                                {"right", "right"}}); }
};
} // namespace detail

// Values whose density is a triangle.
template <class T = double>
class triangular_distribution
    : public detail::distribution<triangular_distribution<T>, detail::prepared_method<detail::triangular_law<T>>> {
    using base = detail::distribution<triangular_distribution<T>, detail::prepared_method<detail::triangular_law<T>>>;

public:
    using typename base::param_type;
    triangular_distribution() = default;
    explicit triangular_distribution(const param_type &parameters) : base(parameters) {}
    explicit triangular_distribution(T left, T mode, T right)
        : base(param_type(left, mode, right)) {}
    T left() const { return this->method().left(); }
    T mode() const { return this->method().mode(); }
    T right() const { return this->method().right(); }
};

namespace detail {
template <class T> struct vonmises_law : real_law<T, MXG_VONMISES, 2, 0, T, T> {
    vonmises_law() : vonmises_law(static_cast<T>(0), static_cast<T>(4)) {}
    explicit vonmises_law(T mu, T kappa)
        : vonmises_law::real_law(mu, kappa) {}
    T mu() const { return std::get<0>(this->values); }
    T kappa() const { return std::get<1>(this->values); }
    T min() const { return -static_cast<T>(3.141592653589793); }
    T max() const { return static_cast<T>(3.141592653589793); }
    word_list<2> words() const { return {{word(mu()), word(kappa())}}; }
    [[noreturn]] static void refuse() { refuse_as("vonmises_distribution", {{"mu", "mu"}, {"kappa", "kappa"}}); }
};
} // namespace detail

// Angles from -pi to pi, of the von Mises distribution.
template <class T = double>
class vonmises_distribution
    : public detail::distribution<vonmises_distribution<T>, detail::prepared_method<detail::vonmises_law<T>>> {
    using base = detail::distribution<vonmises_distribution<T>, detail::prepared_method<detail::vonmises_law<T>>>;

public:
    using typename base::param_type;
    vonmises_distribution() = default;
    explicit vonmises_distribution(const param_type &parameters) : base(parameters) {}
    explicit vonmises_distribution(T mu, T kappa)
        : base(param_type(mu, kappa)) {}
    T mu() const { return this->method().mu(); }
    T kappa() const { return this->method().kappa(); }
};

namespace detail {
template <class T> struct wald_law : real_law<T, MXG_WALD, 2, 0, T, T> {
    wald_law() : wald_law(static_cast<T>(3), static_cast<T>(2)) {}
    explicit wald_law(T mean, T scale)
        : wald_law::real_law(mean, scale) {}
    T mean() const { return std::get<0>(this->values); }
    T scale() const { return std::get<1>(this->values); }
    T min() const { return 0; }
    T max() const { return unbounded<T>(true); }
    word_list<2> words() const { return {{word(mean()), word(scale())}}; }
    [[noreturn]] static void refuse() { refuse_as("wald_distribution", {{"mean", "mean"}, {"scale", "scale"}}); }
};
} // namespace detail

// Wald values, also called inverse Gaussian.
template <class T = double>
class wald_distribution
    : public detail::distribution<wald_distribution<T>, detail::prepared_method<detail::wald_law<T>>> {
    using base = detail::distribution<wald_distribution<T>, detail::prepared_method<detail::wald_law<T>>>;

public:
    using typename base::param_type;
    wald_distribution() = default;
    explicit wald_distribution(const param_type &parameters) : base(parameters) {}
    explicit wald_distribution(T mean, T scale)
        : base(param_type(mean, scale)) {}
    T mean() const { return this->method().mean(); }
    T scale() const { return this->method().scale(); }
};

namespace detail {
template <class T> struct weibull_law : real_law<T, MXG_WEIBULL, 1, 0, T, T> {
    explicit weibull_law(T a = 1, T b = 1)
        : weibull_law::real_law(a, b) {}
    T a() const { return std::get<0>(this->values); }
    T b() const { return std::get<1>(this->values); }
    T min() const { return 0; }
    T max() const { return unbounded<T>(true); }
    word_list<2> words() const { return {{word(a()), word(b())}}; }
    [[noreturn]] static void refuse() { refuse_as("weibull_distribution", {{"a", "a"}, {"scale", "b"}}); }
};
} // namespace detail

// Weibull values of shape `a`.
template <class T = double>
class weibull_distribution
    : public detail::distribution<weibull_distribution<T>, detail::prepared_method<detail::weibull_law<T>>> {
    using base = detail::distribution<weibull_distribution<T>, detail::prepared_method<detail::weibull_law<T>>>;

public:
    using typename base::param_type;
    weibull_distribution() = default;
    explicit weibull_distribution(const param_type &parameters) : base(parameters) {}
    explicit weibull_distribution(T a, T b = 1)
        : base(param_type(a, b)) {}
    T a() const { return this->method().a(); }
    T b() const { return this->method().b(); }
};

namespace detail {
template <class T> struct zipf_law : integer_law<T, MXG_ZIPF, 2, 0, double> {
    zipf_law() : zipf_law(static_cast<double>(2)) {}
    explicit zipf_law(double a)
        : zipf_law::integer_law(a) {}
    double a() const { return std::get<0>(this->values); }
    T min() const { return 1; }
    T max() const { return std::numeric_limits<T>::max(); }
    word_list<1> words() const { return {{word(a())}}; }
    [[noreturn]] static void refuse() { refuse_as("zipf_distribution", {{"a", "a"}}); }
};
} // namespace detail

// Counts of Zipf's distribution, given that they are below 2^63.
template <class T = int>
class zipf_distribution
    : public detail::distribution<zipf_distribution<T>, detail::prepared_method<detail::zipf_law<T>>> {
    using base = detail::distribution<zipf_distribution<T>, detail::prepared_method<detail::zipf_law<T>>>;

public:
    using typename base::param_type;
    zipf_distribution() = default;
    explicit zipf_distribution(const param_type &parameters) : base(parameters) {}
    explicit zipf_distribution(double a)
        : base(param_type(a)) {}
    double a() const { return this->method().a(); }
};

namespace detail {
template <class T> struct truncated_normal_law : real_law<T, MXG_TRUNCATED_NORMAL, 2, 0, T, T, T, T> {
    explicit truncated_normal_law(T loc = 0, T scale = 1, T low = -std::numeric_limits<T>::infinity(),
                                  T high = std::numeric_limits<T>::infinity())
        : truncated_normal_law::real_law(loc, scale, low, high) {}
    T loc() const { return std::get<0>(this->values); }
    T scale() const { return std::get<1>(this->values); }
    T low() const { return std::get<2>(this->values); }
    T high() const { return std::get<3>(this->values); }
    T min() const { return low(); }
    T max() const { return high(); }
    word_list<4> words() const { return {{word(loc()), word(scale()), word(low()), word(high())}}; }
    [[noreturn]] static void refuse() { refuse_as("truncated_normal_distribution", {{"loc", "loc"},
                                                {"scale", "scale"}, {"low", "low"}, {"high", "high"}}); }
};
} // namespace detail

// Normal values, given that they lie from `low` to `high`.
template <class T = double>
class truncated_normal_distribution
    : public detail::distribution<truncated_normal_distribution<T>, detail::prepared_method<detail::truncated_normal_law<T>>> {
    using base = detail::distribution<truncated_normal_distribution<T>, detail::prepared_method<detail::truncated_normal_law<T>>>;

public:
    using typename base::param_type;
    truncated_normal_distribution() = default;
    explicit truncated_normal_distribution(const param_type &parameters) : base(parameters) {}
    explicit truncated_normal_distribution(T loc, T scale = 1, T low = -std::numeric_limits<T>::infinity(),
                                           T high = std::numeric_limits<T>::infinity())
        : base(param_type(loc, scale, low, high)) {}
    T loc() const { return this->method().loc(); }
    T scale() const { return this->method().scale(); }
    T low() const { return this->method().low(); }
    T high() const { return this->method().high(); }
};

// Normal vectors with this mean and covariance.
template <class T = double> class multivariate_normal_distribution : public detail::vector_distribution<T> {
    static_assert(std::is_floating_point<T>::value, "this distribution has real values");

public:
    explicit multivariate_normal_distribution(const std::vector<double> &mean,
                                              const std::vector<std::vector<double>> &cov)
        : detail::vector_distribution<T>(MXG_MULTIVARIATE_NORMAL, {detail::argument(mean), detail::argument(cov)}) {}
};

// Normal vectors from a factor of the covariance that you already have.
template <class T = double> class multivariate_normal_factor_distribution : public detail::vector_distribution<T> {
    static_assert(std::is_floating_point<T>::value, "this distribution has real values");

public:
    explicit multivariate_normal_factor_distribution(const std::vector<double> &mean,
                                                const std::vector<std::vector<double>> &factor)
        : detail::vector_distribution<T>(MXG_MULTIVARIATE_NORMAL_FACTOR, {detail::argument(mean), detail::argument(factor)}) {}
};

// Vectors of shares that sum to 1.
template <class T = double> class dirichlet_distribution : public detail::vector_distribution<T> {
    static_assert(std::is_floating_point<T>::value, "this distribution has real values");

public:
    explicit dirichlet_distribution(const std::vector<double> &alpha)
        : detail::vector_distribution<T>(MXG_DIRICHLET, {detail::argument(alpha)}) {}
};

// How often each outcome comes in `n` trials.
template <class T = int> class multinomial_distribution : public detail::vector_distribution<T> {
    static_assert(!std::is_floating_point<T>::value, "this distribution has integer values");

public:
    explicit multinomial_distribution(int64_t n, const std::vector<double> &pvals)
        : detail::vector_distribution<T>(MXG_MULTINOMIAL, {detail::argument(n), detail::argument(pvals)}) {}
};

// The items of each colour in a sample that is taken without replacement.
template <class T = int> class multivariate_hypergeometric_distribution : public detail::vector_distribution<T> {
    static_assert(!std::is_floating_point<T>::value, "this distribution has integer values");

public:
    explicit multivariate_hypergeometric_distribution(const std::vector<int64_t> &colors, int64_t nsample)
        : detail::vector_distribution<T>(MXG_MULTIVARIATE_HYPERGEOMETRIC, {detail::argument(colors), detail::argument(nsample)}) {}
};

// An index from 0 for each row of a matrix of weights.
template <class T = int> class categorical_distribution : public detail::vector_distribution<T> {
    static_assert(!std::is_floating_point<T>::value, "this distribution has integer values");

public:
    explicit categorical_distribution(const std::vector<std::vector<double>> &p)
        : detail::vector_distribution<T>(MXG_CATEGORICAL, {detail::argument(p)}) {}
};

// Vectors of length 1, in a uniform direction.
template <class T = double> class unit_vector_distribution : public detail::vector_distribution<T> {
    static_assert(std::is_floating_point<T>::value, "this distribution has real values");

public:
    explicit unit_vector_distribution(int64_t dimension)
        : detail::vector_distribution<T>(MXG_UNIT_VECTOR, {detail::argument(dimension)}) {}
};

// The numbers of `x`, in a new random order each time.
template <class T = double> class permuted_distribution : public detail::vector_distribution<T> {
    static_assert(std::is_floating_point<T>::value, "this distribution has real values");

public:
    explicit permuted_distribution(const std::vector<double> &x)
        : detail::vector_distribution<T>(MXG_PERMUTED, {detail::argument(x)}) {}
};

namespace detail {
template <class T> struct laplace_law : real_law<T, MXG_LAPLACE, 1, 0, T, T> {
    explicit laplace_law(T loc = 0, T scale = 1)
        : laplace_law::real_law(loc, scale) {}
    T loc() const { return std::get<0>(this->values); }
    T scale() const { return std::get<1>(this->values); }
    T min() const { return -unbounded<T>(true); }
    T max() const { return unbounded<T>(true); }
    word_list<2> words() const { return {{word(loc()), word(scale())}}; }
    [[noreturn]] static void refuse() { refuse_as("laplace_distribution", {{"loc", "loc"}, {"scale", "scale"}}); }
};
} // namespace detail

// Laplace values with mean `loc`, also called double exponential.
template <class T = double>
class laplace_distribution
    : public detail::distribution<laplace_distribution<T>, detail::prepared_method<detail::laplace_law<T>>> {
    using base = detail::distribution<laplace_distribution<T>, detail::prepared_method<detail::laplace_law<T>>>;

public:
    using typename base::param_type;
    laplace_distribution() = default;
    explicit laplace_distribution(const param_type &parameters) : base(parameters) {}
    explicit laplace_distribution(T loc, T scale = 1)
        : base(param_type(loc, scale)) {}
    T loc() const { return this->method().loc(); }
    T scale() const { return this->method().scale(); }
};

} // namespace mxg

#endif
