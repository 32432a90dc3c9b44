"""Known answers for every case of every row of the catalogue."""

from collections.abc import Sequence
from typing import Any

from generate.rows import Row, rows

from . import distributions, samplers, vectors
from .sample_answers import digest_of, seeded_draws

COUNT = 1000
EXTREMES = {
    "beta": ["1e-310 1e-310"],
    "gamma": ["0.002 1", "2.5 1e-310"],
    "normal": ["0 1e-310", "-1e308 1e308"],
    "uniform": ["0 1e-310"],
    "hypergeometric": ["1000000000000000 1000000000000000 1000000000"],
    "negative_binomial": ["100 1e-15"],
    "geometric": ["1e-300"],
    "zipf": ["1.0000000000001", "1e4"],
    "vonmises": ["0 1e15"],
    "f": ["1.7976931348623157e308 1.7976931348623157e308"],
    "truncated_normal": ["0 1 1 1.000000000001", "0 1e308 -8e307 1.2e308"],
    "dirichlet": ["1e-4,0,1e-4,1e-4"],
    "multinomial": ["7 0.5,0.5,0"],
    "multivariate_normal": [
        "0,0;5,-5 1,0;0,4",
        "0,0,1,2 1,2,3e-9,1;2,4,0,2;3e-9,0,-1e-16,0;1,2,0,3",
    ],
}
"""Cases that no test of fit can judge."""
CHOICES = [("1,1e-320,1e-315", 3), ("3,0,1,0.25,1e308", 4), (",".join(map(str, range(99))), 20)]


def _value(row: Row, draws: samplers.Draws, arguments: list[Any]) -> Sequence[float]:
    if row.name == "integers":
        arguments = [arguments[0], arguments[1] + 1]
    elif row.name == "weighted":
        arguments = arguments[0]
    module = next(m for m in (samplers, distributions, vectors) if hasattr(m, row.name))
    value = getattr(module, row.name)(draws, *arguments)
    return value if isinstance(value, list) else [value]


def known_answers() -> str:
    """They come from mxg19937-me2 with seed 42."""
    lines = ["name\tcase\tcount\tdigest\tnext_draw\n"]

    def record(name: str, case: str, count: int, values: Sequence[float]) -> None:
        lines.append(f"{name}\t{case}\t{count}\t{digest_of(values)}\t{next(draws):016x}\n")

    for row in rows():
        for case in row.cases + EXTREMES.get(row.name, []):
            draws, arguments = seeded_draws(), row.arguments(case)
            values = [x for _ in range(COUNT) for x in _value(row, draws, arguments)]
            record(row.name, case, COUNT, values)
    for case, size in CHOICES:
        draws, weights = seeded_draws(), list(map(float, case.split(",")))
        record("weighted_choice", case, size, vectors.weighted_choice(draws, weights, size))
    return "".join(lines)
