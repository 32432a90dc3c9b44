"""The distributions of numbers that are built on the methods in `samplers`."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from .samplers import (
    LN2_HIGH,
    LN2_LOW,
    Draws,
    _attempts,
    _inverted,
    _log_parts,
    _poisson_parts,
    _raised_gamma,
    exp,
    exponential,
    gamma,
    ln,
    open_unit,
    poisson,
    polynomial,
    shifted,
    standard_normal,
    standard_t,
    uniform,
    unit,
    weighted,
)

LEAST, GREATEST = 2.0**-1022, 1.7976931348623157e308
GREATEST_MEAN = 9.223372006484771e18
LN2 = 0.6931471805599453


def expm1(x: float) -> float:
    if x > 40:
        return exp(x)
    x = max(x, -750.0)
    k = round(x * 1.4426950408889634)
    r = x - k * LN2_HIGH - k * LN2_LOW
    excess = r + r * r * polynomial(r, [1 / math.factorial(i) for i in range(2, 14)])
    power = math.ldexp(1, k // 2) * math.ldexp(1, k - k // 2)
    return power * excess + (power - 1)


def log1p(x: float) -> float:
    return ln(1 + x) + (x - ((1 + x) - 1)) / (1 + x)


def exp2(x: float) -> float:
    x = min(max(x, -1080.0), 1080.0)
    k = round(x)
    r = (x - k) * LN2
    square = r * r
    even = 1 + square * (5 / 44 + square * (1 / 792 + square * (1 / 665280)))
    odd = r * (0.5 + square * (1 / 66 + square * (1 / 15840)))
    return (even + odd) / (even - odd) * math.ldexp(1, k // 2) * math.ldexp(1, k - k // 2)


def log2(x: float) -> float:
    e, f = _log_parts(x)
    s = f / (2 + f)
    return e + s * polynomial(s * s, [2 * 1.4426950408889634 / i for i in range(1, 21, 2)])


def sin(x: float) -> float:
    series = [1.0]
    for i in range(1, 12):
        series.append(-series[-1] / (2 * i * (2 * i + 1)))
    return x * polynomial(x * x, series)


def _first(draws: Draws, attempt: Callable[[int, int], float | None]) -> float:
    """The first value that a rejection method accepts."""
    values = (attempt(*words) for words in _attempts(next(draws), next(draws)))
    return next(value for value in values if value is not None)


def bernoulli(draws: Draws, p: float) -> int:
    return int(unit(next(draws)) < p)


def cauchy(draws: Draws, loc: float, scale: float) -> float:
    return shifted(loc, scale, standard_t(draws, 1.0))


def geometric(draws: Draws, p: float) -> int:
    failures = exponential(draws, min(-1 / log1p(-p), GREATEST) if p < 1 else 0.0)
    return int(failures) + 1 if failures < 2**63 else 2**63 - 1


def gumbel(draws: Draws, loc: float, scale: float) -> float:
    return shifted(loc, scale, -ln(max(exponential(draws, 1.0), 2.0**-64)))


def laplace(draws: Draws, loc: float, scale: float) -> float:
    draw = next(draws)
    return shifted(loc, scale, exponential(iter([draw]), -1.0 if draw >> 10 & 1 else 1.0))


def logistic(draws: Draws, loc: float, scale: float) -> float:
    u = open_unit(next(draws))
    return shifted(loc, scale, ln(u / (1 - u)))


def logseries(draws: Draws, p: float) -> int:
    x = log1p(-p) * open_unit(next(draws))
    success = exp(x)
    failure = max(1 - success if success < 0.5 else -expm1(x), LEAST)
    rest = (1 - failure) - success if success < 0.5 else 0.0
    return int(exponential(draws, 1.0) / -(ln(failure) + rest / failure)) + 1


def pareto(draws: Draws, a: float) -> float:
    return expm1(exponential(draws, min(1 / a, GREATEST)))


def power(draws: Draws, a: float) -> float:
    return exp(-exponential(draws, min(1 / a, GREATEST)))


def rayleigh(draws: Draws, scale: float) -> float:
    return scale * math.sqrt(exponential(draws, 2.0))


def weibull(draws: Draws, a: float, scale: float) -> float:
    e = max(exponential(draws, 1.0), 2.0**-64)
    return scale * exp2(log2(e) * min(1 / a, GREATEST)) if a and scale else 0.0


def triangular(draws: Draws, left: float, mode: float, right: float) -> float:
    u, half = open_unit(next(draws)), 0.5 * right - 0.5 * left
    share = (0.5 * mode - 0.5 * left) / half
    step = half * math.sqrt(u * share if u < share else (1 - u) * (1 - share))
    return min(max(left + step + step if u < share else right - step - step, left), right)


def wald(draws: Draws, mean: float, scale: float) -> float:
    z, u = standard_normal(next(draws)), open_unit(next(draws))
    w = 0.5 * (mean / scale) * (z * z)
    ratio = 1 + w + math.sqrt(w * (w + 2))
    if u * (ratio + 1) > ratio:
        return mean * ratio
    return mean / ratio if w < 1e100 else scale / (z * z)


def _failures(draws: Draws, n: float, odds: float) -> int:
    if (n + 12) * odds >= 32:
        return poisson(draws, min(gamma(draws, n, odds), GREATEST_MEAN))
    first, *_ = (next(draws) for _ in range(4))
    chance = odds / (1 + odds)
    return _inverted(open_unit(first), exp(-n * log1p(odds)), lambda k: (n + k) * chance)


def negative_binomial(draws: Draws, n: float, p: float) -> int:
    return _failures(draws, n, (1 - p) / p)


def gamma_poisson(draws: Draws, n: float, mean: float) -> int:
    return _failures(draws, n, min(mean / n, GREATEST))


def _half(df: float) -> float:
    return max(0.5 * df, LEAST)


def _quotient(draws: Draws, top: tuple[float, float, float], dfnum: float, dfden: float) -> float:
    """The F variate whose numerator is x * u^(1 / shape), from (x, shape, ln u)."""
    (x, shape, log_u), a, b = top, _half(dfnum), _half(dfden)
    y, log_v = _raised_gamma(draws, b)
    least = min(shape, b)
    tilt = (log_v * (least / b) - log_u * (least / shape)) / least
    return (x / max(a, 1)) / (y / max(b, 1)) * exp(ln(min(b, 1) / min(a, 1)) - tilt)


def f(draws: Draws, dfnum: float, dfden: float) -> float:
    x, log_u = _raised_gamma(draws, _half(dfnum))
    return _quotient(draws, (x, _half(dfnum), log_u), dfnum, dfden)


def _noncentral(draws: Draws, df: float, nonc: float) -> tuple[float, float, float]:
    if df < 1 and nonc < 1e18:
        shape = _half(df) + poisson(draws, 0.5 * nonc)
        x, log_u = _raised_gamma(draws, shape)
        return x, shape, log_u
    shifted, _ = standard_normal(next(draws)) + math.sqrt(nonc), next(draws)
    return max(gamma(draws, _half(df - 1), 1.0) + 0.5 * shifted * shifted, LEAST), 1.0, 0.0


def noncentral_chisquare(draws: Draws, df: float, nonc: float) -> float:
    x, shape, log_u = _noncentral(draws, df, nonc)
    return 2 * (x * exp(log_u / shape))


def noncentral_f(draws: Draws, dfnum: float, dfden: float, nonc: float) -> float:
    return _quotient(draws, _noncentral(draws, dfnum, nonc), dfnum, dfden)


def vonmises(draws: Draws, mu: float, kappa: float) -> float:
    def attempt(first: int, second: int) -> float | None:
        if kappa < 0.4:
            z, x = 0.0, math.tau * (open_unit(first) - 0.5)
        else:
            z = standard_normal(first)
            x = math.pi / 2 / math.sqrt(kappa) * z
        sine = sin(0.5 * x)
        under = open_unit(second) < exp(0.5 * z * z - 2 * (kappa * sine * sine))
        return x if abs(x) <= math.pi and under else None

    if abs(mu) > math.pi:
        turns = math.copysign(math.floor(abs(mu) / math.tau + 0.5), mu)
        mu = min(max(mu - turns * math.tau, -math.pi), math.pi)
    x = mu + _first(draws, attempt)
    return x if abs(x) <= math.pi else x - math.copysign(math.tau, x)


def zipf(draws: Draws, a: float) -> int:
    b = a - 1
    reach, least = -expm1(-b * (63 * LN2)), -expm1(-b * LN2)

    def attempt(first: int, second: int) -> float | None:
        k = float(math.floor(exp(log1p(-open_unit(first) * reach) * (-1 / b))))
        v = open_unit(second)
        under = k == 1 or v * b <= least or v * k * -expm1(-b * log1p(1 / k)) <= least
        return k if k < 2**63 and under else None

    return int(_first(draws, attempt))


def truncated_normal(draws: Draws, loc: float, scale: float, low: float, high: float) -> float:
    near, far, width = (
        (0.5 * end - 0.5 * start) / scale * 2
        for start, end in [(loc, low), (loc, high), (low, high)]
    )
    origin, step = low, scale
    if -near > far:
        near, far, origin, step = -far, -near, high, -scale
    rate = 0.5 * (near + math.sqrt(near * near + 4)) if near < 1e100 else near
    wide = near < 0 and width >= 2.5

    def attempt(first: int, second: int) -> float | None:
        if wide:
            z = standard_normal(first)
            return z if near <= z <= far else None
        if near < 0 or width * rate < 1:
            t = open_unit(first) * width
            cost = 0.5 * (near + t) * (near + t) if near < 0 else t * (near + 0.5 * t)
        else:
            t = exponential(iter([first]), 1 / rate)
            cost = 0.5 * (t - 1 / rate) * (t - 1 / rate)
        return t if t <= width and exponential(iter([second]), 1.0) >= cost else None

    return min(max(shifted(loc if wide else origin, step, _first(draws, attempt)), low), high)


def _urn(draws: Draws, marked: float, drawn: float, rest: float, mean: float) -> int:
    total, base = rest + marked + drawn, float(math.floor(mean))
    if mean < 32:
        a, b = _poisson_parts(rest, rest + mean, -mean), _poisson_parts(total, total, 0.0)
        c, d = (_poisson_parts(rest + x, rest + x, 0.0) for x in (drawn, marked))
        exponent = marked * log1p(-drawn / total) + drawn * log1p(-marked / total) + mean
        none = (a[0] * b[0]) / (c[0] * d[0]) * math.sqrt((c[1] * d[1]) / (a[1] * b[1]))
        none *= exp(exponent + ((c[2] + d[2]) - (a[2] + b[2])))
        u, _ = open_unit(next(draws)), next(draws)
        return _inverted(u, none, lambda k: (marked - k) * (drawn - k) / (rest + (k + 1)))

    def probability(offset: float) -> float:
        k, excess = base + offset, offset - (mean - base)
        a, d = _poisson_parts(k, mean, excess), _poisson_parts(rest + k, rest + mean, excess)
        b, c = (_poisson_parts(x - k, x - mean, -excess) for x in (marked, drawn))
        scale = (a[0] * b[0]) * (c[0] * d[0]) / math.sqrt((a[1] * b[1]) * (c[1] * d[1]))
        return scale * exp(-((a[2] + b[2]) + (c[2] + d[2])))

    variance = mean * ((rest + drawn) / total) * ((rest + marked) / max(total - 1, 1))
    width = 1.7155277699214135 * math.sqrt(variance + 0.5) + 0.8989161620588988
    peak = probability(math.floor((mean - base) + (marked + drawn + 1 - 2 * mean) / (total + 2)))

    def attempt(first: int, second: int) -> float | None:
        u = open_unit(first)
        x = width * (open_unit(second) - 0.5) / u + ((mean - base) + 0.5)
        possible = abs(x) < 1e15 and -base <= math.floor(x) <= min(marked, drawn) - base
        return math.floor(x) if possible and u * u * peak < probability(math.floor(x)) else None

    return int(base) + int(_first(draws, attempt))


def hypergeometric(draws: Draws, ngood: int, nbad: int, nsample: int) -> int:
    marked, drawn = min(ngood, nbad), min(nsample, ngood + nbad - nsample)
    total = max(ngood + nbad, 1)
    mean = float(marked) * (float(drawn) / float(total))
    count = _urn(draws, float(marked), float(drawn), float(total - marked - drawn), mean)
    count = min(count, marked, drawn)
    rare = count if drawn == nsample else marked - count
    return rare if marked == ngood else nsample - rare


def piecewise_constant(draws: Draws, edges: Sequence[float], weights: Sequence[float]) -> float:
    i = weighted(draws, *weights)
    return uniform(draws, edges[i], edges[i + 1])


def piecewise_linear(draws: Draws, edges: Sequence[float], weights: Sequence[float]) -> float:
    """For edges less than 10^300 apart."""
    top = max(weights)
    parts = zip(pairwise(weights), pairwise(edges), strict=True)
    i = weighted(draws, *((a / top + b / top) * (end - start) for (a, b), (start, end) in parts))
    u, (left, right) = (
        open_unit(next(draws)),
        (w / max(weights[i : i + 2]) for w in weights[i : i + 2]),
    )
    part = u * (left + right) / (left + math.sqrt(left * left * (1 - u) + right * right * u))
    return min(edges[i] + (edges[i + 1] - edges[i]) * part, math.nextafter(edges[i + 1], edges[i]))
