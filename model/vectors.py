"""The distributions of vectors. Every sum is added from the left."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import reduce
from itertools import accumulate
from operator import add, mul

from .distributions import hypergeometric
from .nearest import nearest_root
from .samplers import (
    Draws,
    _raised_gamma,
    binomial,
    exp,
    exponential,
    gamma,
    ln,
    permutation,
    standard_normal,
    unit,
)

Matrix = Sequence[Sequence[float]]


def _sum(values: Iterable[float]) -> float:
    """Python's own `sum` makes up for rounding errors, from version 3.12 on."""
    return reduce(add, values, 0.0)


def _cholesky(cov: Matrix, in_order: bool) -> Matrix:
    n = len(cov)
    factor, left = [[0.0] * n for _ in cov], [cov[i][i] for i in range(n)]
    pivots: list[int] = []
    while shares := {i: left[i] / cov[i][i] for i in range(n) if i not in pivots and cov[i][i]}:
        pivot = min(shares) if in_order else max(shares, key=shares.__getitem__)
        if in_order and shares[pivot] <= 1e-9:
            return _cholesky(cov, False)
        if shares[pivot] <= 8 * (n + 8) * 2.0**-52:
            break
        root = math.sqrt(left[pivot])
        for i in shares:
            rest = cov[max(i, pivot)][min(i, pivot)]
            for k in pivots:
                rest -= factor[i][k] * factor[pivot][k]
            factor[i][pivot] = root if i == pivot else rest / root
            left[i] -= factor[i][pivot] * factor[i][pivot]
        pivots.append(pivot)
    return factor


def multivariate_normal_factor(draws: Draws, mean: Matrix, factor: Matrix) -> list[float]:
    values = []
    for centre in mean:
        normals = [standard_normal(next(draws)) for _ in factor[0]]
        for row, shift in zip(factor, centre, strict=True):
            values.append(_sum(a * z for a, z in zip(row, normals, strict=True)) + shift)
    return values


def multivariate_normal(draws: Draws, mean: Matrix, cov: Matrix) -> list[float]:
    factor = _cholesky(cov, True) if all(row[i] >= 0 for i, row in enumerate(cov)) else []
    fits = factor and all(
        abs(_sum(map(mul, factor[i], factor[j])) - entry) <= 1e-8 * math.sqrt(row[i] * cov[j][j])
        for i, row in enumerate(cov)
        for j, entry in enumerate(row)
    )
    return multivariate_normal_factor(draws, mean, factor if fits else nearest_root(cov))


def dirichlet(draws: Draws, alpha: Sequence[float]) -> list[float]:
    top = max(alpha)
    if top >= 1:
        parts = [gamma(draws, shape, 1.0) / top for shape in alpha]
    else:
        logs = []
        for shape in alpha:
            raised, log_u = _raised_gamma(draws, shape)
            logs.append(top * ln(raised) + log_u * (top / shape) if shape else -math.inf)
        parts = [exp((log - max(logs)) / top) for log in logs]
    return [part / _sum(parts) for part in parts]


def multinomial(draws: Draws, n: int, pvals: Sequence[float]) -> list[int]:
    counts = []
    for i, weight in enumerate(pvals[:-1]):
        later = _sum(reversed(pvals[i + 1 :]))
        rarer = binomial(draws, n, min(weight, later) / (later + weight) if weight else 0.0)
        counts.append(n - rarer if weight > later else rarer)
        n -= counts[-1]
    return [*counts, n]


def multivariate_hypergeometric(draws: Draws, colors: Sequence[int], nsample: int) -> list[int]:
    counts: list[int] = []
    for i, items in enumerate(colors[:-1]):
        counts.append(hypergeometric(draws, items, sum(colors[i + 1 :]), nsample - sum(counts)))
    return [*counts, nsample - sum(counts)]


def categorical(draws: Draws, p: Matrix) -> list[int]:
    targets = [min(unit(next(draws)) * _sum(row), math.nextafter(_sum(row), 0)) for row in p]
    return [sum(x <= t for x in accumulate(row)) for row, t in zip(p, targets, strict=True)]


def unit_vector(draws: Draws, dimension: int) -> list[float]:
    normals = [standard_normal(next(draws)) for _ in range(dimension)]
    return [z / math.sqrt(_sum(z * z for z in normals)) for z in normals]


def permuted(draws: Draws, x: Sequence[float]) -> list[float]:
    return [x[i] for i in permutation(draws, len(x))]


def weighted_choice(draws: Draws, weights: Sequence[float], size: int) -> list[int]:
    """A time is rounded as a double would be, but its exponent has no limit."""

    def time(wait: float, weight: float) -> Fraction:
        mantissa, exponent = math.frexp(weight)
        return Fraction(wait / mantissa) / Fraction(2) ** exponent

    waits = [exponential(draws, 1.0) for _ in weights]
    possible = [i for i, weight in enumerate(weights) if weight]
    return sorted(possible, key=lambda i: time(waits[i], weights[i]))[:size]
