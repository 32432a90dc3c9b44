// The engines. Include <mxg.hpp>, not this file.
#ifndef MXG_ENGINE_HPP
#define MXG_ENGINE_HPP

#include "error.hpp"

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <istream>
#include <memory>
#include <ostream>
#include <type_traits>
#include <vector>

namespace mxg {
namespace detail {

struct rng_deleter {
    void operator()(mxg_rng *rng) const noexcept { mxg_free(rng); }
};
using handle = std::unique_ptr<mxg_rng, rng_deleter>;

template <class Create, class... Arguments> handle make(Create create, Arguments... arguments) {
    mxg_rng *rng = nullptr;
    check(create(arguments..., &rng));
    return handle(rng);
}

// The 64-bit words of state of the generator with this name, whose first number is its bits.
constexpr size_t state_words(const char *name, size_t bits = 0) {
    return *name >= '0' && *name <= '9' ? state_words(name + 1, 10 * bits + static_cast<size_t>(*name - '0'))
           : *name && !bits             ? state_words(name + 1)
                                        : (bits + 63) / 64;
}

template <class Generator> constexpr size_t state_size_of(decltype(Generator::state_size()) *) {
    return Generator::state_size();
}
template <class Generator> constexpr size_t state_size_of(...) { return 312; }

// A name that is only known at run time, and the default generator, count as 19937 bits.
template <size_t N> constexpr size_t literal_words(const char (&text)[N]) {
    return text[0] == '"' ? state_words(text) : 312;
}

// An engine has room for the state that its name promises, or else for the largest.
constexpr size_t most_words = (size_t(1) << 18) / 64;

template <size_t N> constexpr size_t literal_room(const char (&text)[N], bool is_default) {
    return is_default ? 312 : text[0] == '"' && state_words(text) > 2 ? state_words(text) : most_words;
}

template <class Generator> constexpr size_t room_of(decltype(Generator::state_room()) *) {
    return Generator::state_room();
}
template <class Generator> constexpr size_t room_of(...) { return most_words; }

} // namespace detail

// Generator::name() returns a name from `mxg list`. An integer seed gives the same numbers as in
// Rust, Python and C, and << writes a state that they all load. An engine is trivially copyable and
// holds no pointer, so its bytes are a checkpoint too, on the same kind of machine.
template <class Generator> class basic_engine {
    template <class Sequence>
    using if_sequence = decltype(std::declval<Sequence &>().generate(std::declval<uint32_t *>(),
                                                                     std::declval<uint32_t *>()));

public:
    using result_type = uint64_t;
    static constexpr result_type default_seed = 5489u;
    // As for std::mt19937_64: the state is about state_size words of word_size bits.
    static constexpr size_t word_size = 64;
    static constexpr size_t state_size = detail::state_size_of<Generator>(nullptr);
    static constexpr result_type min() { return 0; }
    static constexpr result_type max() { return UINT64_MAX; }

    basic_engine() : basic_engine(default_seed) {}
    explicit basic_engine(result_type value) : basic_engine(detail::make(mxg_new, Generator::name(), value)) {}
    template <class Sequence, class = if_sequence<Sequence>>
    explicit basic_engine(Sequence &sequence) : basic_engine(expanded(sequence)) {}

    void seed(result_type value = default_seed) { *this = basic_engine(value); }
    template <class Sequence, class = if_sequence<Sequence>> void seed(Sequence &sequence) {
        *this = basic_engine(sequence);
    }

    result_type operator()() {
        int next = next_;
        if (static_cast<unsigned>(next) < 0U - ahead) next = refill();
        next_ = next + 1;
        return flat_[static_cast<ptrdiff_t>(next) + 1 + ahead];
    }

    // The results of `count` calls, straight from the vector kernel.
    void fill(result_type *out, size_t count) {
        if (count <= ready()) {
            std::copy_n(flat_ + 1 + ahead - ready(), count, out);
            next_ += static_cast<int>(count);
            return;
        }
        flat_[0] = ahead - ready();
        detail::check(mxg_flat_fill_u64(flat_, words(), out, count));
        take_place();
    }

    // Takes logarithmic time.
    void discard(unsigned long long count) {
        if (count > 64 * ahead) {
            const handle rng = settled();
            // A result is two draws of a 32-bit generator.
            const bool twice = mxg_draw_bits(rng.get()) == 32;
            const uint64_t draws[2] = {twice ? count << 1 : count, twice ? count >> 63 : 0};
            detail::check(mxg_advance_words(rng.get(), draws, 2, false));
            return store(rng);
        }
        for (; count > ready(); refill()) count -= ready();
        next_ += static_cast<int>(count);
    }

    // A copy that is k streams ahead: stream k, if this engine is freshly seeded.
    basic_engine stream(uint64_t k) const { return basic_engine(detail::make(mxg_stream, settled().get(), k)); }

    // The saved state, as the bytes that `mxg generate --load-state` reads.
    std::string save() const {
        const handle rng = settled();
        std::string bytes(mxg_save_size(rng.get()), '\0');
        detail::check(mxg_save(rng.get(), &bytes[0], bytes.size()));
        return bytes;
    }

    // Resumes from the bytes of save() or the text of <<.
    static basic_engine load(const std::string &saved) {
        return basic_engine(detail::make(mxg_load_as, Generator::name(), saved.data(), saved.size()));
    }

    friend bool operator==(const basic_engine &a, const basic_engine &b) {
        return mxg_equal(a.settled().get(), b.settled().get());
    }
    friend bool operator!=(const basic_engine &a, const basic_engine &b) { return !(a == b); }

    template <class Char, class Traits>
    friend std::basic_ostream<Char, Traits> &operator<<(std::basic_ostream<Char, Traits> &out,
                                                        const basic_engine &engine) {
        for (const char byte : engine.save()) {
            for (const int shift : {4, 0}) {
                out.put(out.widen("0123456789abcdef"[static_cast<unsigned char>(byte) >> shift & 15]));
            }
        }
        out.width(0);
        return out;
    }

    // Bad input sets failbit and leaves the engine as it was.
    template <class Char, class Traits>
    friend std::basic_istream<Char, Traits> &operator>>(std::basic_istream<Char, Traits> &in,
                                                        basic_engine &engine) {
        std::string text;
        in >> std::ws;
        while (text.size() < longest_text && in.good() && !Traits::eq_int_type(in.peek(), Traits::eof())) {
            const char digit = in.narrow(Traits::to_char_type(in.peek()), '?');
            if (digit == '\0' || !std::strchr("0123456789abcdefABCDEF", digit)) break;
            text += digit;
            in.ignore();
        }
        mxg_rng *rng = nullptr;
        if (mxg_load_as(Generator::name(), text.data(), text.size(), &rng) == MXG_OK) {
            engine = basic_engine(handle(rng));
        } else {
            in.setstate(std::ios_base::failbit);
        }
        return in;
    }

private:
    using handle = detail::handle;
    enum : int { ahead = 512 };
    // Beyond the draws ahead and the state, the flat form has a head, a Weyl word and some padding.
    enum : size_t { longest_text = 1U << 20, room = ahead + 22 + detail::room_of<Generator>(nullptr) };

    explicit basic_engine(const handle &rng) { store(rng); }

    template <class Sequence> static handle expanded(Sequence &sequence) {
        std::vector<uint32_t> words(mxg_seed_words(detail::make(mxg_new, Generator::name(), 0u).get()));
        sequence.generate(words.data(), words.data() + words.size());
        return detail::make(mxg_new_expanded, Generator::name(), words.data(), words.size());
    }

    void store(const handle &rng) {
        words_ = static_cast<unsigned>(mxg_flat_words(rng.get()));
        if (words_ > room) detail::fail(MXG_ERROR_CAPACITY, "this engine's name does not start with its bits of state; spell it as `mxg list` does");
        detail::check(mxg_flatten(rng.get(), flat_, words_));
        take_place();
    }

    // A generator at the position of the next result.
    handle settled() const {
        std::vector<uint64_t> flat(flat_, flat_ + room);
        flat[0] = ahead - ready();
        return detail::make(mxg_unflatten, flat.data(), words());
    }

    // Whatever bytes were read into an engine, these stay within it. The library then checks the rest.
    size_t ready() const { return static_cast<unsigned>(next_) < 0U - ahead ? 0 : static_cast<size_t>(-next_); }
    size_t words() const { return std::min<size_t>(words_, room); }
    int take_place() { return next_ = static_cast<int>(flat_[0]) - ahead; }

    // Out of line, so that operator() stays small.
#ifdef __GNUC__
    __attribute__((noinline))
#endif
    int refill() {
        flat_[0] = ahead;
        detail::check(mxg_flat_refill(flat_, words()));
        return take_place();
    }

    // The place of the next result, counted back from the end of the draws ahead.
    int next_ = 0;
    unsigned words_ = 0;
    uint64_t flat_[room] = {};
};

#if __cplusplus < 201703L
template <class Generator> constexpr uint64_t basic_engine<Generator>::default_seed;
template <class Generator> constexpr size_t basic_engine<Generator>::word_size;
template <class Generator> constexpr size_t basic_engine<Generator>::state_size;
#endif

// Defines an engine type: MXG_DEFINE_ENGINE(small, "mxg521-64");
#define MXG_DEFINE_ENGINE(type, generator) MXG_DEFINE_EXPANDED_ENGINE(type, generator)
#define MXG_DEFINE_EXPANDED_ENGINE(type, generator)                                               \
    struct type##_generator {                                                                     \
        static const char *name() { return generator; }                                           \
        static constexpr size_t state_size() { return ::mxg::detail::literal_words(#generator); } \
        static constexpr size_t state_room() {                                                    \
            return ::mxg::detail::literal_room(#generator, std::is_same<decltype(generator), std::nullptr_t>::value); \
        }                                                                                         \
    };                                                                                            \
    using type = ::mxg::basic_engine<type##_generator>

// `engine` is mxg19937-me, and stays so. New programs should take mxg19937_me2.
MXG_DEFINE_ENGINE(engine, nullptr);
MXG_DEFINE_ENGINE(mxg19937_64, "mxg19937-64");
MXG_DEFINE_ENGINE(mxg19937_me, "mxg19937-me");
MXG_DEFINE_ENGINE(mxg19937_me2, "mxg19937-me2");
MXG_DEFINE_ENGINE(mxg2281_me, "mxg2281-me");

} // namespace mxg

#endif
