// NTL's times for the work of `cargo bench --bench lab`. Reads the output of
//   mxg generate -g mxg19937-64 --seed 1 --output plain -n 39874
#include "timing.hpp"

#include <NTL/GF2XFactoring.h>

int main() {
    NTL::vec_GF2 bits;
    for (unsigned long long word = 0; std::cin >> word;) bits.append(NTL::to_GF2(static_cast<long>(word & 1)));
    NTL::GF2X f;
    long irreducible = 0;
    timer cases;
    cases.add("minimal polynomial", "NTL", [&] { MinPolySeq(f, bits, bits.length() / 2); });
    cases.add("proof of primitivity", "NTL", [&] { irreducible = IterIrredTest(f); });
    cases.report("lab", 8, 1);
    return irreducible ? 0 : 1;
}
