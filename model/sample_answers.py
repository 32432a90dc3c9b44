"""The samplers' known answers."""

import copy
import struct
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import tee

from . import generators, samplers

COUNT = 5000
"""Enough values to meet the ziggurats' wedges and several rounds of each rejection."""
CASES: dict[str, list[tuple[float, ...]]] = {
    "uniform": [(0.0, 1.0), (-2.5, 7.0), (1.0, 1.0000000000000002), (-1.5e308, 1.7e308)],
    "normal": [(0.0, 1.0), (-3.0, 0.25)],
    "exponential": [(1.0,), (40.0,)],
    "lognormal": [(0.0, 1.0), (-700.0, 20.0)],
    "gamma": [(2.5, 1.0), (1.0, 3.0), (0.999, 1.0), (0.002, 1.0), (3000.0, 0.5), (1e300, 1.0)],
    "beta": [(2.0, 5.0), (0.5, 3.0), (0.001, 0.003)],
    "chisquare": [(1.0,), (7.0,)],
    "standard_t": [(1.0,), (5.0,)],
    "integers": [(0, 1000), (-5, 6), (0, 2**32), (0, 2**32 + 1), (-(2**63), 2**63)],
    "poisson": [(0.3,), (10.0,), (31.99,), (32.0,), (1234.5,), (1e16,)],
    "binomial": [(20, 0.3), (63, 0.5), (64, 0.5), (1000, 0.9), (20_000_000, 3e-10), (2**62, 0.25)],
    "weighted": [(3.0, 0.0, 1.0, 0.25, 1e-3)],
    "permutation": [(10,), (5001,), (70_000,)],
    "choice": [(10, 10), (6000, 5000), (50_000, 5000), (2**32 + 2500, 5000), (2**62, 5000)],
}


@cache
def _start(generator: str) -> Iterator[int]:
    """It is never advanced, so it keeps the draws that its copies make."""
    draws = generators.draws(generator, 42)
    if generators.DESIGNS[generator].w == 32:
        return tee(low | high << 32 for low, high in zip(draws, draws, strict=True))[0]
    return tee(draws)[0]


def seeded_draws(generator: str = "mxg19937-me2") -> Iterator[int]:
    """The 64-bit draws of seed 42."""
    return copy.copy(_start(generator))


def digest_of(values: Sequence[float]) -> str:
    digest = 0
    for value in values:
        bits = (
            struct.unpack("<Q", struct.pack("<d", value))[0] if isinstance(value, float) else value
        )
        digest = samplers.mix(digest ^ bits % 2**64, 1)
    return f"{digest:016x}"


def _answer(
    name: str, parameters: tuple[float, ...], generator: str, count: int
) -> dict[str, object]:
    sampler, draws = getattr(samplers, name), seeded_draws(generator)
    if name in ("permutation", "choice"):
        values = sampler(draws, *parameters)
    else:
        values = [sampler(draws, *parameters) for _ in range(count)]
    return {
        "sampler": name,
        "parameters": [str(parameter) for parameter in parameters],
        "generator": generator,
        "seed": "42",
        "count": len(values),
        "first": [str(value) for value in values[:4]],
        "digest": digest_of(values),
        "next_draw": f"{next(draws):016x}",
    }


def known_answers() -> list[dict[str, object]]:
    """`digest` folds the bits of every value v, from 0 on, as mix(digest ^ v, 1)."""
    narrow = "mxg521-32:10,11,15,14,11:136,328"
    return [
        *(
            _answer(name, case, "mxg19937-me2", COUNT)
            for name, cases in CASES.items()
            for case in cases
        ),
        # Enough for the tails too.
        _answer("normal", (0.0, 1.0), "mxg19937-me", 20 * COUNT),
        _answer("exponential", (1.0,), "mxg19937-me", 20 * COUNT),
        _answer("gamma", (2.5, 1.0), narrow, COUNT),
    ]
