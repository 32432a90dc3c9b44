"""Compiled loops, beside numba on NumPy's generator."""

import math
from timeit import Timer
from typing import Any

import numba
import numpy as np
from timing import Cases, measure

import mxg

N = 20_000
X = np.empty(N)


def loop(call: str) -> Any:
    names: dict[str, Any] = {"mxg": mxg, "by_hand": by_hand}
    exec(f"def loop(rng, t, x):\n    for i in range(len(x)):\n        x[i] = {call}", names)
    return numba.njit(names["loop"])


@numba.njit
def mix(z: Any) -> Any:
    z = z + np.uint64(0x9E3779B97F4A7C15)
    z = (z ^ z >> np.uint64(30)) * np.uint64(0xBF58476D1CE4E5B9)
    z = (z ^ z >> np.uint64(27)) * np.uint64(0x94D049BB133111EB)
    return z ^ z >> np.uint64(31)


@numba.njit
def by_hand(t: int, i: int) -> float:
    first = mix(mix(np.uint64(t)) ^ np.uint64(i))
    u, v = (first >> np.uint64(11)) * 2.0**-53, (mix(first) >> np.uint64(11)) * 2.0**-53
    return math.sqrt(-2 * math.log(1 - u)) * math.cos(2 * math.pi * v)


def bound(function: Any, rng: Any) -> Timer:
    function(rng, 1, X)
    return Timer(lambda: function(rng, 1, X))


sources = {"mxg": mxg.numba.wrap(mxg.rng(1)), "NumPy": np.random.default_rng(1)}
cases: Cases = []
for call in (
    "random()",
    "normal()",
    "exponential()",
    "gamma(2.5)",
    "poisson(10)",
    "integers(0, 1000)",
):
    compiled = loop(f"rng.{call}")
    cases += [(call, who, bound(compiled, rng)) for who, rng in sources.items()]
keyed = {"mxg": 'mxg.keyed(42, "kick", t, i).normal()', "SplitMix64 by hand": "by_hand(t, i)"}
cases += [("a keyed normal", who, bound(loop(call), 0)) for who, call in keyed.items()]
measure("numba", cases, 100, N)
