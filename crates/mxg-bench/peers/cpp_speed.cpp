// Times the engine and the distributions beside those of <random>, and prints the best nanoseconds for
// a value as JSON. The cases take turns, so that drift affects all alike.
#include <mxg.hpp>

#include <algorithm>
#include <chrono>
#include <functional>
#include <iostream>
#include <numeric>
#include <random>
#include <string>

const size_t count = 20000;

struct timed {
    std::string work, who;
    std::function<void()> run;
    double best;
};
std::vector<timed> cases;
std::mt19937_64 twister;
mxg::mxg19937_me2 ours;

template <class Theirs, class Ours> void add(const char *work, Theirs theirs, Ours our) {
    const auto out = std::make_shared<std::vector<typename Ours::result_type>>(count);
    cases.push_back({work, "<random>", [=]() mutable { for (auto &x : *out) x = theirs(twister); }, 1e9});
    cases.push_back({work, "C++", [=] { our.fill(ours, out->data(), count); }, 1e9});
    cases.push_back({work, "C++, one at a time", [=] { for (auto &x : *out) x = our(ours); }, 1e9});
}
#define ADD(work, distribution, ...) add(work, std::distribution(__VA_ARGS__), mxg::distribution(__VA_ARGS__))

int main() {
    ADD("uniform", uniform_real_distribution<>, 0, 1);
    ADD("normal", normal_distribution<>, 0, 1);
    ADD("exponential", exponential_distribution<>, 1);
    ADD("lognormal", lognormal_distribution<>, 0, 1);
    ADD("gamma(2.5)", gamma_distribution<>, 2.5);
    ADD("gamma(0.5)", gamma_distribution<>, 0.5);
    ADD("chisquare(5)", chi_squared_distribution<>, 5);
    ADD("standard_t(5)", student_t_distribution<>, 5);
    ADD("integers below 1000", uniform_int_distribution<int64_t>, 0, 999);
    ADD("integers below 2^40", uniform_int_distribution<int64_t>, 0, (1ll << 40) - 1);
    ADD("Poisson(10)", poisson_distribution<int64_t>, 10);
    ADD("Poisson(1000)", poisson_distribution<int64_t>, 1000);
    ADD("binomial(20, 0.3)", binomial_distribution<int64_t>, 20, 0.3);
    ADD("binomial(1000, 0.3)", binomial_distribution<int64_t>, 1000, 0.3);
    std::vector<double> weights(1000);
    std::iota(weights.begin(), weights.end(), 1);
    ADD("weighted, of 1000", discrete_distribution<int64_t>, weights.begin(), weights.end());

    std::vector<uint64_t> words(count);
    const auto identity = [&] { std::iota(words.begin(), words.end(), 0); };
    cases.push_back({"permutation", "<random>", [&] { identity(), std::shuffle(words.begin(), words.end(), twister); }, 1e9});
    cases.push_back({"raw", "<random>", [&] { for (auto &word : words) word = twister(); }, 1e9});
    cases.push_back({"raw", "C++, one at a time", [&] { for (auto &word : words) word = ours(); }, 1e9});

    for (int round = 0; round < 200; round++) {
        for (timed &each : cases) {
            const auto start = std::chrono::steady_clock::now();
            each.run();
            const std::chrono::duration<double, std::nano> time = std::chrono::steady_clock::now() - start;
            each.best = std::min(each.best, time.count() / count);
        }
    }
    for (const timed &each : cases) {
        std::cout << "{\"work\": \"" << each.work << "\", \"who\": \"" << each.who << "\", \"ns\": " << each.best << "}\n";
    }
}
