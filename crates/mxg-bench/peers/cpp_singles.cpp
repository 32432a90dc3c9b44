// Single values with fixed parameters, beside Boost; and keyed ones, beside Random123. The argument names
// the group, as in "singles at -O2".
#include "timing.hpp"

#include <Random123/boxmuller.hpp>
#include <Random123/philox.h>
#include <boost/random.hpp>
#include <memory>
#include <mxg.hpp>

// The optimiser cannot foresee it.
volatile int one = 1;

template <class Engine, class Distribution> void add(timer &cases, const char *work, const char *who, Distribution law) {
    const auto out = std::make_shared<std::vector<typename Distribution::result_type>>(steps);
    const auto rng = std::make_shared<Engine>(1);
    cases.add(work, who, [=]() mutable { std::generate(out->begin(), out->end(), [&] { return law(*rng); }); });
}

#define ADD(work, distribution, ...)                                            \
    add<mxg::mxg19937_me2>(cases, work, "mxg", mxg::distribution(__VA_ARGS__)); \
    add<boost::random::mt19937_64>(cases, work, "Boost", boost::random::distribution(__VA_ARGS__))

int main(int count, char **arguments) {
    timer cases;
    ADD("gamma(2.5)", gamma_distribution<>, 2.5 * one);
    ADD("gamma(0.5)", gamma_distribution<>, 0.5 * one);
    ADD("lognormal", lognormal_distribution<>, 0, one);
    ADD("laplace", laplace_distribution<>, 0, one);
    ADD("weibull(1.5)", weibull_distribution<>, 1.5 * one);
    ADD("gumbel", extreme_value_distribution<>, 0, one);
    ADD("binomial(20, 0.3)", binomial_distribution<>, 20 * one, 0.3);
    ADD("Poisson(1000)", poisson_distribution<>, 1000 * one);

    std::vector<double> out(steps);
    cases.add("a child address and a normal", "mxg", [&] {
        const mxg::keyed parent(42, "kick", static_cast<int>(one));
        const mxg::normal_distribution<> normal;
        for (uint32_t id = 0; id < steps; id++) {
            mxg::keyed child = parent.at(id * 7919);
            out[id] = normal(child);
        }
    });
    cases.add("a child address and a normal", "Random123", [&] {
        const r123::Philox4x32::key_type key = {{42, static_cast<uint32_t>(one)}};
        for (uint32_t id = 0; id < steps; id++) {
            const auto block = r123::Philox4x32()({{id * 7919, 0, 0, 0}}, key);
            out[id] = r123::boxmuller(uint64_t{block[0]} << 32 | block[1], uint64_t{block[2]} << 32 | block[3]).x;
        }
    });
    cases.report(count > 1 ? arguments[1] : "singles", 100);
}
