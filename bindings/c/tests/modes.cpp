// Single values, which are computed in line, must be those of the library's fills: under any compiler
// flags, rounding mode and traps. The tests compile this in several ways.
#include <mxg.hpp>

#include <cfenv>

#include "check.h"

const size_t count = 30000;

template <class D, class... Parameters> void compare(Parameters... parameters) {
    static typename D::result_type expected[count];
    mxg::mxg19937_me2 filled(1);
    D(parameters...).fill(filled, expected, count);
    for (const int mode : {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
        mxg::mxg19937_me2 e(1);
        std::fesetround(mode);
        const D d(parameters...);
        for (const auto &wanted : expected) {
            const auto value = d(e);
            CHECK(std::memcmp(static_cast<const void *>(&value), &wanted, sizeof value) == 0);
        }
        std::fesetround(FE_TONEAREST);
        CHECK(e == filled);
    }
}

// The sums of a few weights are also computed in line. A ninth weight of 0 takes the library's table.
void few_weights() {
    mxg::mxg19937_me2 e(1), twin(1), other(2);
    const mxg::lognormal_distribution<> weight(0, 20);
    for (size_t i = 0; i < 3000; i++) {
        double weights[9] = {};
        weight.fill(other, weights + i % 2, i % 7 + 1);
        const mxg::discrete_distribution<> few(weights, weights + 8), many(weights, weights + 9);
        for (int j = 0; j < 10; j++) CHECK(few(e) == many(twin));
    }
}

// Edges at equal steps are rounded as the standard writes them, and so are the densities.
template <class D> void equal_steps() {
    const volatile double low = 0.1, high = 0.8, parts = 7, width = high - low, step = width / parts;
    const D d(7, low, high, [](double x) { return x; });
    for (size_t i = 0; i <= 7; i++) {
        const volatile double offset = static_cast<double>(i) * step;
        CHECK(d.intervals()[i] == low + offset);
    }
}

template <class T> void reals() {
    compare<mxg::uniform_real_distribution<T>>();
    compare<mxg::uniform_real_distribution<T>>(T(-0.1), T(3.3));
    compare<mxg::uniform_real_distribution<T>>(T(1), T(1.000001));
    compare<mxg::normal_distribution<T>>();
    compare<mxg::normal_distribution<T>>(T(0.1), T(0.3));
    compare<mxg::normal_distribution<T>>(T(0), T(2e-38));
    compare<mxg::exponential_distribution<T>>(T(0.3));
    compare<mxg::exponential_distribution<T>>(T(3e37));
    compare<mxg::gamma_distribution<T>>(T(2.5));
}

int main() {
    std::feclearexcept(FE_ALL_EXCEPT);
#ifdef __GLIBC__
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
#endif
    reals<double>();
    reals<float>();
    compare<mxg::normal_distribution<>>(0, 1e-310);
    compare<mxg::beta_distribution<>>(1e-310, 1e-310);
    compare<mxg::gamma_distribution<>>(0.002);
    compare<mxg::bernoulli_distribution>(0.3);
    for (const double mean : {0.0, 1e-300, 0.1, 0.5, 1.99, 2.0, 5.0, 12.0, 31.99, 32.0, 200.5, 1e6, 2e6}) {
        compare<mxg::poisson_distribution<>>(mean);
    }
    for (const double p : {1e-15, 1e-12, 1e-9, 0.1, 0.5, 1 - 1e-16, 1.0}) compare<mxg::geometric_distribution<int64_t>>(p);
    few_weights();
    equal_steps<mxg::piecewise_constant_distribution<>>();
    equal_steps<mxg::piecewise_linear_distribution<>>();
    for (const uint64_t top : {uint64_t(9), uint64_t(1) << 32, UINT64_MAX - 1, UINT64_MAX}) {
        compare<mxg::uniform_int_distribution<uint64_t>>(uint64_t(0), top);
    }
    CHECK(!std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
}
