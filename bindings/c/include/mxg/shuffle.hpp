// The shuffle. Include <mxg.hpp>, not this file.
#ifndef MXG_SHUFFLE_HPP
#define MXG_SHUFFLE_HPP

#include "draws.hpp"

#include <iterator>

namespace mxg {

// Like std::shuffle, with the order that the other languages give.
// The name `shuffle` would make unqualified calls of std::shuffle with our engines ambiguous.
template <class Iterator, class Generator> void portable_shuffle(Iterator first, Iterator last, Generator &&generator) {
    using difference = typename std::iterator_traits<Iterator>::difference_type;
    const auto exchange = [first](uint64_t i, uint64_t j) {
        std::iter_swap(first + static_cast<difference>(i), first + static_cast<difference>(j));
    };
    // Below place 65535, one draw serves two places.
    const auto count = static_cast<uint64_t>(last - first), paired = std::min<uint64_t>(count, 65535);
    uint64_t i = 1;
    for (; i + 1 < paired; i += 2) {
        const uint64_t draw = detail::next_draw(generator);
        exchange(i, detail::high_product(draw, i + 1));
        exchange(i + 1, detail::high_product(draw * (i + 1), i + 2));
    }
    for (; i < count; i++) exchange(i, detail::up_to(i, generator));
}

} // namespace mxg

#endif
