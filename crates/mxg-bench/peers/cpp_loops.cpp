// Simulation loops that take one value at a time, beside <random>, Boost and Abseil on a 64-bit
// Mersenne Twister. The argument names the group, as in "loops at -O2".
#include "timing.hpp"

#include <absl/random/exponential_distribution.h>
#include <absl/random/gaussian_distribution.h>
#include <absl/random/poisson_distribution.h>
#include <absl/random/uniform_int_distribution.h>
#include <absl/random/uniform_real_distribution.h>
#include <absl/random/discrete_distribution.h>
#include <array>
#include <boost/random.hpp>
#include <memory>
#include <mxg.hpp>
#include <random>

#define LIBRARY(name, space, generator, gaussian, shuffled)                                                            \
    struct name {                                                                                                      \
        using engine = generator;                                                                                      \
        using integer = space::uniform_int_distribution<int>;                                                          \
        using uniform = space::uniform_real_distribution<double>;                                                      \
        using normal = space::gaussian<double>;                                                                        \
        using exponential = space::exponential_distribution<double>;                                                   \
        using poisson = space::poisson_distribution<int>;                                                              \
        using discrete = space::discrete_distribution<int>;                                                            \
        static void shuffle(int *first, int *last, engine &rng) { shuffled(first, last, rng); }                        \
    }

/// Boost's own Twister, with the constant bounds that std::shuffle needs.
struct boost_twister : boost::random::mt19937_64 {
    using boost::random::mt19937_64::mt19937_64;
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return UINT64_MAX; }
};

LIBRARY(ours, mxg, mxg::mxg19937_me2, normal_distribution, mxg::portable_shuffle);
LIBRARY(standard, std, std::mt19937_64, normal_distribution, std::shuffle);
LIBRARY(of_boost, boost::random, boost_twister, normal_distribution, std::shuffle);
LIBRARY(of_abseil, absl, std::mt19937_64, gaussian_distribution, std::shuffle);

// The optimiser can neither foresee the first, nor drop what goes into the second.
volatile double one = 1, sink;

/// 1 or -1. A compiler may make a branch of the conditional, whose mispredictions then take half of a step.
template <bool by_arithmetic> int sign(bool up) { return by_arithmetic ? 2 * static_cast<int>(up) - 1 : up ? 1 : -1; }

/// A ring of 4096 spins, by the method of Metropolis.
template <class L, bool by_arithmetic> double ising(typename L::engine &rng) {
    static std::vector<int> spins(4096, 1);
    const double chances[] = {1, 1, 0.3 * one};
    typename L::integer site(0, 4095);
    typename L::uniform uniform(0, 1);
    for (int step = 0; step < steps; step++) {
        const int i = site(rng), energy = spins[i] * (spins[(i + 1) & 4095] + spins[(i - 1) & 4095]);
        spins[i] *= -sign<by_arithmetic>(uniform(rng) < chances[energy / 2 + 1]);
    }
    return spins[0];
}

template <class L> double brownian(typename L::engine &rng) {
    typename L::normal normal(0, 0.01 * one);
    double x = 0, highest = 0;
    for (int step = 0; step < steps; step++) {
        x += normal(rng);
        highest = std::max(highest, x);
    }
    return highest;
}

/// Births at a constant rate, and deaths in proportion to the population.
template <class L, bool by_arithmetic> double gillespie(typename L::engine &rng) {
    typename L::uniform uniform(0, 1);
    const double births = 100 * one;
    double time = 0;
    int population = 100;
    for (int step = 0; step < steps; step++) {
        const double rate = births + population;
        time += typename L::exponential(rate)(rng);
        population += sign<by_arithmetic>(uniform(rng) * rate < births);
    }
    return time;
}

/// The same process, with about `tenths` / 10 births and deaths in a step.
template <class L, int tenths> double tau_leap(typename L::engine &rng) {
    const double births = tenths * one / 10, share = births / 1000;
    int population = 1000;
    for (int step = 0; step < steps; step++) {
        const int born = typename L::poisson(births)(rng);
        population = std::max(1, population + born - typename L::poisson(share * population)(rng));
    }
    return population;
}

template <class L> double changing_range(typename L::engine &rng) {
    long sum = 0;
    for (int step = 0; step < steps; step++) {
        sum += typename L::integer(0, step)(rng);
    }
    return static_cast<double>(sum);
}

template <class L> double cards(typename L::engine &rng) {
    std::array<int, 52> deck = {1};
    for (int step = 0; step < steps; step++) {
        L::shuffle(deck.data(), deck.data() + deck.size(), rng);
    }
    return deck[0];
}

template <class L> double four_ways(typename L::engine &rng) {
    std::array<double, 4> weights = {one, 2, 3, 4};
    for (int step = 0; step < steps; step++) {
        weights[typename L::discrete(weights.begin(), weights.end())(rng)] += 1e-3;
    }
    return weights[0];
}

template <class L> void add(timer &cases, const char *who) {
    const auto rng = std::make_shared<typename L::engine>(1);
    const auto add = [&](const char *work, double (*loop)(typename L::engine &)) {
        cases.add(work, who, [=] { sink = loop(*rng); });
    };
    add("Ising", ising<L, false>);
    add("Ising, without a branch", ising<L, true>);
    add("Brownian", brownian<L>);
    add("Gillespie", gillespie<L, false>);
    add("Gillespie, without a branch", gillespie<L, true>);
    add("tau-leap near 0.1", tau_leap<L, 1>);
    add("tau-leap near 5", tau_leap<L, 50>);
    add("tau-leap near 200", tau_leap<L, 2000>);
    add("an integer of changing range", changing_range<L>);
    add("a shuffle of 52", cards<L>);
    add("a new choice of four", four_ways<L>);
}

int main(int count, char **arguments) {
    timer cases;
    add<ours>(cases, "mxg");
    add<standard>(cases, "<random>");
    add<of_boost>(cases, "Boost");
    add<of_abseil>(cases, "Abseil");
    cases.report(count > 1 ? arguments[1] : "loops", 60);
}
