// What all distributions share. Include <mxg.hpp>, not this file.
#ifndef MXG_SAMPLING_HPP
#define MXG_SAMPLING_HPP

#include "engine.hpp"

#include <iterator>
#include <limits>
#include <utility>

namespace mxg {
namespace detail {

// The whole bits in a result from 0 to `span`.
constexpr unsigned whole_bits(uint64_t span) {
    return span == UINT64_MAX ? 64 : span == 0 ? 0 : 1 + whole_bits((span - 1) / 2);
}

// 64-bit draws from any generator: the whole bits of its results, lowest first. Results beyond those
// bits are passed over.
template <class Generator> void fill_draws(Generator &generator, uint64_t *out, size_t count) {
    constexpr unsigned bits = whole_bits(Generator::max() - Generator::min());
    for (size_t i = 0; i < count; i++) {
        out[i] = 0;
        for (unsigned have = 0; have < 64;) {
            const uint64_t result = generator() - Generator::min();
            if (result >> (bits - 1) > 1) continue;
            out[i] |= result << have;
            have += bits;
        }
    }
}

template <class Name> void fill_draws(basic_engine<Name> &engine, uint64_t *out, size_t count) {
    if (count > 16) return engine.fill(out, count);
    for (size_t i = 0; i < count; i++) out[i] = engine();
}

// Reads a number, unless its type cannot hold it. A stream alone would take a character for a small
// integer, and wrap a negative number into an unsigned one.
template <class In, class T> bool read_number(In &in, T &number) {
    decltype(+number) wide{};
    const bool negative = (in >> std::ws).peek() == In::traits_type::to_int_type(in.widen('-'));
    if (!(in >> wide) || (negative && std::is_unsigned<T>::value)) return false;
    number = static_cast<T>(wide);
    return number == wide;
}

// A method is the parameters of a distribution, and the call that turns draws into its values. This one
// has two, and its results of type T come from the C interface as Value.
template <class T, class Value, class First, class Second> struct pair_method {
    using result_type = T;
    using value_type = Value;

    pair_method(First a, Second b) : first(a), second(b) {}
    T result(Value value) const { return static_cast<T>(value); }
    bool equals(const pair_method &other) const { return first == other.first && second == other.second; }
    // The plus keeps a small integer from being written as a character.
    template <class Out> void write(Out &out) const { out << +first << ' ' << +second; }
    template <class In> bool read(In &in) { return read_number(in, first) && read_number(in, second); }

    First first;
    Second second;
};

// A long double gets the values of a double.
template <class T> double widened(T value) { return static_cast<double>(value); }

template <class T, mxg_real Which, size_t Width>
struct real_method : pair_method<T, typename std::conditional<std::is_same<T, float>::value, float, double>::type, T, T> {
    static_assert(std::is_floating_point<T>::value, "this distribution has real values");

    real_method(T a, T b) : real_method::pair_method(a, b) {}
    size_t width() const { return Width; }
    template <class Method> static mxg_status transform(const Method &method, const uint64_t *draws, double *out, size_t count) {
        return mxg_transform(draws, out, count, Which, method.arguments().first, method.arguments().second);
    }
    template <class Method> static mxg_status transform(const Method &method, const uint64_t *draws, float *out, size_t count) {
        return mxg_transform_rounded(draws, out, count, Which, method.arguments().first, method.arguments().second);
    }
};

// Gives a stream a plain format, until the end of the scope.
class plain_format {
public:
    explicit plain_format(std::ios_base &stream)
        : stream_(stream), flags_(stream.flags(std::ios_base::dec | std::ios_base::skipws)),
          precision_(stream.precision(std::numeric_limits<long double>::max_digits10)) {
        stream.width(0);
    }
    plain_format(const plain_format &) = delete;
    ~plain_format() {
        stream_.flags(flags_);
        stream_.precision(precision_);
    }

private:
    std::ios_base &stream_;
    std::ios_base::fmtflags flags_;
    std::streamsize precision_;
};

// The standard's RandomNumberDistribution, for any method.
template <class Derived, class Method> class distribution {
public:
    using result_type = typename Method::result_type;

    struct param_type : Method {
        using distribution_type = Derived;
        using Method::Method;
        param_type() = default;
        friend bool operator==(const param_type &a, const param_type &b) { return a.equals(b); }
        friend bool operator!=(const param_type &a, const param_type &b) { return !a.equals(b); }
    };

    void reset() {}
    param_type param() const { return param_; }
    void param(const param_type &parameters) {
        check(validity(parameters));
        param_ = parameters;
    }
    result_type min() const { return param_.min(); }
    result_type max() const { return param_.max(); }

    template <class Generator> result_type operator()(Generator &generator) const { return (*this)(generator, param_); }
    template <class Generator> result_type operator()(Generator &generator, const param_type &parameters) const {
        if (&parameters != &param_) check(validity(parameters));
        uint64_t draws[4];
        value_type value;
        fill_draws(generator, draws, parameters.width());
        check(Method::transform(parameters, draws, &value, 1));
        return parameters.result(value);
    }

    template <class Generator> void fill(Generator &generator, result_type *out, size_t count) const {
        alignas(64) uint64_t draws[block];
        for (size_t length; count > 0; out += length, count -= length) {
            length = std::min(count, block / param_.width());
            fill_draws(generator, draws, length * param_.width());
            convert(draws, out, length, direct());
        }
    }

    friend bool operator==(const Derived &a, const Derived &b) { return a.param() == b.param(); }
    friend bool operator!=(const Derived &a, const Derived &b) { return a.param() != b.param(); }

    template <class Char, class Traits>
    friend std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &out, const Derived &from) {
        const plain_format format(out);
        from.param().write(out);
        return out;
    }

    // Bad input sets failbit and leaves the distribution as it was.
    template <class Char, class Traits>
    friend std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &in, Derived &into) {
        const plain_format format(in);
        param_type parameters;
        if (parameters.read(in) && parameters.min() <= parameters.max() && validity(parameters) == MXG_OK) {
            into.param(parameters);
        } else {
            in.setstate(std::ios_base::failbit);
        }
        return in;
    }

protected:
    distribution() = default;
    explicit distribution(const param_type &parameters) : param_(parameters) { check(validity(param_)); }
    const Method &method() const { return param_; }

private:
    using value_type = typename Method::value_type;
    // Floats and doubles go straight to their place.
    using direct = std::integral_constant<bool, std::is_floating_point<result_type>::value && std::is_same<result_type, value_type>::value>;
    enum : size_t { block = 2048 };

    static mxg_status validity(const param_type &parameters) {
        return Method::transform(parameters, nullptr, static_cast<value_type *>(nullptr), 0);
    }

    template <class Result> void convert(const uint64_t *draws, Result *out, size_t count, std::true_type) const {
        check(Method::transform(param_, draws, out, count));
    }
    void convert(const uint64_t *draws, result_type *out, size_t count, std::false_type) const {
        value_type values[block];
        check(Method::transform(param_, draws, values, count));
        for (size_t i = 0; i < count; i++) out[i] = param_.result(values[i]);
    }

    param_type param_;
};

} // namespace detail
} // namespace mxg

#endif
