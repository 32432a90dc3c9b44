// A law is the parameters of a distribution, and its place in the catalogue. Include <mxg.hpp>, not this
// file.
#ifndef MXG_LAWS_HPP
#define MXG_LAWS_HPP

#include "keyed.hpp"

#include <array>
#include <cmath>
#include <initializer_list>
#include <limits>
#include <tuple>
#include <utility>

namespace mxg {
namespace detail {

template <size_t N> using word_list = std::array<uint64_t, N>;

// A long double gets the values of a double.
template <class T> double widened(T value) { return static_cast<double>(value); }

// A parameter as the library takes it. An integer beyond 64 bits becomes one that is refused.
template <class T> uint64_t word(T value, std::true_type /*is_real*/) { return bits_of(widened(value)); }
template <class T> uint64_t word(T value, std::false_type /*is_real*/) {
    const auto low = static_cast<uint64_t>(value);
    return static_cast<T>(low) == value ? low : UINT64_MAX;
}
template <class T> uint64_t word(T value) { return word(value, std::is_floating_point<T>()); }

// The scale of an exponential distribution. A rate that is refused is passed on as it is.
inline uint64_t scale_word(double rate) {
    const uint64_t bits = bits_of(rate);
    return bits > power_bits(1024) && bits << 1 != 0 ? bits : bits_of(mxg_reciprocal(from_bits(bits << 1 >> 1)));
}

// The largest value of type T that the library can give.
template <class T> T largest() {
    return static_cast<T>(std::numeric_limits<typename std::conditional<(sizeof(T) < 8), T, double>::type>::max());
}

// The max() of a distribution without an upper bound.
template <class T> T unbounded(bool overflows) {
    return overflows ? static_cast<T>(from_bits(power_bits(1024))) : std::numeric_limits<T>::max();
}

// Throws the library's last refusal. Each pair is a parameter's name there, and in C++.
[[noreturn]] inline void refuse_as(const char *title,
                                   std::initializer_list<std::pair<const char *, const char *>> names) {
    const mxg_refusal refusal = mxg_last_refusal();
    const std::string rule = std::string(" must be ") + refusal.rule, theirs = refusal.name;
    for (const auto &name : names) {
        if (theirs != name.first) continue;
        std::string text = name.second + rule + ", but " + title + " got " + refusal.value;
        if (theirs != name.second) text.append(" (in the manual's table: ").append(theirs).append(rule).append(")");
        fail(MXG_ERROR_PARAMETER, text.c_str());
    }
    fail(MXG_ERROR_PARAMETER, mxg_last_error());
}

// Reads a number, unless its type cannot hold it. A stream alone would take a character for a small
// integer, wrap a negative number into an unsigned one, and refuse the "inf" that it writes.
template <class In, class T> bool read_number(In &in, T &number) {
    const auto sees = [&in](char c) { return in.peek() == In::traits_type::to_int_type(in.widen(c)); };
    in >> std::ws;
    const bool negative = sees('-');
    if (std::is_floating_point<T>::value) {
        if (negative) in.ignore();
        if (sees('i')) {
            number = static_cast<T>(from_bits(power_bits(negative ? 3072 : 1024)));
            return in.ignore() && sees('n') && in.ignore() && sees('f') && in.ignore();
        }
        if (negative) in.unget();
    }
    decltype(+number) wide{};
    if (!(in >> wide) || (negative && std::is_unsigned<T>::value)) return false;
    number = static_cast<T>(wide);
    return number == wide;
}

// A value of type T takes `Width` draws, and is the library's less `Offset`.
template <class T, int Which, size_t Width, unsigned Offset, class... Parameters> struct law {
    using result_type = T;
    static constexpr int which() { return Which; }
    static constexpr size_t width() { return Width; }
    static constexpr unsigned offset() { return Offset; }

    explicit law(Parameters... given) : values(given...) {}
    bool equals(const law &other) const { return values == other.values; }

    // A lone parameter is followed by a 0.
    template <class Out> void write(Out &out) const {
        write_from(out, place<0>());
        if (sizeof...(Parameters) == 1) out << ' ' << 0;
    }
    template <class In> bool read(In &in) {
        int padding = 0;
        return read_from(in, place<0>()) && (sizeof...(Parameters) > 1 || in >> padding);
    }

    std::tuple<Parameters...> values;

private:
    template <size_t I> using place = std::integral_constant<size_t, I>;
    using end = place<sizeof...(Parameters)>;

    template <class Out> void write_from(Out & /*out*/, end /*place*/) const {}
    template <class Out, size_t I> void write_from(Out &out, place<I> /*place*/) const {
        if (I > 0) out << ' ';
        // The plus keeps a small integer from being written as a character.
        out << +std::get<I>(values);
        write_from(out, place<I + 1>());
    }
    template <class In> bool read_from(In & /*in*/, end /*place*/) { return true; }
    template <class In, size_t I> bool read_from(In &in, place<I> /*place*/) {
        return read_number(in, std::get<I>(values)) && read_from(in, place<I + 1>());
    }
};

template <class T, int Which, size_t Width, unsigned Offset, class... Parameters>
struct real_law : law<T, Which, Width, Offset, Parameters...> {
    static_assert(std::is_floating_point<T>::value, "this distribution has real values: use double or float");
    explicit real_law(Parameters... given) : real_law::law(given...) {}
};

template <class T, int Which, size_t Width, unsigned Offset, class... Parameters>
struct integer_law : law<T, Which, Width, Offset, Parameters...> {
    static_assert(!std::is_floating_point<T>::value, "this distribution has integer values: use int or long");
    explicit integer_law(Parameters... given) : integer_law::law(given...) {}
};

template <class T, int Which, size_t Width, unsigned Offset, class... Parameters>
struct bool_law : law<T, Which, Width, Offset, Parameters...> {
    explicit bool_law(Parameters... given) : bool_law::law(given...) {}
};

} // namespace detail
} // namespace mxg

#endif
