// Distributions with fixed parameters, beside those of <random>; and our generator inside GSL.
#include "timing.hpp"

#include <gsl/gsl_randist.h>
#include <memory>
#include <mxg.hpp>
#include <mxg/gsl.h>
#include <numeric>
#include <random>

template <class Theirs, class Ours> void add(timer &cases, const char *work, Theirs theirs, Ours ours) {
    const auto out = std::make_shared<std::vector<typename Ours::result_type>>(steps);
    const auto twister = std::make_shared<std::mt19937_64>(std::random_device()());
    const auto rng = std::make_shared<mxg::mxg19937_me2>(1);
    cases.add(work, "fill", [=] { ours.fill(*rng, out->data(), steps); });
    cases.add(work, "one at a time", [=] { std::generate(out->begin(), out->end(), [&] { return ours(*rng); }); });
    cases.add(work, "<random>",
              [=]() mutable { std::generate(out->begin(), out->end(), [&] { return theirs(*twister); }); });
}
#define ADD(work, distribution, ...) add(cases, work, std::distribution(__VA_ARGS__), mxg::distribution(__VA_ARGS__))

void distributions() {
    timer cases;
    ADD("uniform", uniform_real_distribution<>, 0, 1);
    ADD("normal", normal_distribution<>, 0, 1);
    ADD("exponential", exponential_distribution<>, 1);
    ADD("lognormal", lognormal_distribution<>, 0, 1);
    ADD("gamma(2.5)", gamma_distribution<>, 2.5);
    ADD("gamma(0.5)", gamma_distribution<>, 0.5);
    ADD("chisquare(5)", chi_squared_distribution<>, 5);
    ADD("standard_t(5)", student_t_distribution<>, 5);
    ADD("integers below 1000", uniform_int_distribution<int64_t>, 0, 999);
    ADD("integers below 2^40", uniform_int_distribution<int64_t>, 0, (1LL << 40) - 1);
    ADD("Poisson(10)", poisson_distribution<int64_t>, 10);
    ADD("Poisson(1000)", poisson_distribution<int64_t>, 1000);
    ADD("binomial(20, 0.3)", binomial_distribution<int64_t>, 20, 0.3);
    ADD("binomial(1000, 0.3)", binomial_distribution<int64_t>, 1000, 0.3);
    std::vector<double> weights(1000);
    std::iota(weights.begin(), weights.end(), 1);
    ADD("weighted, of 1000", discrete_distribution<int64_t>, weights.begin(), weights.end());
    ADD("cauchy", cauchy_distribution<>, 0, 1);
    ADD("gumbel", extreme_value_distribution<>, 0, 1);
    ADD("weibull(1.5)", weibull_distribution<>, 1.5);
    ADD("f(5, 10)", fisher_f_distribution<>, 5, 10);
    ADD("geometric(0.1)", geometric_distribution<int64_t>, 0.1);
    ADD("negative_binomial(5, 0.4)", negative_binomial_distribution<int64_t>, 5, 0.4);
    cases.report("C++", 100);
}

void inside_gsl() {
    timer cases;
    std::vector<double> out(steps);
    for (const gsl_rng_type *type : {gsl_rng_mxg19937_me2, gsl_rng_mt19937}) {
        const std::shared_ptr<gsl_rng> rng(gsl_rng_alloc(type), gsl_rng_free);
        const char *who = type == gsl_rng_mt19937 ? "peer" : "mxg";
        cases.add("gsl_rng_uniform", who,
                  [=, &out] { std::generate(out.begin(), out.end(), [&] { return gsl_rng_uniform(rng.get()); }); });
        cases.add("gsl_ran_gaussian_ziggurat", who, [=, &out] {
            std::generate(out.begin(), out.end(), [&] { return gsl_ran_gaussian_ziggurat(rng.get(), 1); });
        });
    }
    cases.report("GSL", 200);
}

int main() {
    distributions();
    inside_gsl();
}
