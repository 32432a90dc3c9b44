// What all distributions share. Include <mxg.hpp>, not this file.
#ifndef MXG_SAMPLING_HPP
#define MXG_SAMPLING_HPP

#include "laws.hpp"

namespace mxg {
namespace detail {

// The type in which the library gives a result of type T.
template <class T>
using value_of = typename std::conditional<
    std::is_same<T, float>::value, float,
    typename std::conditional<std::is_floating_point<T>::value, double, uint64_t>::type>::type;

constexpr int element(const double * /*out*/) { return MXG_DOUBLES; }
constexpr int element(const float * /*out*/) { return MXG_FLOATS; }
constexpr int element(const uint64_t * /*out*/) { return MXG_INT64S; }
constexpr int element(const bool * /*out*/) { return MXG_BOOLS; }

template <class T, class Value> MXG_INLINE T narrowed(Value value) { return static_cast<T>(value); }
template <class T> MXG_INLINE T narrowed(uint64_t count) {
    if (count > static_cast<uint64_t>(std::numeric_limits<T>::max())) {
        fail(MXG_ERROR_CAPACITY, "a count is too large for its type; use a wider one");
    }
    return static_cast<T>(count);
}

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

// The standard's RandomNumberDistribution, for any method. A method has the interface of a law, and:
//   accepted()                     whether the parameters pass; if not, refuse() throws the reason
//   one(generator)                 a result
//   transform(draws, out, count)   values of its value_type, of which result() makes results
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
    void param(const param_type &parameters) { param_ = checked(parameters); }
    result_type min() const { return param_.min(); }
    result_type max() const { return param_.max(); }

    template <class Generator> MXG_INLINE result_type operator()(Generator &generator) const {
        return param_.one(generator);
    }
    template <class Generator>
    MXG_INLINE result_type operator()(Generator &generator, const param_type &parameters) const {
        return checked(parameters).one(generator);
    }

    template <class Generator> void fill(Generator &generator, result_type *out, size_t count) const {
        alignas(64) uint64_t draws[block];
        for (size_t length = 0; count > 0; out += length, count -= length) {
            length = std::min(count, block / param_.width());
            fill_draws(generator, draws, length * param_.width());
            convert(draws, out, length, direct());
        }
    }

    void fill(keyed_array &streams, result_type *out, size_t count) const {
        array_draws draws(streams, count, param_.width());
        fill(draws, out, count);
        draws.finish();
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
        if (parameters.read(in) && parameters.accepted()) {
            into.param(parameters);
        } else {
            in.setstate(std::ios_base::failbit);
        }
        return in;
    }

protected:
    distribution() = default;
    MXG_INLINE explicit distribution(const param_type &parameters) : param_(checked(parameters)) {}
    const Method &method() const { return param_; }

private:
    using value_type = typename Method::value_type;
    // Floats and doubles go straight to their place.
    using direct = std::integral_constant<bool, std::is_floating_point<result_type>::value &&
                                                    std::is_same<result_type, value_type>::value>;
    enum : size_t { block = 2048 };

    MXG_INLINE static const param_type &checked(const param_type &parameters) {
        if (!MXG_LIKELY(parameters.accepted())) parameters.refuse();
        return parameters;
    }

    template <class Result> void convert(const uint64_t *draws, Result *out, size_t count, std::true_type) const {
        check(param_.transform(draws, out, count));
    }
    void convert(const uint64_t *draws, result_type *out, size_t count, std::false_type) const {
        value_type values[block];
        check(param_.transform(draws, values, count));
        for (size_t i = 0; i < count; i++) out[i] = param_.result(values[i]);
    }

    param_type param_;
};

} // namespace detail
} // namespace mxg

#endif
