"""Every method at every size, beside what it replaces: NumPy's two classes, and `random`."""

import pickle
import random
from typing import Any

import numpy as np
from timing import Cases, call, measure

import mxg
from generate.rows import rows

SIZES = None, 1, 10, 1000, 20_000, 10**7
NAMES: dict[str, Any] = {
    "np": np,
    "pickle": pickle,
    "TEN": np.arange(1.0, 11),
    "SHARES": np.arange(1, 11) / 55,
    "MANY": np.full(100_000, 1e-5),
    "COV": 0.5 ** abs(np.arange(3) - np.arange(3)[:, None]),
    "CARDS": list(range(52)),
    "FRAME": np.ones((10_000, 784), np.float32),
    "TALL": np.ones((1_000_000, 4)),
    "K": np.int64(10),
    "X": np.float32(2.5),
}

# `n` is the size. The rows of the catalogue add one call each.
SIZED = [
    "random(n)",
    "random(n, 'f4')",
    "standard_normal(n)",
    "standard_exponential(n)",
    "standard_gamma(2.5, n)",
    "standard_cauchy(n)",
    "poisson(1000, n)",
    "binomial(1000, 0.3, n)",
    "integers(1000, size=n)",
    "integers(0, 1e6, n)",
    "integers(K, size=n)",
    "integers(2, size=n, dtype=bool)",
    "integers(9, size=n, dtype='u1')",
    "normal(X, X, n)",
    "choice(1000, n)",
    "choice(TEN, n)",
    "choice(TALL[:, 0], n)",
    "choice(10, n, p=SHARES)",
    "choice(100_000, n, p=MANY)",
    "choice(10**8, n, replace=False)",
    "multivariate_normal(TEN[:3], COV, n)",
    "dirichlet(TEN[:3], n)",
    "multinomial(20, [0.2, 0.3, 0.5], n)",
    "multivariate_hypergeometric([16, 8, 4], 6, n)",
]
# `a` is an array of that size. These have no call without one.
SHAPED = [
    "bytes(n)",
    "random(np.int64(n))",
    "permutation(n)",
    "permutation(a)",
    "shuffle(a)",
    "shuffle(a[::-1])",
    "permuted(a)",
    "normal(a, 1)",
    "normal(0, a[::-1], n)",
    "gamma(a)",
    "poisson(a)",
    "binomial(20, a)",
    "integers(k)",
    "uniform([0, 0], [1, 2], (n, 2))",
]
OTHERS = [
    "r.permutation(FRAME, axis=1)",
    "r.permutation(FRAME)",
    "r.permuted(FRAME, axis=1)",
    "r.shuffle(FRAME.T)",
    "r.shuffle(CARDS)",
    "r.choice(100_000, 5, replace=False, p=MANY)",
    "new(42)",
    "r.spawn(1000)",
    "pickle.loads(pickle.dumps(r))",
    "r.bit_generator.jumped()",
]
LEGACY = ["rand()", "randn()", "randint(1000)", "rand(1000)", "randn(10**6)", "choice(TEN)"]
STANDARD = [
    "random()",
    "uniform(1, 2)",
    "gauss(0, 1)",
    "expovariate(2)",
    "randrange(1000)",
    "randint(1, 6)",
    "choice(CARDS)",
    "choices(CARDS, k=10)",
    "choices(CARDS, CARDS, k=10)",
    "sample(CARDS, 5)",
    "shuffle(CARDS)",
]


def of_rows() -> list[str]:
    return [
        f"{row.name}({', '.join(row.cases[0].split()[: 1 if row.name == 'weibull' else None])}, n)"
        for row in rows()
        if row.is_numbers and hasattr(np.random.Generator, row.name) and row.name != "integers"
    ]


def pair(work: str, code: str, ours: Any, theirs: Any, **names: Any) -> Cases:
    """`ours` and `theirs` make a generator from a seed."""
    return [
        (work, who, call(code, NAMES | names | {"r": new(1), "new": new}))
        for who, new in (("mxg", ours), ("peer", theirs))
    ]


def main() -> None:
    both = mxg.rng, np.random.default_rng
    for n in SIZES:
        a = np.linspace(0.1, 0.9, n or 0)
        for code in of_rows() + SIZED + (SHAPED if n else []):
            cases = pair(code, f"r.{code}", *both, n=n, a=a, k=(1000 * a).astype(int))
            measure(f"size {n}", cases, 2 if n == 10**7 else 12)
    for code in OTHERS:
        measure("other calls", pair(code.removeprefix("r."), code, *both), 7)
    for code in LEGACY:
        measure("RandomState", pair(code, f"r.{code}", mxg.RandomState, np.random.RandomState), 30)
    for code in STANDARD:
        measure("Random", pair(code, f"r.{code}", mxg.Random, random.Random), 60)


if __name__ == "__main__":
    main()
