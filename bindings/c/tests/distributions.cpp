// distributions                                     checks the requirements of a RandomNumberDistribution
// distributions NAME GENERATOR COUNT PARAMETER...   prints the bits of the values for seed 42, and a draw
#include <mxg.hpp>

#include <iomanip>
#include <iostream>
#include <random>
#include <sstream>

#include "check.h"

static std::string chosen_name = "mxg19937-me2";
MXG_DEFINE_ENGINE(chosen, chosen_name.c_str());

// A third comes from single calls, and the rest from a fill.
template <class D> void print(const D &d, chosen &e, size_t count) {
    std::vector<typename D::result_type> values(count);
    for (size_t i = 0; i < count / 3; i++) values[i] = d(e);
    d.fill(e, values.data() + count / 3, count - count / 3);
    for (const auto &value : values) {
        uint64_t bits;
        std::memcpy(&bits, &value, 8);
        std::cout << bits << '\n';
    }
}

void answer(const std::string &name, size_t count, const std::vector<std::string> &texts) {
    chosen e(42);
    std::vector<double> x;
    x.reserve(texts.size());
    for (const std::string &text : texts) x.push_back(std::stod(text));
    if (name == "uniform") print(mxg::uniform_real_distribution<>(x[0], x[1]), e, count);
    if (name == "normal") print(mxg::normal_distribution<>(x[0], x[1]), e, count);
    if (name == "exponential") print(mxg::exponential_distribution<>(1 / x[0]), e, count);
    if (name == "lognormal") print(mxg::lognormal_distribution<>(x[0], x[1]), e, count);
    if (name == "gamma") print(mxg::gamma_distribution<>(x[0], x[1]), e, count);
    if (name == "beta") print(mxg::beta_distribution<>(x[0], x[1]), e, count);
    if (name == "chisquare") print(mxg::chi_squared_distribution<>(x[0]), e, count);
    if (name == "standard_t") print(mxg::student_t_distribution<>(x[0]), e, count);
    if (name == "poisson") print(mxg::poisson_distribution<int64_t>(x[0]), e, count);
    if (name == "binomial") print(mxg::binomial_distribution<int64_t>(std::stoll(texts[0]), x[1]), e, count);
    if (name == "weighted") print(mxg::discrete_distribution<int64_t>(x.begin(), x.end()), e, count);
    if (name == "integers") {
        print(mxg::uniform_int_distribution<int64_t>(std::stoll(texts[0]), int64_t(std::stoull(texts[1]) - 1)), e, count);
    }
    if (name == "permutation") {
        std::vector<size_t> order(count);
        std::iota(order.begin(), order.end(), 0);
        mxg::portable_shuffle(order.begin(), order.end(), e);
        for (const size_t value : order) std::cout << value << '\n';
    }
    std::cout << e() << '\n';
}

// `Standard` is the namesake, whose mean it must have on a generator of 31 bits too.
template <class D, class Standard> void requirements(D d, Standard standard, bool released = true) {
    using P = typename D::param_type;
    static_assert(std::is_same<typename P::distribution_type, D>::value, "");
    static_assert(std::is_same<typename D::result_type, typename Standard::result_type>::value, "");
    D other;
    const P p = d.param();
    CHECK(other != d && D(p) == d && other.param() == P() && d.min() <= standard.min() && d.max() >= standard.max());
    CHECK(!released || (d.min() == standard.min() && d.max() == standard.max()));
    chosen e(1), twin(1);
    CHECK(other(e, p) == d(twin) && e == twin);

    std::wstringstream text;
    text << std::hex << std::setprecision(2) << std::setw(30) << d;
    CHECK(text >> other && other == d && text.precision() == 2 && (text.flags() & std::ios_base::hex));
    std::istringstream bad("x");
    CHECK(!(bad >> other) && other == d);
    other.param(P());
    other.reset();
    CHECK(other == D());

    std::minstd_rand narrow;
    std::array<typename D::result_type, 20000> values;
    d.fill(narrow, values.data(), values.size());
    double sum = 0, squares = 0;
    for (const auto value : values) {
        // The arctangent gives a Cauchy value a mean.
        const auto tamed = [=](double x) { return released ? x : std::atan(x); };
        const double difference = tamed(double(value)) - tamed(double(standard(twin)));
        sum += difference, squares += difference * difference;
    }
    CHECK(sum * sum < 25 * squares);
}
#define REQUIREMENTS(distribution, ...) requirements(mxg::distribution(__VA_ARGS__), std::distribution(__VA_ARGS__))
// These have infinite bounds, where their namesakes have the largest number.
#define FURTHER(distribution, ...) requirements(mxg::distribution(__VA_ARGS__), std::distribution(__VA_ARGS__), false)

template <class Make> void refused(Make make, const char *cause) {
    try {
        make();
    } catch (const mxg::error &error) {
        CHECK(std::strstr(error.what(), cause));
        return;
    }
    CHECK(!cause);
}

// Whether the text loads. If not, the distribution must be as it was.
template <class D> bool loads(const std::string &text) {
    D d;
    std::istringstream in(text);
    CHECK(in >> d || d == D());
    return !in.fail();
}

template <class D> void stays_within(const D &d, bool closed) {
    chosen e(1);
    std::vector<typename D::result_type> values(5000);
    d.fill(e, values.data(), values.size());
    for (int i = 0; i < 5000; i++) values.push_back(d(e));
    for (const auto x : values) CHECK(d.min() <= x && (closed ? x <= d.max() : x < d.max()));
}

template <class D> void survives_a_move(D d) {
    chosen e(1), twin(1);
    const D taker(std::move(d));
    CHECK(d(e) == taker(twin)); // NOLINT(bugprone-use-after-move,clang-analyzer-cplusplus.Move)
}

void edge_cases() {
    chosen e(1);
    stays_within(mxg::student_t_distribution<float>(0.1f), true);
    stays_within(mxg::lognormal_distribution<float>(80, 5), true);
    stays_within(mxg::normal_distribution<float>(0, 3e38f), true);
    stays_within(mxg::gamma_distribution<float>(2, 2e38f), true);
    stays_within(mxg::exponential_distribution<float>(5e-39f), true);
    stays_within(mxg::pareto_distribution<float>(0.01f), true);
    stays_within(mxg::uniform_real_distribution<long double>(0.7L, 0.7L + 1e-15L), false);
    stays_within(mxg::triangular_distribution<long double>(0.7L, 0.7L, 0.7L + 1e-15L), true);

    double never[2] = {};
    mxg::exponential_distribution<>(0.0).fill(e, never, 2);
    CHECK(std::isinf(never[1]) && std::isinf(mxg::exponential_distribution<>(0.0)(e)));
    refused([] { mxg::exponential_distribution<>(-2); }, "lambda must be 0 or more, but exponential_distribution got -2");
    refused([] { mxg::gamma_distribution<>(1, -2); }, "beta must be finite and not negative, but gamma_distribution got -2");
    refused([] { mxg::poisson_distribution<>(-1); }, "mean must be");
    refused([&] { mxg::cauchy_distribution<>()(e, mxg::cauchy_distribution<>::param_type(0, -1)); }, "b must be");
    refused([&] { mxg::geometric_distribution<>(1e-15)(e); }, "wider");
    refused([] { mxg::multivariate_normal_distribution<>({0, 0}, {{1, 0}, {1}}); }, "one length");
#ifdef __SIZEOF_INT128__
    __extension__ using wide = __int128;
    const wide far = wide(1) << 100;
    refused([=] { mxg::uniform_int_distribution<wide>(0, far); }, "2^64");
    refused([=] { mxg::binomial_distribution<wide>(far, 0.5); }, "t must be");
    CHECK(mxg::uniform_int_distribution<wide>(-far, 5 - far)(e) <= 5 - far);
#endif

    const std::vector<double> many(20, 1), edges = {0, 1, 4};
    survives_a_move(mxg::discrete_distribution<>({1, 2}));
    survives_a_move(mxg::discrete_distribution<>(many.begin(), many.end()));
    survives_a_move(mxg::piecewise_linear_distribution<>(edges.begin(), edges.end(), many.begin()));
    survives_a_move(mxg::dirichlet_distribution<>(many));
    CHECK(mxg::piecewise_constant_distribution<>(edges.begin(), edges.end(), many.begin()).densities() ==
          std::piecewise_constant_distribution<>(edges.begin(), edges.end(), many.begin()).densities());
    CHECK(mxg::piecewise_linear_distribution<>(edges.begin(), edges.end(), many.begin()).densities()[1] == 0.25);
    CHECK(mxg::piecewise_linear_distribution<>(edges.end(), edges.end(), many.end()).intervals().back() == 1);

    std::stringstream text;
    mxg::truncated_normal_distribution<> read(0, 1, 2, 3);
    CHECK(text << mxg::truncated_normal_distribution<>(-1) && text >> read && read == mxg::truncated_normal_distribution<>(-1));
    // As version 0.2 wrote them.
    CHECK(loads<mxg::exponential_distribution<>>("2.5 0") && loads<mxg::poisson_distribution<>>("40 0"));
}

int main(int argc, char **argv) {
    if (argc > 1) {
        chosen_name = argv[2];
        answer(argv[1], std::stoul(argv[3]), {argv + 4, argv + argc});
        return 0;
    }
    REQUIREMENTS(uniform_real_distribution<float>, -0.1f, 3);
    REQUIREMENTS(normal_distribution<>, 0.1, 2);
    REQUIREMENTS(exponential_distribution<long double>, 0.3L);
    REQUIREMENTS(lognormal_distribution<>, 1, 0.1);
    REQUIREMENTS(gamma_distribution<>, 2.5, 3);
    REQUIREMENTS(chi_squared_distribution<>, 3);
    REQUIREMENTS(student_t_distribution<>, 9);
    REQUIREMENTS(uniform_int_distribution<short>, -7, 99);
    REQUIREMENTS(poisson_distribution<>, 40);
    REQUIREMENTS(binomial_distribution<unsigned>, 30, 0.7);
    REQUIREMENTS(discrete_distribution<>, {1, 0, 3});
    REQUIREMENTS(discrete_distribution<>, 5, 0, 1, [](double x) { return x; });
    const std::vector<double> edges = {0, 1, 4}, heights = {1, 3, 2};
    REQUIREMENTS(bernoulli_distribution, 0.2);
    REQUIREMENTS(geometric_distribution<>, 0.2);
    REQUIREMENTS(negative_binomial_distribution<long>, 3, 0.2);
    REQUIREMENTS(piecewise_constant_distribution<>, edges.begin(), edges.end(), heights.begin());
    REQUIREMENTS(piecewise_linear_distribution<>, edges.begin(), edges.end(), heights.begin());
    REQUIREMENTS(piecewise_constant_distribution<float>, {1, 2, 5}, [](float x) { return x; });
    // libstdc++'s constructor from a count weighs each edge a step too far.
    const auto rising = [](float x) { return x; };
    requirements(mxg::piecewise_linear_distribution<float>(2, 1, 3, rising), std::piecewise_linear_distribution<float>({1, 2, 3}, rising));
    FURTHER(cauchy_distribution<>, 1, 2);
    FURTHER(extreme_value_distribution<>, 1, 2);
    FURTHER(fisher_f_distribution<>, 3, 9);
    FURTHER(weibull_distribution<float>, 1.5f, 2);
    edge_cases();
    CHECK(mxg::normal_distribution<>(1, 2).stddev() == 2 && mxg::gamma_distribution<>(1, 2).param().beta() == 2);
    CHECK(mxg::discrete_distribution<>({1, 3}).probabilities()[1] == 0.75);

    chosen e;
    refused([] { mxg::normal_distribution<>(0, -1); }, "scale");
    refused([] { mxg::binomial_distribution<>(-1); }, "n must");
    refused([] { mxg::uniform_int_distribution<>(2, 1); }, "b must");
    refused([] { mxg::discrete_distribution<>({0, 0}); }, "weights");
    refused([&] { mxg::poisson_distribution<short>(1e6)(e); }, "wider");

    CHECK(loads<mxg::uniform_int_distribution<short>>("-32768 32767"));
    CHECK(!loads<mxg::uniform_int_distribution<short>>("0 70000"));
    CHECK(!loads<mxg::uniform_int_distribution<uint64_t>>("0 -5"));
    CHECK(!loads<mxg::binomial_distribution<unsigned short>>("65540 0.5"));
    std::string weights;
    for (int i = 0; i < 32769; i++) weights += " 1";
    CHECK(loads<mxg::discrete_distribution<short>>("32768" + weights));
    CHECK(!loads<mxg::discrete_distribution<short>>("32769" + weights));
}
