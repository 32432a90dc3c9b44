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
template <class D, class Standard> void requirements(D d, Standard standard) {
    using P = typename D::param_type;
    static_assert(std::is_same<typename P::distribution_type, D>::value, "");
    static_assert(std::is_same<typename D::result_type, typename Standard::result_type>::value, "");
    D other;
    const P p = d.param();
    CHECK(other != d && D(p) == d && other.param() == P() && d.min() == standard.min() && d.max() == standard.max());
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
    std::vector<typename D::result_type> values(20000);
    d.fill(narrow, values.data(), values.size());
    double sum = 0, squares = 0;
    for (const auto value : values) {
        const double difference = double(value) - double(standard(twin));
        sum += difference, squares += difference * difference;
    }
    CHECK(sum * sum < 25 * squares);
}
#define REQUIREMENTS(distribution, ...) requirements(mxg::distribution(__VA_ARGS__), std::distribution(__VA_ARGS__))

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
