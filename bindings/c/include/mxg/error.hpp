// Errors. Include <mxg.hpp>, not this file.
#ifndef MXG_ERROR_HPP
#define MXG_ERROR_HPP

#include <mxg.h>

#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>

namespace mxg {

// Thrown where the C interface returns an error. In a program without exceptions, the message is
// printed and the program aborts, as with the standard library.
class error : public std::runtime_error {
public:
    error(mxg_status status, const std::string &message) : std::runtime_error(message), status_(status) {}
    mxg_status status() const noexcept { return status_; }

private:
    mxg_status status_;
};

namespace detail {

// The linker keeps one copy of each inline function, from whichever unit it meets first. So fail() must be
// the same with exceptions and without, and each unit that has them lends it the means to throw.
using thrower = void (*)(mxg_status, const char *);

inline thrower &lent_thrower() {
    static thrower lent = nullptr;
    return lent;
}

#if defined(__cpp_exceptions) || defined(__EXCEPTIONS) || defined(_CPPUNWIND)
inline void throw_error(mxg_status status, const char *message) { throw error(status, message); }
static const thrower this_unit_throws = lent_thrower() = throw_error;
#endif

[[noreturn]] inline void fail(mxg_status status, const char *message) {
    if (const thrower lent = lent_thrower()) lent(status, message);
    std::fprintf(stderr, "mxg: error %d: %s\n", static_cast<int>(status), message);
    std::abort();
}

inline void check(mxg_status status) {
    if (status != MXG_OK) fail(status, mxg_last_error());
}

} // namespace detail
} // namespace mxg

#endif
