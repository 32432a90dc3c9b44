"""A test of fit for every case of every row, against the exact distribution that the row names.

Each is shown a slightly wrong distribution too, which it must fail.
"""

import math
from types import SimpleNamespace

import mpmath
import numpy as np
import pytest
from scipy import stats

from generate.rows import rows
from helpers import sample
from model import distributions
from test_fit import LEVEL, QUANTILES, p_value

COUNT = 500_000


def indices(weights):
    return stats.rv_discrete(values=(range(len(weights)), np.divide(weights, sum(weights))))


def zipf_below(a, end):
    def tail(k):
        return mpmath.zeta(a, int(k) + 1)

    return SimpleNamespace(
        cdf=np.vectorize(lambda k: float((tail(0) - tail(k)) / (tail(0) - tail(end))))
    )


def broken_line(edges, weights):
    def area(x):
        knots = np.append([edge for edge in edges if edge < x], x)
        return np.trapezoid(np.interp(knots, edges, weights), knots)

    return SimpleNamespace(cdf=np.vectorize(lambda x: area(x) / area(edges[-1])))


def vonmises(kappa, mu):
    """SciPy's counts the turns from `mu`."""
    law = stats.vonmises(kappa, mu)
    return SimpleNamespace(cdf=lambda x: law.cdf(x) - law.cdf(-math.pi))


NAMES = vars(stats) | {"exp": math.exp, "hypot": math.hypot}
NAMES |= {f.__name__: f for f in (indices, zipf_below, broken_line, vonmises)}


@pytest.mark.parametrize(
    ("row", "case"), [pytest.param(r, c, id=f"{r.name} {c}") for r in rows() for c in r.cases]
)
def test_fit(row, case):
    given = dict(zip(row.names, row.arguments(case), strict=True))
    if "mean" in given and row.length:
        given["mean"] = given["mean"][0]
    values = sample(row.name, case, COUNT).reshape(COUNT, -1)
    # A separate sample places the cells, which spares every law a quantile function.
    pilot = sample(row.name, case, COUNT // 5, seed=2).reshape(COUNT // 5, -1)
    for i in range(values.shape[1]):
        edges = np.unique(np.quantile(pilot[:, i] + 0, QUANTILES[1:-1], method="lower"))
        below = eval(row.exact, NAMES | given | {"i": i}).cdf(edges)
        # Doubles cannot resolve what lies closer to 0 or to 1.
        kept = (below < 1 - 1e-6) & ((edges == 0) & (below > 0) | (abs(edges) > 1e-290))
        kept &= (edges < 1 - 1e-12) | (edges >= 1)
        counts = np.bincount(np.searchsorted(edges[kept], values[:, i]), minlength=kept.sum() + 1)
        right, wrong = (
            p_value(counts, np.diff([0, *below[kept] ** power, 1])) for power in (1, 1.04)
        )
        assert right > LEVEL > wrong, (i, right, wrong)


def multinomial(n, p):
    return n * (np.diag(p) - np.outer(p, p))


@pytest.mark.parametrize(
    ("name", "case", "expected"),
    [
        (
            "multivariate_normal",
            "0,0,0 2,0.5,0.1;0.5,1,-0.3;0.1,-0.3,4",
            [[2, 0.5, 0.1], [0.5, 1, -0.3], [0.1, -0.3, 4]],
        ),
        ("multivariate_normal_factor", "0,0 1,2,0;0,3,1", [[5, 6], [6, 10]]),
        ("dirichlet", "2,1,7", multinomial(1 / 11, [0.2, 0.1, 0.7])),
        ("dirichlet", "0.2,0.1,0.7", multinomial(1 / 2, [0.2, 0.1, 0.7])),
        ("multinomial", "200 0.2,0.1,0.7", multinomial(200, [0.2, 0.1, 0.7])),
        (
            "multivariate_hypergeometric",
            "200,100,700 400",
            multinomial(400 * 600 / 999, [0.2, 0.1, 0.7]),
        ),
        ("unit_vector", "4", np.eye(4) / 4),
        ("categorical", "1,1;1,3", np.diag([1 / 4, 3 / 16])),
        ("permuted", "0,0,1", multinomial(1, np.full(3, 1 / 3))),
    ],
)
def test_covariances(name, case, expected):
    values = sample(name, case, COUNT).astype(float)
    centred = values - values.mean(0)
    products = centred[:, :, None] * centred[:, None, :]
    error = products.std(0) / math.sqrt(COUNT) + 1e-5
    right, wrong = (
        abs((products.mean(0) - np.multiply(expected, e)) / error).max() for e in (1, 1.03)
    )
    assert right < 4.5 < wrong


EXACT = {"exp2": lambda x: mpmath.power(2, x), "log2": lambda x: mpmath.log(x, 2)}


@pytest.mark.parametrize(
    ("name", "low", "high", "ulps"),
    [
        ("expm1", -50, 700, 3),
        ("expm1", -1, 1, 3),
        ("exp2", -1080, 1023, 3),
        ("exp2", -1, 1, 3),
        ("log2", 0.6, 1.5, 4),
        ("log2", 1, 50, 4),
        ("log1p", -1, 9, 3),
        ("sin", -math.pi / 2, math.pi / 2, 4),
    ],
)
def test_elementary_functions_against_mpmath(name, low, high, ulps):
    """The known answers hold the library to the model's bits."""
    points = np.random.default_rng(1).uniform(low, high, 3000).tolist()
    with mpmath.workprec(120):
        for x in [*points, *(x * 10.0**-k for k, x in enumerate(points[:300]))]:
            exact = (EXACT.get(name) or getattr(mpmath, name))(x)
            assert abs(getattr(distributions, name)(x) - exact) <= ulps * math.ulp(exact), x
