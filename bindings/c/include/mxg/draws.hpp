// 64-bit draws from any generator, and arithmetic on them that no compiler flag can change. Include
// <mxg.hpp>, not this file.
#ifndef MXG_DRAWS_HPP
#define MXG_DRAWS_HPP

#include "constants.hpp"
#include "engine.hpp"

#if defined(__GNUC__) && defined(__x86_64__)
#include <emmintrin.h>
#endif

#ifdef __GNUC__
#define MXG_INLINE __attribute__((always_inline)) inline
#define MXG_APART __attribute__((noinline))
#define MXG_LIKELY(condition) __builtin_expect(!!(condition), 1)
#else
#define MXG_INLINE inline
#define MXG_APART
#define MXG_LIKELY(condition) (condition)
#endif

#if defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 8)
#define MXG_UNROLLED _Pragma("GCC unroll 16")
#else
#define MXG_UNROLLED
#endif

namespace mxg {
namespace detail {

// The whole bits in a result from 0 to `span`.
constexpr unsigned whole_bits(uint64_t span) {
    return span == UINT64_MAX ? 64 : span == 0 ? 0 : 1 + whole_bits((span - 1) / 2);
}

// A draw is the whole bits of the generator's results, lowest first. Results beyond those bits are
// passed over.
template <class Generator> uint64_t next_draw(Generator &generator) {
    constexpr unsigned bits = whole_bits(Generator::max() - Generator::min());
    uint64_t draw = 0;
    for (unsigned have = 0; have < 64;) {
        const uint64_t result = generator() - Generator::min();
        if (result >> (bits - 1) > 1) continue;
        draw |= result << have;
        have += bits;
    }
    return draw;
}

template <class Name> MXG_INLINE uint64_t next_draw(basic_engine<Name> &engine) { return engine(); }

template <class Generator> void fill_draws(Generator &generator, uint64_t *out, size_t count) {
    for (size_t i = 0; i < count; i++) out[i] = next_draw(generator);
}

template <class Name> void fill_draws(basic_engine<Name> &engine, uint64_t *out, size_t count) {
    if (count > 16) return engine.fill(out, count);
    for (size_t i = 0; i < count; i++) out[i] = engine();
}

// The upper half of a product.
MXG_INLINE uint64_t high_product(uint64_t a, uint64_t b) {
#ifdef __SIZEOF_INT128__
    __extension__ using wide = unsigned __int128;
    return static_cast<uint64_t>(static_cast<wide>(a) * b >> 64);
#else
    const uint64_t half = 0xffffffff, middle = (a >> 32) * (b & half) + ((a & half) * (b & half) >> 32);
    return (a >> 32) * (b >> 32) + (middle >> 32) + (((a & half) * (b >> 32) + (middle & half)) >> 32);
#endif
}

// An integer from 0 to `span`.
template <class Generator> MXG_INLINE uint64_t up_to(uint64_t span, Generator &generator) {
    const uint64_t high = next_draw(generator), size = span + 1;
    if (MXG_LIKELY(span >> 32 == 0)) return high_product(high, size);
    const uint64_t carried = high_product(next_draw(generator), size);
    return size == 0 ? high : high_product(high, size) + (high * size + carried < carried);
}

MXG_INLINE uint64_t bits_of(double x) {
    uint64_t bits = 0;
    std::memcpy(&bits, &x, sizeof bits);
    return bits;
}

MXG_INLINE double from_bits(uint64_t bits) {
    double x = 0;
    std::memcpy(&x, &bits, sizeof x);
    return x;
}

// The bits of 2^exponent. Tests on bits raise no flag, and survive -ffast-math.
constexpr uint64_t power_bits(int exponent) { return static_cast<uint64_t>(1023 + exponent) << 52; }

// A multiple of 2^-53 in [0, 1). It is exact in every mode.
MXG_INLINE double unit(uint64_t draw) {
    return static_cast<double>(static_cast<int64_t>(draw >> 11)) * (1.0 / 9007199254740992.0);
}

// sealed() hides a value from the optimiser, which then cannot fuse or reorder the operations around
// it. Where a compiler gives no way to do that, every rounded value comes from the library.
#if defined(__GNUC__) && defined(__x86_64__) && defined(__SSE2_MATH__) && !defined(MXG_NO_INLINE_ARITHMETIC)
#define MXG_SEAL "+x"
#elif defined(__GNUC__) && defined(__aarch64__) && !defined(MXG_NO_INLINE_ARITHMETIC)
#define MXG_SEAL "+w"
#endif

template <class T> MXG_INLINE T sealed(T x) {
#ifdef MXG_SEAL
    __asm__ volatile("" : MXG_SEAL(x));
#endif
    return x;
}

// Whether sealed arithmetic rounds as the library's does, which is to nearest. Trying it is quicker than
// reading the control register.
MXG_INLINE bool rounds_as_library() {
#if defined(MXG_SEAL) && defined(__x86_64__)
    // Only that mode rounds 3/4 to 1 and 1/4 to 0.
    return _mm_cvtsi128_si64(_mm_cvtps_epi32(sealed(_mm_setr_ps(0.75F, 0.25F, 0, 0)))) == 1;
#elif defined(MXG_SEAL)
    // Every other mode moves one of these two sums.
    const double one = sealed(1.0), tiny = 1e-30;
    return !(sealed(one - tiny) < sealed(one + tiny));
#else
    return false;
#endif
}

#undef MXG_SEAL

// Whether a parameter is positive, and so far from the ends of T's range that arithmetic on it neither
// overflows nor meets a subnormal number.
template <class T> MXG_INLINE bool is_moderate(double x) {
    constexpr int reach = std::is_same<T, float>::value ? 40 : 300;
    return bits_of(x) - power_bits(-reach) < power_bits(reach) - power_bits(-reach);
}

// The same for a parameter that may be 0 or negative.
template <class T> MXG_INLINE bool is_moderate_or_zero(double x) {
    const uint64_t size = bits_of(x) << 1 >> 1;
    return size == 0 || is_moderate<T>(from_bits(size));
}

} // namespace detail
} // namespace mxg

#endif
