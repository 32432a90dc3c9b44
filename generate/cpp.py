"""The classes of `mxg/distributions.hpp`."""

from dataclasses import dataclass, field

from .rows import Parameter, Row
from .text import NOTICE, listed, wrapped


@dataclass(frozen=True)
class Dialect:
    """How a class differs from its row."""

    name: str
    parameters: str = ""
    """Their declarations, with the defaults."""
    method: str = "prepared_method"
    overflows: str = "true"
    """Whether a value can be infinite. Where `<random>` has no namesake, the bounds say so."""
    words: list[str] = field(default_factory=list)
    support: tuple[str, str] | None = None
    offset: int = 0
    summary: str = ""


DIALECTS = {
    "uniform": Dialect("uniform_real", "T a = 0, T b = 1", "uniform_real_method"),
    "integers": Dialect(
        "uniform_int", "T a = 0, T b = std::numeric_limits<T>::max()", "uniform_int_method"
    ),
    "bernoulli": Dialect("bernoulli", "double p = 0.5", "bernoulli_method"),
    "normal": Dialect(
        "normal",
        "T mean = 0, T stddev = 1",
        "normal_method",
        "std::max(std::abs(mean()), stddev()) > largest<T>() / 32",
    ),
    "exponential": Dialect(
        "exponential",
        "T lambda = 1",
        "exponential_method",
        "lambda() < 64 / largest<T>()",
        ["scale_word(widened(lambda()))"],
        summary="Exponential values with rate `lambda`.",
    ),
    "lognormal": Dialect(
        "lognormal", "T m = 0, T s = 1", overflows="m() / 16 + s() > std::log(largest<T>()) / 16"
    ),
    "gamma": Dialect(
        "gamma", "T alpha = 1, T beta = 1", overflows="beta() > largest<T>() / 2 / (alpha() + 512)"
    ),
    "beta": Dialect("beta", "T a = 1, T b = 1"),
    "chisquare": Dialect("chi_squared", "T n = 1", overflows="n() > largest<T>() / 4"),
    "standard_t": Dialect("student_t", "T n = 1", overflows="n() < 1"),
    "poisson": Dialect("poisson", "double mean = 1", "poisson_method"),
    "binomial": Dialect("binomial", "T t = 1, double p = 0.5"),
    "cauchy": Dialect("cauchy", "T a = 0, T b = 1"),
    "f": Dialect("fisher_f", "T m = 1, T n = 1"),
    "geometric": Dialect(
        "geometric",
        "double p = 0.5",
        "geometric_method",
        support=("0", "inf"),
        offset=1,
        summary="The failures before the first success.",
    ),
    "gumbel": Dialect("extreme_value", "T a = 0, T b = 1"),
    "negative_binomial": Dialect(
        "negative_binomial", "T k = 1, double p = 0.5", words=["word(widened(k()))", "word(p())"]
    ),
    "weibull": Dialect("weibull", "T a = 1, T b = 1"),
}
BY_HAND = {
    "weighted": "discrete_distribution",
    "piecewise_constant": "piecewise_constant_distribution",
    "piecewise_linear": "piecewise_linear_distribution",
}


def class_name(row: Row) -> str:
    name = DIALECTS[row.name].name if row.name in DIALECTS else row.name
    return BY_HAND.get(row.name, f"{name}_distribution")


def _declared(row: Row, p: Parameter) -> str:
    kind = "T" if p.type == row.type else "double"
    default = (p.default or "").replace("inf", "std::numeric_limits<T>::infinity()")
    return f"{kind} {p.name}" + (f" = {default.removesuffix('.0')}" if default else "")


def _bound(row: Row, dialect: Dialect, text: str, names: list[str]) -> str:
    sign, text = ("-", text[1:]) if text.startswith("-") else ("", text)
    if text in row.names:
        return f"{names[row.names.index(text)]}()"
    if text == "inf" and row.type == "Real":
        return f"{sign}unbounded<T>({dialect.overflows})"
    constants = {"inf": "std::numeric_limits<T>::max()", "pi": "static_cast<T>(3.141592653589793)"}
    return "true" if (row.type, text) == ("Bool", "1") else sign + constants.get(text, text)


def _numbers(row: Row) -> str:
    dialect, title = DIALECTS.get(row.name, Dialect(row.name)), class_name(row)
    formals = [_declared(row, p) for p in row.parameters]
    formals = dialect.parameters.split(", ") if dialect.parameters else formals
    kinds, names = ([formal.split()[i] for formal in formals] for i in (0, 1))
    given, first = ", ".join(names), formals[0].split(" = ")[0]
    words = dialect.words or [f"word({name}())" for name in names]
    least, greatest = (_bound(row, dialect, text, names) for text in dialect.support or row.support)
    law, pairs = (
        f"{dialect.name}_law",
        [f'{{"{a}", "{b}"}}' for a, b in zip(row.names, names, strict=True)],
    )
    value = "bool" if row.type == "Bool" else "T"
    template = (
        ""
        if row.type == "Bool"
        else f"template <class T = {'double' if row.type == 'Real' else 'int'}>\n"
    )
    method = f"detail::{dialect.method}<detail::{law}<{value}>>"
    base = f"detail::distribution<{title}{'<T>' if template else ''}, {method}>"
    shape = f"MXG_{row.name.upper()}, {row.most_draws}, {dialect.offset}"
    examples = ", ".join(
        f"static_cast<{kind}>({text})"
        for kind, text in zip(kinds, row.cases[0].split(), strict=True)
    )
    about = dialect.summary or row.summary
    for old, new in zip(row.names, names, strict=True):
        about = about.replace(f"`{old}`", f"`{new}`")
    return (
        f"namespace detail {{\n"
        f"template <class T> struct {law} : "
        f"{row.type.lower()}_law<T, {shape}, {', '.join(kinds)}> {{\n"
        + ("" if "=" in formals[0] else f"    {law}() : {law}({examples}) {{}}\n")
        + listed(f"    explicit {law}(", formals, ")")
        + f"        : {law}::{row.type.lower()}_law({given}) {{}}\n"
        + "".join(
            f"    {kind} {name}() const {{ return std::get<{i}>(this->values); }}\n"
            for i, (kind, name) in enumerate(zip(kinds, names, strict=True))
        )
        + f"    T min() const {{ return {'false' if row.type == 'Bool' else least}; }}\n"
        f"    T max() const {{ return {greatest}; }}\n"
        + listed(f"    word_list<{len(words)}> words() const {{ return {{{{", words, "}}; }")
        + listed(
            f'    [[noreturn]] static void refuse() {{ refuse_as("{title}", {{', pairs, "}); }"
        )
        + "};\n} // namespace detail\n\n"
        + wrapped(about, "// ")
        + f"{template}class {title}\n    : public {base} {{\n"
        f"    using base = {base};\n\npublic:\n"
        f"    using {'typename ' if template else ''}base::param_type;\n"
        f"    {title}() = default;\n"
        f"    explicit {title}(const param_type &parameters) : base(parameters) {{}}\n"
        + listed(f"    explicit {title}(", [first, *formals[1:]], ")")
        + f"        : base(param_type({given})) {{}}\n"
        + "".join(
            f"    {kind} {name}() const {{ return this->method().{name}(); }}\n"
            for kind, name in zip(kinds, names, strict=True)
        )
        + "};\n"
    )


def _vectors(row: Row) -> str:
    def formal(p: Parameter) -> str:
        kind = "double" if p.type == "Real" else "int64_t"
        if p.rank == "Number":
            return f"{kind} {p.name}"
        matrix = p.rank == "Matrix" and p.name != "mean"
        return f"const std::vector<{f'std::vector<{kind}>' if matrix else kind}> &{p.name}"

    title, base = class_name(row), "detail::vector_distribution<T>"
    given = ", ".join(f"detail::argument({name})" for name in row.names)
    return (
        wrapped(row.summary, "// ")
        + f"template <class T = {'double' if row.type == 'Real' else 'int'}> "
        f"class {title} : public {base} {{\n"
        f"    static_assert({'' if row.type == 'Real' else '!'}std::is_floating_point<T>::value, "
        f'"this distribution has {row.type.lower()} values");\n\npublic:\n'
        + listed(f"    explicit {title}(", list(map(formal, row.parameters)), ")")
        + f"        : {base}(MXG_{row.name.upper()}, {{{given}}}) {{}}\n}};\n"
    )


def header(rows: list[Row]) -> str:
    classes = "\n".join(
        _numbers(row) if row.is_numbers else _vectors(row)
        for row in rows
        if row.name not in BY_HAND
    )
    return f"""\
// The distributions. Include <mxg.hpp>, not this file.
// {NOTICE}
//
// Each has the interface of its namesake in <random>, takes any uniform random bit generator, and
// keeps no state. With an mxg engine its values are those of every other language. Each also has
// fill(generator, out, count), which gives the values of that many calls, several times as fast.
// A bad parameter throws mxg::error from the constructor.
#ifndef MXG_DISTRIBUTIONS_HPP
#define MXG_DISTRIBUTIONS_HPP

#include "methods.hpp"
#include "shuffle.hpp"
#include "tables.hpp"

namespace mxg {{

{classes}
}} // namespace mxg

#endif
"""


def constants(values: dict[str, int]) -> str:
    lines = "".join(f"constexpr uint64_t {name} = {value:#x};\n" for name, value in values.items())
    return f"""\
// The library's constants that the inlined paths need. Include <mxg.hpp>, not this file.
// {NOTICE}
#ifndef MXG_CONSTANTS_HPP
#define MXG_CONSTANTS_HPP

#include <cstdint>

namespace mxg {{
namespace detail {{

{lines}
}} // namespace detail
}} // namespace mxg

#endif
"""
