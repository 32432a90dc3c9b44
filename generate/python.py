"""The methods of the Python classes, with their help and stubs."""

import subprocess
import sys
from dataclasses import replace

from .rows import ROOT, Parameter, Row
from .text import NOTICE, wrapped

RELEASED = "uniform normal exponential lognormal gamma beta chisquare standard_t poisson binomial"
"""`mxg.default_rng` has these. For all others its values are NumPy's, and stay so."""
NUMPY = """f geometric gumbel hypergeometric laplace logistic logseries negative_binomial
    noncentral_chisquare noncentral_f pareto power rayleigh triangular vonmises wald weibull zipf"""
BY_HAND = {
    "integers": "integers",
    "weighted": "choice",
    "multivariate_normal": "multivariate_normal",
    "multivariate_normal_factor": "multivariate_normal",
    "dirichlet": "dirichlet",
    "multinomial": "multinomial",
    "multivariate_hypergeometric": "multivariate_hypergeometric",
    "categorical": "categorical",
    "permuted": "permuted",
}
"""The method for each row that has habits of its own in NumPy."""
TYPES = {"Real": ("float64", "float"), "Integer": ("int64", "int"), "Bool": ("bool_", "bool")}


STANDARD = {
    "standard_normal": ("normal", [0.0, 1.0], "The density is exp(-x^2 / 2) / sqrt(2 pi)."),
    "standard_gamma": ("gamma", [1.0], "The density is in proportion to x^(shape - 1) exp(-x)."),
    "standard_cauchy": ("standard_t", [1.0], "The density is 1 / (pi (1 + x^2))."),
}
"""NumPy's names for rows whose last parameters are fixed, with those values and the formula."""


def shown(row: Row) -> list[Parameter]:
    """NumPy's Weibull distribution has no scale."""
    return row.parameters[: 1 if row.name == "weibull" else None]


def _standard(name: str, rows: list[Row]) -> Row:
    own, fixed, formula = STANDARD[name]
    row = next(row for row in rows if row.name == own)
    count = len(row.parameters) - len(fixed)
    call = f"{own}({', '.join([*row.names[:count], *(f'{x:g}' for x in fixed)])})"
    return replace(
        row,
        name=name,
        parameters=row.parameters[:count],
        summary=f"The values of `{call}`.",
        formula=formula,
        cases=[" ".join(row.cases[0].split()[:count])],
    )


def _head(row: Row, formals: list[str]) -> list[str]:
    """NumPy takes `dtype` and `out` by position where it has them."""
    return formals if row.name in ("standard_normal", "standard_gamma") else [*formals, "*"]


def _formals(row: Row, kind: str) -> list[str]:
    return [
        f"{p.name}: {kind}" + (f" = {p.default.replace('inf', 'np.inf')}" if p.default else "")
        for p in shown(row)
    ]


def _help(row: Row) -> str:
    def entry(name: str, text: str) -> str:
        return f"        {name}\n" + wrapped(text, " " * 12)

    rules = [f"{name} must be {rule}." for name, rule in row.joint_rules]
    broadcast = "Parameters may be arrays, which broadcast." * (row.is_numbers and bool(shown(row)))
    arguments = [str(x).replace("inf", "np.inf") for x in row.arguments(row.cases[0])]
    example = f"rng.{row.name}({', '.join([*arguments[: len(shown(row))], 'size=4'])})"
    return (
        '        """'
        + wrapped(row.summary, " " * 8, 96).lstrip()
        + "\n"
        + wrapped(" ".join([row.formula, *rules, broadcast]), " " * 8)
        + "\n        Parameters\n        ----------\n"
        + "".join(entry(p.name, f"{p.about} It must be {p.rule}.") for p in shown(row))
        + entry(
            "size", "The shape of the result. Without it, each set of parameters gives one value."
        )
        + (
            entry("dtype", "float64, or float32 for the same values rounded.")
            * (row.type == "Real")
        )
        + entry("out", "An array to fill and return, in place of a new one.")
        + "\n        Examples\n        --------\n        >>> rng = mxg.rng(42)\n"
        + f"        >>> len({example})\n        4\n"
        + '        """\n'
    )


def _method(row: Row) -> str:
    is_real, hidden = row.type == "Real", row.parameters[len(shown(row)) :]
    formals = _head(row, [*_formals(row, "ArrayLike"), "size: Size = None"])
    formals += ["dtype: DTypeLike = np.float64"] * is_real + ["out: Array | None = None"]
    head = f"    def {row.name}(self: Drawing, {', '.join(formals)}) -> Any:\n{_help(row)}"
    if row.is_numbers:
        own, fixed, _ = STANDARD.get(row.name, (row.name, [p.default for p in hidden], ""))
        marks = [f'"{p.name}"' for p in shown(row)] + list(map(str, fixed))
        return f'    @native("row", "{own}", {", ".join(marks)})\n{head}'
    ranks = {"Number": 0, "Vector": 1, "Matrix": 2}
    given = [
        f'ranked("{p.name}", {p.name}, {ranks[p.rank]}{", is_real=False" * (p.type != "Real")})'
        for p in row.parameters
    ]
    dtype = f'real_type("{row.name}", dtype)' if is_real else f"np.{TYPES[row.type][0]}"
    return (
        f"{head}        parameters = [{', '.join(given)}]\n"
        f'        return {"vectors" if row.length else "table"}(self, "{row.name}", '
        f"parameters, size, {dtype}, out)\n"
    )


def _overloads(row: Row) -> str:
    (stored, plain), is_real = TYPES[row.type], row.type == "Real"
    arrays = _head(row, [*_formals(row, "ArrayLike"), "size: Size = None"])
    forms = [([*arrays, *["dtype: _Double = ..."] * is_real], f"NDArray[np.{stored}]")]
    if is_real:
        required = "dtype: DTypeLike" if "*" in arrays else "dtype: DTypeLike = ..."
        forms.append(([*arrays, required], "NDArray[np.float32]"))
    forms = [([*formals, f"out: {array} | None = None"], array) for formals, array in forms]
    if not row.length:
        numbers = _formals(row, "_Real" if row.is_numbers else "ArrayLike")
        rest = [*["dtype: DTypeLike = ..."] * is_real, "out: None = None"]
        forms.insert(0, (_head(row, [*numbers, "size: None = None"]) + rest, plain))
    mark = "    @overload\n" * (len(forms) > 1)
    return "".join(
        f"{mark}    def {row.name}(self, {', '.join(formals)}) -> {result}: ...\n".replace(
            "-np.inf", "..."
        ).replace("np.inf", "...")
        for formals, result in forms
    )


def _classes(rows: list[Row]) -> list[tuple[str, str, list[Row]]]:
    known = [*RELEASED.split(), *NUMPY.split(), *BY_HAND]
    return [
        (
            "ReleasedMethods",
            "Those of every class.",
            [r for r in rows if r.name in RELEASED.split()]
            + [_standard(n, rows) for n in STANDARD],
        ),
        ("NumpyMethods", "The rest of NumPy's.", [r for r in rows if r.name in NUMPY.split()]),
        ("OwnMethods", "Those that `Rng` alone has.", [r for r in rows if r.name not in known]),
    ]


def _formatted(source: str, name: str) -> str:
    command = [sys.executable, "-m", "ruff", "format", "--stdin-filename", name]
    return subprocess.check_output(command, input=source, text=True, cwd=ROOT)


def methods(rows: list[Row]) -> str:
    classes = "".join(
        f'class {name}:\n    """{about}"""\n\n    __slots__ = ()\n\n' + "\n".join(map(_method, own))
        for name, about, own in _classes(rows)
    )
    source = f'''"""A method for each distribution.

{NOTICE}
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._arrays import Array, Drawing, Size
from ._convert import real_type
from ._methods_in_rust import native
from ._vectors import ranked, table, vectors

{classes}'''
    return _formatted(source, "_methods.py")


def stubs(rows: list[Row]) -> str:
    classes = "".join(
        f"class {name}:\n" + "".join(map(_overloads, own)) for name, _, own in _classes(rows)
    )
    source = f"""# {NOTICE}
# mypy: disable-error-code="overload-overlap"

from typing import Any, Literal, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._arrays import Size

_Real: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Double: TypeAlias = type[float | np.float64] | np.dtype[np.float64] | Literal["d", "f8", "float64"]

{classes}"""
    return _formatted(source, "_methods.pyi")
