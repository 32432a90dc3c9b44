"""The manual's table of distributions."""

from . import cpp, python, r
from .rows import Row
from .text import NOTICE

RUST = {
    "lognormal": "LogNormal",
    "chisquare": "ChiSquare",
    "f": "FisherF",
    "logseries": "LogSeries",
    "noncentral_chisquare": "NoncentralChiSquare",
    "vonmises": "VonMises",
    "multivariate_normal_factor": "MultivariateNormal::from_factor",
}
"""Other types have the row's name in camel case."""


def _line(row: Row) -> str:
    defaults = [
        p.name + (f"={p.default.removesuffix('.0')}" if p.default else "") for p in row.parameters
    ]
    names = [
        python.BY_HAND.get(row.name, row.name),
        r.DROP_INS.get(row.name, "mxg_sample"),
        cpp.class_name(row).removesuffix("_distribution"),
        RUST.get(row.name, row.name.title().replace("_", "")),
    ]
    cells = [
        f"`{row.name}({', '.join(defaults)})`",
        row.summary,
        row.draws,
        *(f"`{name}`" for name in names),
    ]
    return f"| {' | '.join(cells)} |\n"


def page(rows: list[Row]) -> str:
    lines = "".join(map(_line, sorted(rows, key=lambda row: row.name)))
    return f"""\
<!-- {NOTICE} -->
# The table of distributions

The first column has the name and the parameters, with their defaults. The command takes that name,
as in `mxg sample gamma 2.5`. C puts `mxg_fill_` before it, and Fortran `mxg_`. In C,
`mxg_fill_integers` ends in a type, such as `_i32`. Add `_distribution` to the name in the C++
column. The Python column has the methods of `mxg.rng`.

The third column has the [draws](distributions.md#draws) that one value takes. Some languages have
[habits of their own](distributions.md#habits-of-each-language).

| distribution | values | draws | Python | R | C++ | Rust |
|---|---|---|---|---|---|---|
{lines}"""
