// engine            checks the requirements of a RandomNumberEngine
// engine vectors    reads "name seed skip" lines, and prints two results for each
// engine resume     reads a state, and prints a result and the state after it
// engine bytes      reads the bytes of an engine, and prints a result; without input it writes some
#include <mxg.hpp>

#include <algorithm>
#include <iomanip>
#include <iostream>
#include <random>
#include <sstream>

#include "check.h"

static std::string chosen_name;
MXG_DEFINE_ENGINE(chosen, chosen_name.c_str());
MXG_DEFINE_ENGINE(wide, "mxg44497-128");
MXG_DEFINE_ENGINE(narrow, "mxg521-32");

#if __cplusplus >= 202002L
static_assert(std::uniform_random_bit_generator<mxg::engine>);
#endif

template <class E> void seeding() {
    E e, untouched;
    const typename E::result_type &by_reference = E::default_seed;
    CHECK(e == E(by_reference) && e != E(1));
    int plain_int = 3;
    e.seed(plain_int);
    CHECK(e == E(plain_int));
    std::seed_seq sequence{1, 2, 3}, other{1, 2, 4};
    e();
    e.seed(sequence);
    CHECK(e == E(sequence) && e != E(other));
    e.seed();
    CHECK(e == untouched);
    E copy(e);
    CHECK(copy() == e());
    E moved(std::move(copy));
    // An engine that was moved from goes on too, and neither disturbs the other.
    for (int i = 0; i < 600; i++) {
        const uint64_t expected = e();
        CHECK(moved() == expected && copy() == expected);
    }
    uint64_t filled[700];
    moved.fill(filled, 700);
    for (const uint64_t result : filled) CHECK(result == e());
}

template <class E> void positions() {
    for (unsigned long long count : {0, 1, 254, 255, 256, 511, 512, 513, 2000, 32768, 32769}) {
        E drawn(5), skipped(5), read;
        drawn(), skipped();
        for (unsigned long long i = 0; i < count; i++) drawn();
        skipped.discard(count);
        CHECK(drawn == skipped);
        std::wstringstream text;
        text << std::setw(9) << std::hex << drawn << L' ' << 7;
        int after = 0;
        CHECK(text >> read >> after && read == drawn && after == 7);
        CHECK(E::load(drawn.save()) == drawn && read.stream(2) == drawn.stream(1).stream(1));
        for (int i = 0; i < 600; i++) CHECK(read() == skipped());
    }
    E once, twice;
    once.discard(~0ull), once();
    twice.discard(1ull << 63), twice.discard(1ull << 63);
    CHECK(once == twice);
}

void bad_input() {
    std::ostringstream foreign;
    foreign << narrow();
    for (const std::string &text : {std::string(), std::string("1 2 3"), foreign.str(), foreign.str().substr(0, 50)}) {
        mxg::engine e(1);
        std::istringstream in(text);
        CHECK(!(in >> e) && e == mxg::engine(1));
    }
}

int main(int argc, char **argv) {
    if (argc > 1 && std::string(argv[1]) == "vectors") {
        for (unsigned long long seed, skip; std::cin >> chosen_name >> seed >> skip;) {
            chosen e(seed);
            e.discard(skip);
            const uint64_t first = e();
            std::cout << first << ' ' << e() << '\n';
        }
    } else if (argc > 1 && std::string(argv[1]) == "bytes") {
        static_assert(std::is_trivially_copyable<mxg::mxg19937_me2>::value, "its bytes are its value");
        mxg::mxg19937_me2 e(42);
        e.discard(700);
        if (!std::cin.read(reinterpret_cast<char *>(&e), sizeof e)) return !std::cout.write(reinterpret_cast<char *>(&e), sizeof e);
        for (int i = 0; i < 1000; i++) std::cout << e() << std::endl;
    } else if (argc > 1) {
        mxg::engine e;
        CHECK(std::cin >> e);
        const uint64_t result = e();
        std::cout << result << '\n' << e << '\n';
    } else {
        seeding<mxg::engine>(), seeding<narrow>(), seeding<wide>();
        positions<mxg::mxg19937_me>(), positions<mxg::mxg19937_me2>(), positions<narrow>();
        bad_input();
        std::vector<int> cards{1, 2, 3, 4, 5, 6, 7, 8, 9}, sorted = cards;
        std::independent_bits_engine<mxg::mxg2281_me, 16, unsigned> adapted(1);
        shuffle(cards.begin(), cards.end(), adapted);
        CHECK(cards != sorted && std::is_permutation(cards.begin(), cards.end(), sorted.begin()));
    }
}
