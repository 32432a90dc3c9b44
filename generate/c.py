"""The constants and typed functions of `mxg/catalogue.h`."""

from .rows import Parameter, Row
from .text import NOTICE, listed, wrapped

IN_MXG_REAL = 8
"""The first rows have their constants in mxg.h."""
IN_LIBRARY = 12
"""The first rows have their functions there too."""
VALUES = {
    "Real": ("double", "DOUBLES"),
    "Integer": ("uint64_t", "INT64S"),
    "Bool": ("bool", "BOOLS"),
}


def _formals(p: Parameter) -> list[str]:
    kind = "double" if p.type == "Real" else "int64_t"
    sizes = {"Number": [], "Vector": ["length"], "Matrix": ["rows", "columns"]}[p.rank]
    first = f"const {kind} *{p.name}" if sizes else f"{kind} {p.name}"
    return [first, *(f"size_t {p.name}_{size}" for size in sizes)]


def _argument(p: Parameter) -> str:
    start = f"&{p.name}" if p.rank == "Number" else p.name
    shape = {
        "Number": "1, 0",
        "Vector": f"{p.name}_length, 0",
        "Matrix": f"{p.name}_rows * {p.name}_columns, {p.name}_columns",
    }[p.rank]
    return f"{{{start}, NULL, {shape}}}" if p.type == "Real" else f"{{NULL, {start}, {shape}}}"


def _function(row: Row) -> str:
    kind, element = VALUES[row.type]
    formals = [formal for p in row.parameters for formal in _formals(p)]
    about = row.summary + (f" The length of a vector is {row.length}." if row.length else "")
    start = f"static inline mxg_status mxg_fill_{row.name}("
    call = f"rng, MXG_{row.name.upper()}, given, {len(row.parameters)}, MXG_{element}, out, count"
    return (
        wrapped(about, "// ")
        + listed(start, ["mxg_rng *rng", f"{kind} *out", "size_t count", *formals], ") {")
        + listed("    const mxg_argument given[] = {", list(map(_argument, row.parameters)), "};")
        + f"    return mxg_sample({call});\n}}\n"
    )


def header(rows: list[Row]) -> str:
    constants = "".join(
        f"    MXG_{row.name.upper()} = {row.number},\n" for row in rows[IN_MXG_REAL:]
    )
    functions = "\n".join(map(_function, rows[IN_LIBRARY:]))
    return f"""\
// A constant and a function for each further distribution. Include <mxg.h>, not this file.
// {NOTICE}
//
// Each function fills the `count` elements of `out`. Vectors lie one after another, and so do the
// rows of a matrix.
#ifndef MXG_CATALOGUE_H
#define MXG_CATALOGUE_H

#include "../mxg.h"

// With those of mxg_real, these are the values of `which` for mxg_sample() and mxg_sampler_new().
enum {{
{constants}}};

{functions}
#endif
"""
