"""The Python package beside NumPy and randompack. Prints the best nanoseconds as lines of JSON.

The cases take turns, which evens out drift. Each call makes a new array, as ordinary code does.
"""

import json
import timeit
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
import randompack
import scipy.stats

import mxg

COUNT = 20_000
Cases = list[tuple[str, str, Callable[[], object]]]
Work = Callable[[Any], object]

SPREAD = np.random.default_rng(2).random(COUNT)
NINE, TWENTY, BYTE, BOUNDS = 9 * SPREAD, 20 * SPREAD, 255 * SPREAD, (1 + 999 * SPREAD).astype(int)
SHARES = np.arange(1, 1001) / 500_500
FILLS: dict[str, tuple[Work, Work | None]] = {
    "uniform": (lambda r: r.random(COUNT), lambda r: r.unif(COUNT)),
    "normal": (lambda r: r.normal(size=COUNT), lambda r: r.normal(COUNT)),
    "exponential": (lambda r: r.exponential(size=COUNT), lambda r: r.exp(COUNT)),
    "lognormal": (lambda r: r.lognormal(size=COUNT), lambda r: r.lognormal(COUNT)),
    "gamma(2.5)": (lambda r: r.gamma(2.5, size=COUNT), lambda r: r.gamma(COUNT, shape=2.5)),
    "gamma(0.5)": (lambda r: r.gamma(0.5, size=COUNT), lambda r: r.gamma(COUNT, shape=0.5)),
    "beta(2, 5)": (lambda r: r.beta(2, 5, COUNT), lambda r: r.beta(COUNT, a=2, b=5)),
    "beta(0.5, 0.5)": (lambda r: r.beta(0.5, 0.5, COUNT), lambda r: r.beta(COUNT, a=0.5, b=0.5)),
    "chisquare(5)": (lambda r: r.chisquare(5, COUNT), lambda r: r.chi2(COUNT, nu=5)),
    "standard_t(5)": (lambda r: r.standard_t(5, COUNT), lambda r: r.t(COUNT, nu=5)),
    "integers below 1000": (
        lambda r: r.integers(1000, size=COUNT),
        lambda r: r.int(0, 999, size=COUNT),
    ),
    "integers below 2^40": (
        lambda r: r.integers(2**40, size=COUNT),
        lambda r: r.int(0, 2**40 - 1, size=COUNT),
    ),
    "Poisson(10)": (lambda r: r.poisson(10, COUNT), None),
    "Poisson(1000)": (lambda r: r.poisson(1000, COUNT), None),
    "binomial(20, 0.3)": (lambda r: r.binomial(20, 0.3, COUNT), None),
    "binomial(1000, 0.3)": (lambda r: r.binomial(1000, 0.3, COUNT), None),
    "weighted, of 1000": (lambda r: r.choice(1000, COUNT, p=SHARES), None),
    "permutation": (lambda r: r.permutation(COUNT), lambda r: r.perm(COUNT)),
    "distinct, of 10^9": (
        lambda r: r.choice(10**9, COUNT, replace=False),
        lambda r: r.sample(10**9, COUNT),
    ),
    "uniform, each its own": (lambda r: r.uniform(NINE, TWENTY), None),
    "normal, each its own": (lambda r: r.normal(NINE, NINE), None),
    "exponential, each its own": (lambda r: r.exponential(NINE), None),
    "gamma, each up to 9": (lambda r: r.gamma(NINE), None),
    "integers, each up to 1000": (lambda r: r.integers(BOUNDS), None),
    "Poisson, each up to 20": (lambda r: r.poisson(TWENTY), None),
    "Poisson, each up to 255": (lambda r: r.poisson(BYTE), None),
    "binomial(100), each its p": (lambda r: r.binomial(100, SPREAD), None),
}
TEN, CARDS = np.arange(1.0, 11), list(range(10))
CALLS = [
    "random()",
    "random(10)",
    "normal()",
    "standard_normal(10)",
    "exponential()",
    "gamma(2.5, size=10)",
    "beta(2, 5)",
    "integers(1000)",
    "poisson(10)",
    "poisson(1000, 10)",
    "binomial(20, 0.3, 10)",
    "poisson(TEN)",
    "normal(0, TEN, 10)",
    "normal([1, 2], 1, (5, 2))",
    "integers(9, size=10, dtype='u1')",
    "random(10, 'f4')",
    "choice(2, 10, p=[0.3, 0.7])",
    "shuffle(TEN)",
    "permutation(TEN)",
    "choice(TEN)",
    "choice(100, 10, replace=False)",
    "permutation(10)",
    "shuffle(CARDS)",
    "bytes(10)",
]
DATA = np.random.default_rng(3).normal(size=1000)
PROGRAMS: dict[str, Work] = {
    "a Brownian path of 10^6 steps": lambda r: r.normal(0, 1e-3, 10**6).cumsum(),
    "a bootstrap: 1000 means of 1000": lambda r: r.choice(DATA, (1000, 1000)).mean(axis=1).std(),
    "`scipy.stats.gamma.rvs`, 10^6": lambda r: scipy.stats.gamma.rvs(
        2.5, size=10**6, random_state=r
    ),
}


def measure(cases: Cases, rounds: int, number: int, values: int) -> None:
    """Several cases may share a name, as randompack's engines do. The best counts."""
    best: dict[tuple[str, str], float] = {}
    for _ in range(rounds):
        for work, who, run in cases:
            run()
            seconds = timeit.timeit(run, number=number) / number
            best[work, who] = min(best.get((work, who), seconds), seconds)
    for (work, who), seconds in best.items():
        print(json.dumps({"work": work, "who": who, "ns": round(1e9 * seconds / values, 4)}))


def main() -> None:
    both = {"Python": mxg.default_rng(1), "NumPy": np.random.default_rng(1)}
    engines = [randompack.Rng(name) for name in ("x256++simd", "x256**simd", "sfc64simd")]
    fills: Cases = []
    for work, (usual, theirs) in FILLS.items():
        fills += [(work, who, partial(usual, rng)) for who, rng in both.items()]
        fills += [(work, "randompack", partial(theirs, engine)) for engine in engines if theirs]
    measure(fills, 40, 10, COUNT)

    calls: Cases = [
        (f"`{call}`", who, eval(f"lambda: rng.{call}", globals() | {"rng": rng}))
        for call in CALLS
        for who, rng in both.items()
    ]
    calls.append(("`random()`", "MXG", eval("lambda: bits.random()", {"bits": mxg.MXG(1)})))
    measure(calls, 100, 100, 1)
    measure(
        [
            (work, who, partial(run, rng))
            for work, run in PROGRAMS.items()
            for who, rng in both.items()
        ],
        30,
        1,
        1,
    )

    out = np.ones(1 << 25)
    fill = {"one": mxg.default_rng(1).normal, "all": mxg.default_rng(1, workers=-1).normal}
    measure(
        [
            (
                "256 MiB",
                f"normals in Python, {cores} core{'s' * (cores == 'all')}",
                partial(run, out=out),
            )
            for cores, run in fill.items()
        ],
        20,
        1,
        out.size,
    )


if __name__ == "__main__":
    main()
