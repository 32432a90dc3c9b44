// keyed            checks keyed streams
// keyed PART...    prints five draws of the address, whose parts are iNUMBER or tTEXT
#include <mxg.hpp>

#include <iostream>
#include <list>
#include <random>

#include "check.h"

static_assert(std::is_trivially_copyable<mxg::keyed>::value, "it is a plain value");
#if __cplusplus >= 202002L
static_assert(std::uniform_random_bit_generator<mxg::keyed>);
#endif

template <class Work> bool is_refused(Work work) {
    try {
        work();
    } catch (const mxg::error &) {
        return true;
    }
    return false;
}

void parts() {
    enum class channel { kick = 3 };
    const mxg::keyed k(42, "a text of some length", 3, -1);
    CHECK(k == mxg::keyed(42.0F).at(std::string("a text of some length"), channel::kick).at(UINT64_MAX));
    CHECK(k == mxg::keyed(42U, "a text of some length", 3.0, static_cast<signed char>(-1)));
    CHECK(mxg::keyed(7) != mxg::keyed("7") && mxg::keyed(1, 2) != mxg::keyed(2, 1));
    CHECK(is_refused([] { mxg::keyed(42, 0.5); }) && is_refused([] { mxg::keyed(1e300); }));

    mxg::keyed drawn = k, filled = k, moved = k;
    uint64_t draws[101];
    drawn(), filled();
    filled.fill(draws, 101);
    for (const uint64_t draw : draws) CHECK(draw == drawn());
    moved.discard(102);
    CHECK(drawn == filled && drawn == moved && drawn.at(1) == k.at(1));
    CHECK(is_refused([&] { moved.discard(UINT64_MAX); }) && moved == drawn);
    const int roll = std::uniform_int_distribution<>(1, 6)(moved);
    CHECK(1 <= roll && roll <= 6 && moved.position() > 102);
}

template <class D> void compare(const D &d, mxg::keyed_array &streams, std::vector<mxg::keyed> &singles, size_t each) {
    std::vector<typename D::result_type> values(each * singles.size());
    d.fill(streams, values.data(), values.size());
    for (size_t i = 0; i < values.size(); i++) CHECK(values[i] == d(singles[i / each]));
    CHECK(streams.position() == singles[0].position());
}

void arrays(size_t count, size_t each) {
    const mxg::keyed today(42, "infection", 7);
    std::list<int> ids;
    std::vector<mxg::keyed> singles;
    for (size_t i = 0; i < count; i++) {
        ids.push_back(static_cast<int>(i * i % 1000) - 5);
        singles.push_back(today.at(ids.back()));
    }
    mxg::keyed_array streams(today, ids.begin(), ids.end());
    compare(mxg::normal_distribution<>(1, 2), streams, singles, each);
    compare(mxg::gamma_distribution<float>(2.5), streams, singles, each);
    compare(mxg::poisson_distribution<>(40), streams, singles, each);
    compare(mxg::discrete_distribution<>({1, 2, 3}), streams, singles, each);
    const mxg::dirichlet_distribution<> shares({1, 2, 3});
    std::vector<double> values(3 * count + 3);
    CHECK(count == 1 || is_refused([&] { shares.fill(streams, values.data(), count + 1); }));
    shares.fill(streams, values.data(), count);
    for (size_t i = 0; i < count; i++) CHECK(shares(singles[i])[2] == values[3 * i + 2]);
}

int main(int argc, char **argv) {
    if (argc == 1) {
        parts();
        arrays(3001, 1), arrays(700, 3), arrays(2, 2500), arrays(1, 5);
        return 0;
    }
    const auto number = [](const char *text) { return std::strtoull(text + 1, nullptr, 10); };
    mxg::keyed k = *argv[1] == 'i' ? mxg::keyed(number(argv[1])) : mxg::keyed(argv[1] + 1);
    for (int i = 2; i < argc; i++) k = *argv[i] == 'i' ? k.at(number(argv[i])) : k.at(argv[i] + 1);
    for (int i = 0; i < 5; i++) std::cout << k() << ' ';
}
