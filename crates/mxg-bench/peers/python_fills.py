"""Arrays from `mxg.rng`, beside NumPy, MKL, randompack and SciPy.

Each call makes a new array, as ordinary code does. Every row of the catalogue is timed.
"""

from typing import Any

import mkl_random
import numpy as np
import randompack
import scipy.stats
from timing import Cases, call, measure

import mxg
from generate.rows import rows

N = 20_000
INEXACT = "MKL, inexact"
SPREAD = np.random.default_rng(2).random(N)
WEIGHTS = np.random.default_rng(3).dirichlet(np.ones(10), N)
NAMES: dict[str, Any] = {
    "np": np,
    "stats": scipy.stats,
    "N": N,
    "SPREAD": SPREAD,
    "ABOVE": SPREAD + 2,
    "NINE": 9 * SPREAD,
    "TWENTY": 20 * SPREAD,
    "BYTE": 255 * SPREAD,
    "BOUNDS": (1 + 999 * SPREAD).astype(int),
    "SHARES": np.arange(1, 1001) / 500_500,
    "WEIGHTS": WEIGHTS,
    "TEN": np.arange(1, 11) / 55,
    "DATA": np.random.default_rng(4).normal(size=1000),
} | {f"COV{n}": 0.5 ** abs(np.arange(n) - np.arange(n)[:, None]) for n in (10, 300)}


def both_methods(given: str) -> dict[str, list[str]]:
    """MKL's default for Poisson counts, POISNORM, is an approximation. PTPE is exact."""
    return {"MKL": [f"r.poisson({given}, method='PTPE')"], INEXACT: [f"r.poisson({given})"]}


# For each work: the call on `mxg.rng`; the calls that differ for the peers; and randompack's call.
# NumPy and MKL are timed wherever they have the method.
FILLS: dict[str, tuple[str, dict[str, list[str]]]] = {
    "uniform": (
        "r.random(N)",
        {"MKL": ["r.random_sample(N)"], "randompack": ["r.unif(N)"]},
    ),
    "uniform as float32": (
        "r.random(N, np.float32)",
        {"MKL": [], "randompack": ["r.unif(N, dtype=np.float32)"]},
    ),
    "normal": ("r.normal(size=N)", {"randompack": ["r.normal(N)"]}),
    "exponential": ("r.exponential(size=N)", {"randompack": ["r.exp(N)"]}),
    "lognormal": ("r.lognormal(size=N)", {"randompack": ["r.lognormal(N)"]}),
    "gamma(2.5)": ("r.gamma(2.5, size=N)", {"randompack": ["r.gamma(N, shape=2.5)"]}),
    "gamma(0.5)": ("r.gamma(0.5, size=N)", {"randompack": ["r.gamma(N, shape=0.5)"]}),
    "beta(2, 5)": ("r.beta(2, 5, N)", {"randompack": ["r.beta(N, a=2, b=5)"]}),
    "beta(0.5, 0.5)": ("r.beta(0.5, 0.5, N)", {"randompack": ["r.beta(N, a=0.5, b=0.5)"]}),
    "chisquare(5)": ("r.chisquare(5, N)", {"randompack": ["r.chi2(N, nu=5)"]}),
    "standard_t(5)": ("r.standard_t(5, N)", {"randompack": ["r.t(N, nu=5)"]}),
    "integers below 1000": (
        "r.integers(1000, size=N)",
        {"MKL": ["r.randint(1000, size=N)"], "randompack": ["r.int(0, 999, size=N)"]},
    ),
    "integers below 2^40": (
        "r.integers(2**40, size=N)",
        {
            "MKL": ["r.randint(2**40, size=N, dtype=np.int64)"],
            "randompack": ["r.int(0, 2**40 - 1, size=N)"],
        },
    ),
    "Poisson(10)": ("r.poisson(10, N)", both_methods("10, N")),
    "Poisson(1000)": ("r.poisson(1000, N)", both_methods("1000, N")),
    "binomial(20, 0.3)": ("r.binomial(20, 0.3, N)", {}),
    "binomial(1000, 0.3)": ("r.binomial(1000, 0.3, N)", {}),
    "weighted, of 1000": ("r.choice(1000, N, p=SHARES)", {}),
    "permutation": ("r.permutation(N)", {"randompack": ["r.perm(N)"]}),
    "distinct, of 10^9": (
        "r.choice(10**9, N, replace=False)",
        # MKL would permute all 10^9.
        {"MKL": [], "randompack": ["r.sample(10**9, N)"]},
    ),
    "bernoulli(0.3)": ("r.bernoulli(0.3, N)", {"NumPy": ["r.random(N) < 0.3"]}),
    "truncated_normal(0, 1, 1, 3)": (
        "r.truncated_normal(0, 1, 1, 3, N)",
        {"SciPy": ["stats.truncnorm.rvs(1, 3, size=N, random_state=r)"]},
    ),
    "truncated_normal, each its bounds": (
        "r.truncated_normal(0, 1, SPREAD, ABOVE)",
        {"SciPy": ["stats.truncnorm.rvs(SPREAD, ABOVE, random_state=r)"]},
    ),
    "uniform, each its own": ("r.uniform(NINE, TWENTY)", {}),
    "normal, each its own": ("r.normal(NINE, NINE)", {}),
    "gamma, each up to 9": ("r.gamma(NINE)", {}),
    "integers, each up to 1000": ("r.integers(BOUNDS)", {}),
    "Poisson, each up to 20": ("r.poisson(TWENTY)", both_methods("TWENTY")),
    "Poisson, each up to 255": ("r.poisson(BYTE)", both_methods("BYTE")),
    "binomial(100), each its p": ("r.binomial(100, SPREAD)", {}),
    "dirichlet, a row of 10": ("r.dirichlet(55 * TEN, N)", {}),
    "multinomial(100), a row of 10": ("r.multinomial(100, TEN, N)", {}),
    "categorical, a row of 10": (
        "r.categorical(WEIGHTS)",
        {"NumPy": ["(WEIGHTS.cumsum(1) > r.random((N, 1))).argmax(1)"]},
    ),
} | {
    f"multivariate_normal, a row of {n}": (
        f"r.multivariate_normal(np.zeros({n}), COV{n}, N)",
        {
            "NumPy": [f"r.multivariate_normal(np.zeros({n}), COV{n}, N, method='cholesky')"],
            "MKL": [f"r.multinormal_cholesky(np.zeros({n}), np.linalg.cholesky(COV{n}), N)"],
            "randompack": [f"r.mvn(N, Sigma=COV{n})"],
        },
    )
    for n in (10, 300)
}
RANDOMPACK = {
    "f": "r.f(N, nu1=5, nu2=10)",
    "gumbel": "r.gumbel(N, mu=1, beta=2)",
    "pareto": "r.pareto(N, xm=1, alpha=3)",
    "weibull": "r.weibull(N, shape=1.5, scale=1)",
}
PROGRAMS = {
    "a Brownian path of 10^6 steps": "r.normal(0, 1e-3, 10**6).cumsum()",
    "a bootstrap: 1000 means of 1000": "r.choice(DATA, (1000, 1000)).mean(axis=1).std()",
    "`scipy.stats.gamma.rvs`, 10^6": "stats.gamma.rvs(2.5, size=10**6, random_state=r)",
    "10^7 normals": "r.normal(size=10**7)",
}


def other_rows() -> dict[str, tuple[str, dict[str, list[str]]]]:
    """Each row that is not above, with the parameters of its first test case."""
    fills = {}
    named = {work.lower().split("(")[0].split(",")[0].split()[0] for work in FILLS}
    for row in rows():
        if row.name in named or row.name in ("permuted", "multivariate_normal_factor"):
            continue
        # Python's weibull has no scale, as NumPy's has none.
        values = row.arguments(row.cases[0])[: 1 if row.name == "weibull" else None]
        text = ", ".join(f"{x:g}" if isinstance(x, float) else str(x) for x in values)
        peers = {"randompack": [RANDOMPACK[row.name]]} if row.name in RANDOMPACK else {}
        work = f"{row.name}({text})" if row.is_numbers else row.name
        fills[work] = f"r.{row.name}({text}, size=N)", peers
    return fills


def main() -> None:
    engines: dict[str, list[Any]] = {
        "mxg": [mxg.rng(1)],
        "NumPy": [np.random.default_rng(1)],
        "SciPy": [np.random.default_rng(1)],
        "MKL": [mkl_random.MKLRandomState(1, brng=name) for name in ("SFMT19937", "MT19937")],
        "randompack": [randompack.Rng(name) for name in ("x256++simd", "x256**simd", "sfc64simd")],
    }
    engines[INEXACT] = engines["MKL"]
    for work, (usual, peers) in (FILLS | other_rows()).items():
        cases: Cases = []
        for who, rngs in engines.items():
            has_method = hasattr(rngs[0], usual[2:].split("(")[0])
            codes = peers.get(who, [usual] * (has_method and who in ("mxg", "NumPy", "MKL")))
            cases += [(work, who, call(code, NAMES | {"r": r})) for code in codes for r in rngs]
        measure("fills", cases, 5 if "300" in work else 40, N)

    cases = [
        (work, who, call(code, NAMES | {"r": engines[who][0]}))
        for work, code in PROGRAMS.items()
        for who in ("mxg", "NumPy")
    ]
    measure("programs", cases, 15)

    out = np.ones(1 << 25)
    cases = [
        (
            f"normals in Python, {cores}",
            "mxg",
            call("r.normal(out=out)", {"r": mxg.rng(1, workers=workers), "out": out}),
        )
        for cores, workers in (("one core", 1), ("all cores", -1))
    ]
    measure("threads", cases, 10, out.size)


if __name__ == "__main__":
    main()
