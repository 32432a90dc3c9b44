// How the laws become values. Include <mxg.hpp>, not this file.
//
// The commonest have their usual path in line. That path is taken only where it is sure to give the
// library's value; for all else they call the library.
#ifndef MXG_METHODS_HPP
#define MXG_METHODS_HPP

#include "sampling.hpp"

namespace mxg {
namespace detail {

// Every value comes from a call that prepares the distribution anew.
template <class Law, class Value = value_of<typename Law::result_type>> struct library_method : Law {
    using Law::Law;
    using result_type = typename Law::result_type;
    using value_type = Value;

    MXG_INLINE bool accepted() const { return transformed(this->words(), nullptr, nullptr, 0) == MXG_OK; }
    mxg_status transform(const uint64_t *draws, Value *out, size_t count) const {
        return transformed(this->words(), draws, out, count);
    }
    static result_type result(Value value) {
        return narrowed<result_type>(Law::offset() ? static_cast<Value>(value - Law::offset()) : value);
    }

protected:
    MXG_INLINE Value from_library(uint64_t draw) const { return value_from(this->words(), draw); }

private:
    // These take the words alone, so that the distribution itself can stay in registers.
    template <class Words>
    MXG_APART static mxg_status transformed(Words words, const uint64_t *draws, Value *out, size_t count) {
        return mxg_transform_words(Law::which(), words.data(), words.size(), draws, element(out), out, count);
    }
    template <class Words> MXG_APART static Value value_from(Words words, uint64_t draw) {
        Value value{};
        check(transformed(words, &draw, &value, 1));
        return value;
    }
};

// The distribution is prepared once, without an allocation.
template <class Law> struct prepared_method : library_method<Law> {
    using library_method<Law>::library_method;
    using T = typename Law::result_type;

    bool accepted() const { return ready_.which == Law::which() || library_method<Law>::accepted(); }
    template <class In> bool read(In &in) { return Law::read(in) && (ready_ = prepare(), true); }

    // A long double stays within bounds that are not doubles.
    T result(value_of<T> value) const { return within(library_method<Law>::result(value)); }

    template <class Generator> T one(Generator &generator) const {
        uint64_t draws[Law::width()];
        for (uint64_t &draw : draws) draw = next_draw(generator);
        return result(value(draws, value_of<T>()));
    }

private:
    template <class Other> Other within(Other x) const { return x; }
    long double within(long double x) const {
        return std::isinf(x) ? x : std::max<long double>(this->min(), std::min<long double>(x, this->max()));
    }
    float value(const uint64_t *draws, float /*type*/) const { return mxg_prepared_float(&ready_, draws); }
    double value(const uint64_t *draws, double /*type*/) const { return from_bits(mxg_prepared_word(&ready_, draws)); }
    uint64_t value(const uint64_t *draws, uint64_t /*type*/) const { return mxg_prepared_word(&ready_, draws); }

    mxg_prepared prepare() const {
        const auto words = this->words();
        mxg_prepared ready;
        if (mxg_prepare(Law::which(), words.data(), words.size(), &ready) != MXG_OK) ready.which = -1;
        return ready;
    }

    mxg_prepared ready_ = prepare();
};

template <class Law> struct uniform_real_method : library_method<Law> {
    using library_method<Law>::library_method;
    using T = typename Law::result_type;

    MXG_INLINE bool accepted() const { return is_plain() || library_method<Law>::accepted(); }
    [[noreturn]] void refuse() const {
        if (this->b() < this->a()) fail(MXG_ERROR_PARAMETER, "b must be a or more, in a uniform_real_distribution");
        Law::refuse();
    }

    // A long double stays within bounds that are not doubles.
    MXG_INLINE T result(value_of<T> value) const {
        const T x = value, a = this->a(), b = this->b();
        return sizeof(T) <= sizeof(double) || (a <= x && x < b) ? x : x < a ? a : std::nextafter(b, a);
    }

    template <class Generator> MXG_INLINE T one(Generator &generator) const {
        const uint64_t draw = next_draw(generator);
        const double a = widened(this->a()), b = widened(this->b());
        if (bits_of(a) == 0 && bits_of(b) == power_bits(0)) {
            // A float has the top 24 bits. Nothing is rounded, so nothing needs a seal.
            return result(static_cast<value_of<T>>(unit(std::is_same<T, float>::value ? draw >> 40 << 40 : draw)));
        }
        if (MXG_LIKELY(is_plain() && rounds_as_library())) {
            const double step = sealed(sealed(sealed(b) - a) * sealed(unit(draw)));
            const auto x = sealed(static_cast<value_of<T>>(sealed(a + step)));
            if (MXG_LIKELY(x < b)) return result(x);
        }
        return result(this->from_library(draw));
    }

private:
    MXG_INLINE bool is_plain() const {
        const double a = widened(this->a()), b = widened(this->b());
        return is_moderate_or_zero<T>(a) && is_moderate_or_zero<T>(b) && a < b;
    }
};

template <class Law> struct normal_method : library_method<Law> {
    using library_method<Law>::library_method;
    using T = typename Law::result_type;

    MXG_INLINE bool accepted() const { return layers_ > 0 || library_method<Law>::accepted(); }
    template <class In> bool read(In &in) { return Law::read(in) && (layers_ = plain_layers(), true); }

    template <class Generator> MXG_INLINE T one(Generator &generator) const {
        const uint64_t draw = next_draw(generator), slot = draw % ziggurat_slots;
        if (MXG_LIKELY(slot < layers_ && rounds_as_library())) {
            return scaled(sealed(from_bits(MXG_NORMAL_FACTORS[slot]) * sealed(static_cast<double>(static_cast<int64_t>(draw) >> 11) + 0.5)));
        }
        return layers_ > 0 && rounds_as_library() ? scaled(sealed(mxg_normal_of(draw))) : this->from_library(draw);
    }

private:
    MXG_INLINE value_of<T> scaled(double z) const {
        return sealed(static_cast<value_of<T>>(sealed(widened(this->mean()) + sealed(widened(this->stddev()) * z))));
    }
    // The slots of the ziggurat that are served in line.
    MXG_INLINE uint64_t plain_layers() const {
        return is_moderate_or_zero<T>(widened(this->mean())) && is_moderate<T>(widened(this->stddev())) ? normal_layers : 0;
    }

    uint64_t layers_ = plain_layers();
};

// A rate of 0 gives infinity, as an event that never comes.
template <class Law> struct exponential_method : library_method<Law> {
    using library_method<Law>::library_method;
    using T = typename Law::result_type;

    MXG_INLINE bool accepted() const { return bits_of(rate()) <= power_bits(1024) || bits_of(rate()) << 1 == 0; }
    [[noreturn]] void refuse() const {
        const std::string text = "lambda must be 0 or more, but exponential_distribution got ";
        fail(MXG_ERROR_PARAMETER, (text + std::to_string(rate())).c_str());
    }
    template <class In> bool read(In &in) { return Law::read(in) && (scale_ = plain_scale(), true); }

    mxg_status transform(const uint64_t *draws, value_of<T> *out, size_t count) const {
        if (this->words()[0] != power_bits(1024)) return library_method<Law>::transform(draws, out, count);
        std::fill_n(out, count, unbounded<value_of<T>>(true));
        return MXG_OK;
    }

    template <class Generator> MXG_INLINE T one(Generator &generator) const {
        const uint64_t draw = next_draw(generator), slot = draw % ziggurat_slots;
        if (!MXG_LIKELY(slot < exponential_layers && bits_of(scale_) != 0 && rounds_as_library())) return slowly(this->lambda(), draw);
        const uint64_t factor = MXG_EXPONENTIAL_FACTORS[slot];
        return sealed(static_cast<value_of<T>>(sealed(scale_ * sealed(from_bits(factor) * sealed(unit(draw))))));
    }

private:
    MXG_INLINE double rate() const { return widened(this->lambda()); }
    // It is 0 where the library must decide.
    MXG_INLINE double plain_scale() const {
        return MXG_LIKELY(is_moderate<T>(rate()) && rounds_as_library()) ? sealed(1.0 / sealed(rate())) : 0;
    }
    MXG_APART static T slowly(T lambda, uint64_t draw) {
        value_of<T> value = 0;
        check(exponential_method(lambda).transform(&draw, &value, 1));
        return value;
    }

    double scale_ = plain_scale();
};

template <class Law> struct bernoulli_method : library_method<Law, bool> {
    using library_method<Law, bool>::library_method;

    MXG_INLINE bool accepted() const { return bits_of(this->p()) <= power_bits(0) || library_method<Law, bool>::accepted(); }
    static bool result(bool value) { return value; }
    template <class Generator> MXG_INLINE bool one(Generator &generator) const {
        return sealed(unit(next_draw(generator))) < this->p();
    }
};

template <class Law> struct uniform_int_method : Law {
    using Law::Law;
    using T = typename Law::result_type;
    using value_type = uint64_t;

    MXG_INLINE bool accepted() const { return this->a() <= this->b() && result(span()) == this->b(); }
    [[noreturn]] void refuse() const {
        fail(MXG_ERROR_PARAMETER, "b must be a or more, and less than a + 2^64, in a uniform_int_distribution");
    }
    size_t width() const { return span() >> 32 == 0 ? 1 : 2; }
    mxg_status transform(const uint64_t *draws, uint64_t *out, size_t count) const {
        return mxg_transform_integers(draws, out, count, span());
    }
    MXG_INLINE T result(uint64_t offset) const {
        using wide = typename std::conditional<(sizeof(T) > sizeof(uint64_t)), T, uint64_t>::type;
        return static_cast<T>(static_cast<wide>(this->a()) + offset);
    }
    template <class Generator> MXG_INLINE T one(Generator &generator) const { return result(up_to(span(), generator)); }

private:
    MXG_INLINE uint64_t span() const { return static_cast<uint64_t>(this->b()) - static_cast<uint64_t>(this->a()); }
};

// The platform's logarithm gives the scale, to within 10^-15 of itself in any mode. The library decides where
// that could change the count.
template <class Law> struct geometric_method : library_method<Law> {
    using library_method<Law>::library_method;
    using T = typename Law::result_type;

    MXG_INLINE bool accepted() const { return scale_ > 0 || library_method<Law>::accepted(); }
    template <class In> bool read(In &in) { return Law::read(in) && (scale_ = plain_scale(), true); }

    template <class Generator> MXG_INLINE T one(Generator &generator) const {
        const uint64_t draw = next_draw(generator), slot = draw % ziggurat_slots;
        if (MXG_LIKELY(slot < exponential_layers && scale_ > 0)) {
            const double x = scale_ * from_bits(MXG_EXPONENTIAL_FACTORS[slot]) * unit(draw), margin = 1e-13;
            const auto count = static_cast<int64_t>(x * (1 - margin));
            if (MXG_LIKELY(count == static_cast<int64_t>(x * (1 + margin)))) return narrowed<T>(static_cast<uint64_t>(count));
        }
        return this->result(this->from_library(draw));
    }

private:
    // It is 0 where the library must decide.
    MXG_INLINE double plain_scale() const {
        const bool is_plain = bits_of(this->p()) - power_bits(-40) < power_bits(0) - power_bits(-40);
        return is_plain ? -1 / std::log1p(-sealed(this->p())) : 0;
    }

    double scale_ = plain_scale();
};

// A small mean is inverted with the platform's arithmetic, whose errors are below 10^-13 in any mode. The
// library decides where the uniform lies nearer than `margin` to a step.
template <class Law> struct poisson_method : library_method<Law> {
    using library_method<Law>::library_method;
    using T = typename Law::result_type;

    MXG_INLINE bool accepted() const { return bits_of(this->mean()) < power_bits(62) || library_method<Law>::accepted(); }
    template <class In> bool read(In &in) { return Law::read(in) && (none_ = kept_none(), true); }

    template <class Generator> MXG_INLINE T one(Generator &generator) const {
        const uint64_t first = next_draw(generator), second = next_draw(generator);
        const double mean = this->mean(), u = unit(first), margin = 1e-12;
        if (bits_of(mean) < power_bits(5) && u < 1 - 16 * margin) {
            if (u < 1 - margin - mean) return 0;
            double term = none_ > 0 ? none_ : std::exp(-mean), rest = u - term;
            int count = bits_of(mean) < power_bits(1) ? 0 : first_steps(mean, u, term, rest);
            for (; rest >= 0; rest -= term) term *= mean / ++count;
            if (MXG_LIKELY(rest < -margin && rest + term > margin)) return narrowed<T>(static_cast<uint64_t>(count));
        } else if (bits_of(mean) - power_bits(5) < power_bits(20) - power_bits(5)) {
            // The squeeze of the rejection method takes most first attempts. Its errors are below 10^-9.
            const double beta = 1.15 + 2.53 * std::sqrt(mean), m = 0.5 - std::fabs(u - 0.5), wide = 1e-7;
            if (m > 0.07 + wide && (0.92 - unit(second)) * beta > 4.2 + wide) {
                const double x = ((0.0496 * beta - 0.1746) / m + beta) * (u - 0.5) + (mean + 0.5);
                const auto count = static_cast<int64_t>(x - wide);
                if (MXG_LIKELY(count == static_cast<int64_t>(x + wide))) return narrowed<T>(static_cast<uint64_t>(count));
            }
        }
        return narrowed<T>(mxg_poisson_of(first, second, mean));
    }

private:
    // Makes up to 12 steps of the inversion, and counts them. It has no branch that could be mispredicted, and
    // its sums do not wait for the exponential.
    static MXG_INLINE int first_steps(double mean, double u, double &term, double &rest) {
        const double none = term;
        double terms[13], sums[13], next = terms[0] = sums[0] = 1;
        int count = 0;
        MXG_UNROLLED for (int k = 1; k <= 12; k++) {
            count += sums[k - 1] * none <= u ? 1 : 0;
            terms[k] = next *= mean * (1.0 / k);
            sums[k] = sums[k - 1] + next;
        }
        term = terms[count] * none;
        rest = u - sums[count] * none;
        return count;
    }
    // The probability of 0. Most values of a mean below 1/2 do not need it.
    MXG_INLINE double kept_none() const {
        return bits_of(this->mean()) - power_bits(-1) < power_bits(5) - power_bits(-1) ? std::exp(-this->mean()) : 0;
    }

    double none_ = kept_none();
};

} // namespace detail
} // namespace mxg

#endif
