// Keyed streams. Include <mxg.hpp>, not this file.
#ifndef MXG_KEYED_HPP
#define MXG_KEYED_HPP

#include "draws.hpp"

#include <iterator>
#include <limits>

namespace mxg {
namespace detail {

MXG_INLINE uint64_t mix(uint64_t key) {
    uint64_t z = key + mix_step;
    z = (z ^ z >> mix_shift_0) * mix_multiplier_0;
    z = (z ^ z >> mix_shift_1) * mix_multiplier_1;
    return z ^ z >> mix_shift_2;
}

// The word that a part of an address stands for. That of a literal text is found while compiling.
struct part {
    template <class T> using if_integer = typename std::enable_if<std::numeric_limits<T>::is_integer || std::is_enum<T>::value, int>::type;
    template <class T> using if_byte = typename std::enable_if<sizeof(T) == 1, int>::type;

    template <class T, if_integer<T> = 0> MXG_INLINE explicit part(T number) : word(static_cast<uint64_t>(number)) {
        static_assert(sizeof(T) <= sizeof word, "give an integer beyond 64 bits as its decimal text");
    }
    explicit part(double number) { check(mxg_part_of_double(number, &word)); }
    explicit part(float number) : part(static_cast<double>(number)) {}
    template <class Char, if_byte<Char> = 0> MXG_INLINE explicit part(const Char *text) {
        if (!text) fail(MXG_ERROR_NULL, "a part of an address is a null pointer");
        hash(text, std::strlen(reinterpret_cast<const char *>(text)));
    }
    template <class Text, if_byte<typename Text::value_type> = 0> explicit part(const Text &text) { hash(text.data(), text.size()); }

    uint64_t word = 0;

private:
    template <class Char> MXG_INLINE void hash(const Char *text, size_t size) {
        word = mix(size);
        MXG_UNROLLED for (size_t i = 0; i < size; i++) {
            word ^= static_cast<uint64_t>(static_cast<unsigned char>(text[i])) << 8 * (i % 8);
            if (i % 8 == 7 || i + 1 == size) word = mix(word);
        }
    }
};

struct halves {
    uint64_t low, high;
};

// The block of Philox4x32-10 whose counter is so much further than the stream's.
MXG_INLINE halves philox(const mxg_keyed &stream, uint64_t further) {
    const auto half = [](uint64_t word) { return static_cast<uint32_t>(word); };
    const uint64_t low = stream.low + further;
    uint32_t a = half(low), b = half(low >> 32), c = half(stream.high), d = half(stream.high >> 32);
    MXG_UNROLLED for (uint64_t round = 0; round < philox_rounds; round++) {
        const uint64_t left = a * philox_multiplier_0, right = c * philox_multiplier_1;
        a = half(right >> 32) ^ (b ^ half(stream.key + round * philox_step_0));
        c = half(left >> 32) ^ (d ^ half((stream.key >> 32) + round * philox_step_1));
        b = half(right);
        d = half(left);
    }
    return {a | static_cast<uint64_t>(b) << 32, c | static_cast<uint64_t>(d) << 32};
}

class array_draws;

} // namespace detail

// A stream whose numbers depend on its address alone: mxg::keyed k(42, "kick", step, id). A part is an
// integer, a whole double, or UTF-8 text. The same address gives the same numbers again, and so does a
// copy. Its bits come from Philox4x32-10, not from MXG.
class keyed {
public:
    using result_type = uint64_t;
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return UINT64_MAX; }

    template <class First, class... Rest, class = decltype(detail::part(std::declval<const First &>()))>
    MXG_INLINE explicit keyed(const First &first, const Rest &...rest) : stream_{0, 0, detail::part(first).word, 0, 0} {
        static_assert(sizeof...(Rest) < 64, "an address has at most 64 parts");
        extend(rest...);
    }

    // The start of the stream whose address has these further parts.
    template <class First, class... Rest> MXG_INLINE keyed at(const First &first, const Rest &...rest) const {
        keyed child = *this;
        child.extend(first, rest...);
        return child;
    }

    MXG_INLINE result_type operator()() {
        const uint64_t position = stream_.position++, spare = stream_.spare;
        stream_.spare = 0;
        if (position % 2 == 1) return spare;
        const detail::halves block = detail::philox(stream_, 1 + position / 2);
        stream_.spare = block.high;
        return block.low;
    }

    // The results of `count` calls, from the vector kernel.
    void fill(result_type *out, size_t count) {
        detail::check(mxg_keyed_draws(&stream_, nullptr, 0, position(), count, 0, out, count));
        discard(count);
    }

    // The results so far. A stream has 2^63, and moves to any of them at once.
    uint64_t position() const { return stream_.position; }
    void seek(uint64_t position) { detail::check(mxg_keyed_seek(&stream_, position)); }
    void discard(unsigned long long count) { seek(count > UINT64_MAX - position() ? UINT64_MAX : position() + count); }

    friend bool operator==(const keyed &a, const keyed &b) { return std::memcmp(&a.stream_, &b.stream_, sizeof a.stream_) == 0; }
    friend bool operator!=(const keyed &a, const keyed &b) { return !(a == b); }

private:
    friend class detail::array_draws;

    MXG_INLINE void extend() {}
    template <class First, class... Rest> MXG_INLINE void extend(const First &first, const Rest &...rest) {
        const detail::halves block = detail::philox(stream_, 0);
        stream_ = {block.low, block.high >> 1, detail::part(first).word, 0, 0};
        extend(rest...);
    }

    mxg_keyed stream_;
};

// The streams parent.at(id) for many ids, all at one position. A distribution's fill() takes it, and
// computes them as vectors. Each stream gives equally many values, and those of the first come first.
class keyed_array {
public:
    template <class Iterator> keyed_array(const keyed &parent, Iterator first, Iterator last) : parent_(parent) {
        words_.reserve(length(first, last, typename std::iterator_traits<Iterator>::iterator_category()));
        for (; first != last; ++first) words_.push_back(static_cast<int64_t>(detail::part(*first).word));
    }

    size_t size() const { return words_.size(); }
    uint64_t position() const { return position_; }

private:
    friend class detail::array_draws;

    template <class Iterator> static size_t length(Iterator first, Iterator last, std::random_access_iterator_tag /*kind*/) {
        return static_cast<size_t>(last - first);
    }
    template <class Iterator> static size_t length(Iterator /*first*/, Iterator /*last*/, std::input_iterator_tag /*kind*/) { return 0; }

    keyed parent_;
    std::vector<int64_t> words_;
    uint64_t position_ = 0;
};

namespace detail {

// The draws of one fill from a keyed_array, in the order of its values.
class array_draws {
public:
    array_draws(keyed_array &streams, size_t values, size_t width)
        : streams_(streams), each_(streams.size() ? values / streams.size() * width : 0) {
        if (streams.size() ? values % streams.size() : values) {
            fail(MXG_ERROR_PARAMETER, "the count of a fill must be a multiple of the number of streams");
        }
    }

    void fill(uint64_t *out, size_t count) {
        if (count == 0) return;
        const size_t first = done_ / each_, last = (done_ + count - 1) / each_;
        const mxg_argument ids = {nullptr, streams_.words_.data() + first, last - first + 1, 0};
        check(mxg_keyed_draws(&streams_.parent_.stream_, &ids, 1, streams_.position_, each_, done_ % each_, out, count));
        done_ += count;
    }
    void finish() { streams_.position_ += each_; }

private:
    keyed_array &streams_;
    size_t each_, done_ = 0;
};

inline void fill_draws(array_draws &draws, uint64_t *out, size_t count) { draws.fill(out, count); }

MXG_INLINE uint64_t next_draw(keyed &stream) { return stream(); }

inline void fill_draws(keyed &stream, uint64_t *out, size_t count) {
    if (count > 16) return stream.fill(out, count);
    for (size_t i = 0; i < count; i++) out[i] = stream();
}

} // namespace detail
} // namespace mxg

#endif
