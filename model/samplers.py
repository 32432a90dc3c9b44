"""The samplers, one value at a time. Python's floats are IEEE doubles, and nothing here is fused.

The order of each operation is part of the definition. A sampler takes an iterator of 64-bit draws.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, count

from .ziggurat import SLOTS, table

Draws = Iterator[int]
WORD = 2**64
LN2_HIGH, LN2_LOW = 2977044471 / 2**32, 1.9082149292705877e-10


def mix(key: int, index: int) -> int:
    z = (key + index * 0x9E3779B97F4A7C15) % WORD
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % WORD
    z = (z ^ z >> 27) * 0x94D049BB133111EB % WORD
    return z ^ z >> 31


def unit(word: int) -> float:
    return (word >> 11) / 2**53


def open_unit(word: int) -> float:
    return ((word >> 12) + 0.5) / 2**52


def polynomial(x: float, coefficients: Sequence[float]) -> float:
    def horner(values: Sequence[float]) -> float:
        total = values[-1]
        for value in values[-2::-1]:
            total = total * (x * x) + value
        return total

    return horner(coefficients[::2]) + x * horner(coefficients[1::2])


def exp(x: float) -> float:
    x = min(max(x, -750.0), 750.0)
    k = round(x * 1.4426950408889634)
    r = x - k * LN2_HIGH - k * LN2_LOW
    mantissa = 1 + (r + r * r * polynomial(r, [1 / math.factorial(i) for i in range(2, 14)]))
    return mantissa * math.ldexp(1, k // 2) * math.ldexp(1, k - k // 2)


def artanh_excess(s: float) -> float:
    return 2 * (s * s) * polynomial(s * s, [1 / i for i in range(3, 23, 2)])


def _log_parts(x: float) -> tuple[int, float]:
    m, e = math.frexp(x)
    return (e - 1, 2 * m - 1) if m < 0.7071067811865476 else (e, m - 1)


def ln(x: float) -> float:
    e, f = _log_parts(x)
    s = f / (2 + f)
    return e * LN2_HIGH + (f - (s * (f - artanh_excess(s)) - e * LN2_LOW))


def uniform(draws: Draws, low: float, high: float) -> float:
    u = unit(next(draws))
    wide = math.isinf(high - low)
    x = 2 * (0.5 * low + (0.5 * high - 0.5 * low) * u) if wide else low + (high - low) * u
    return min(math.nextafter(high, low), x)


def _beyond_layers(name: str, draw: int) -> float:
    rows, share = table(name), open_unit(2 * draw % WORD)
    region = next(i for i, row in enumerate(rows) if row.share > share)
    for index in count(1, 2):
        u, v = open_unit(mix(draw, index)), open_unit(mix(draw, index + 1))
        if region == 0 and name == "exponential":
            return rows[0].x - ln(u)
        if region == 0:
            x = -ln(u) / rows[0].x
            if x * x < -2 * ln(v):
                return rows[0].x + x
            continue
        below, above = rows[region - 1], rows[region]
        if u + v > 1:
            u, v = 1 - u, 1 - v
        u, v = u * (1 + above.slack), v * (1 + above.slack)
        x, y = above.x + u * (below.x - above.x), below.y + v * (above.y - below.y)
        if u + v < 1 - above.slack or y < exp(-0.5 * x * x if name == "normal" else -x):
            return x
    raise AssertionError


def standard_normal(draw: int) -> float:
    rows, signed = table("normal"), draw - WORD * (draw >> 63)
    if draw % SLOTS < len(rows) - 1:
        return ((signed >> 11) + 0.5) / 2**52 * rows[draw % SLOTS].x
    return math.copysign(_beyond_layers("normal", draw), signed)


def shifted(loc: float, scale: float, x: float) -> float:
    total = loc + scale * x
    return 2 * (0.5 * loc + 0.5 * scale * x) if math.isinf(total) else total


def normal(draws: Draws, loc: float, scale: float) -> float:
    return shifted(loc, scale, standard_normal(next(draws)))


def lognormal(draws: Draws, mean: float, sigma: float) -> float:
    return exp(normal(draws, mean, sigma))


def exponential(draws: Draws, scale: float) -> float:
    rows, draw = table("exponential"), next(draws)
    if draw % SLOTS < len(rows) - 1:
        return scale * (unit(draw) * rows[draw % SLOTS].x)
    return scale * _beyond_layers("exponential", draw)


def _key(first: int, second: int) -> int:
    return (first + mix(second, 1)) % WORD


def _attempts(first: int, second: int) -> Iterator[tuple[int, int]]:
    yield first, second
    for index in count(2, 2):
        yield mix(_key(first, second), index), mix(_key(first, second), index + 1)


def _raised_gamma(draws: Draws, shape: float) -> tuple[float, float]:
    """A gamma variate of the shape, raised by 1 if it is below 1; and then ln u, or else 0."""
    pair = next(draws), next(draws)
    d = (shape + 1 if shape < 1 else shape) - 1 / 3
    for first, second in _attempts(*pair):
        w, u = 1 + standard_normal(first) * (1 / (3 * math.sqrt(d))), open_unit(second)
        if w <= 0:
            continue
        t = w - 1
        fourth = (t * t) * (t * t)
        if abs(t) < 0.01:
            excess = fourth * polynomial(-t, [1 / i for i in range(4, 12)])
        else:
            excess = t * (1 - t * (0.5 - t * (1 / 3))) - ln(w)
        if u * min(w, 1) > 0.75 * d * fourth or 1 - u < exp(-3 * (d * excess)):
            return d * (w * w * w), ln(open_unit(mix(_key(*pair), 1))) if shape < 1 else 0.0
    raise AssertionError


def gamma(draws: Draws, shape: float, scale: float) -> float:
    raised, log_u = _raised_gamma(draws, shape)
    return scale * (raised * exp(log_u / shape)) if shape else 0.0


def chisquare(draws: Draws, df: float) -> float:
    return gamma(draws, 0.5 * df, 2.0)


def beta(draws: Draws, a: float, b: float) -> float:
    (x, log_u), (y, log_v), least = _raised_gamma(draws, a), _raised_gamma(draws, b), min(a, b)
    tilt = (log_v * (least / b) - log_u * (least / a)) / least
    if tilt > 0:
        odds = x / y * exp(-tilt)
        return odds / (1 + odds)
    return 1 / (1 + y / x * exp(tilt))


def standard_t(draws: Draws, df: float) -> float:
    z, shape = standard_normal(next(draws)), max(0.5 * df, 2.0**-1022)
    raised, log_u = _raised_gamma(draws, shape)
    return z * math.sqrt(shape / raised) * exp(-0.5 * log_u / shape)


def _inverted(u: float, term: float, growth: Callable[[int], float]) -> int:
    total, k = term, 0
    while True:
        term *= growth(k) * (1 / (k + 1))
        if total > u or total + term <= total:
            return k
        total, k = total + term, k + 1


def _stirling_error(k: float) -> float:
    series = [
        1 / 12,
        -1 / 360,
        1 / 1260,
        -1 / 1680,
        1 / 1188,
        -691 / 360360,
        1 / 156,
        -3617 / 122400,
    ]
    return 1 / k * polynomial((1 / k) * (1 / k), series)


def _poisson_parts(k: float, mean: float, excess: float) -> tuple[float, float, float]:
    size, excess = k + 8, excess + 8
    rising = ((k + 1) * (k + 2) * ((k + 3) * (k + 4))) * ((k + 5) * (k + 6) * ((k + 7) * size))
    fourth, s = (mean * mean) * (mean * mean), excess / (size + mean)
    near = abs(s) < 0.17
    deviance = s * (excess + size * artanh_excess(s)) if near else size * ln(size / mean) - excess
    return rising / (fourth * fourth), size, _stirling_error(size) + deviance


def _rejected(pair: tuple[int, int], mean: float, trials: float | None, chance: float) -> int:
    base = float(math.floor(mean))
    b = 1.15 + 2.53 * math.sqrt(mean * (1 - chance))
    a = 0.0248 * b - 0.0873 + 0.01 * chance
    for first, second in _attempts(*pair):
        u, v = open_unit(first) - 0.5, open_unit(second)
        margin = 0.5 - abs(u)
        x = (2 * a / margin + b) * u + ((mean - base) + 0.5)
        offset = math.floor(x)
        if margin >= 0.07 and (0.92 - v) * b >= 4.2:
            return int(base) + offset
        if abs(x) >= 1e15 or offset < -base or (trials is not None and offset > trials - base):
            continue
        k, excess = base + offset, offset - (mean - base)
        factor, size, exponent = _poisson_parts(k, mean, excess)
        if trials is None:
            probability = factor / math.sqrt(math.tau * size) * exp(-exponent)
        else:
            others = _poisson_parts(trials - k, trials - mean, -excess)
            root = math.sqrt(trials / (math.tau * size * others[1]))
            probability = (
                factor * others[0] * root * exp(_stirling_error(trials) - exponent - others[2])
            )
        if v * (1.13 + 1.5 / b) * (margin * margin) < probability * (a + b * (margin * margin)):
            return int(base) + offset
    raise AssertionError


def poisson(draws: Draws, lam: float) -> int:
    pair = next(draws), next(draws)
    if lam < 32:
        return _inverted(open_unit(pair[0]), exp(-lam), lambda _: lam)
    return _rejected(pair, lam, None, 0.0)


def binomial(draws: Draws, n: int, p: float) -> int:
    pair, trials, chance = (next(draws), next(draws)), float(n), 1 - p if p > 0.5 else p
    if trials * chance < 32:
        q = 1 - chance
        none = exp(trials * (ln(q) + ((1 - q) - chance) / q))
        rarer = _inverted(open_unit(pair[0]), none, lambda k: (trials - k) * (chance / q))
    else:
        rarer = _rejected(pair, trials * chance, trials, chance)
    return n - rarer if p > 0.5 else rarer


def integers(draws: Draws, low: int, high: int) -> int:
    """`high` is left out."""
    if high - low <= 2**32:
        return low + (next(draws) * (high - low) >> 64)
    return low + ((next(draws) << 64 | next(draws)) * (high - low) >> 128)


def weighted(draws: Draws, *weights: float) -> int:
    *_, total = accumulate(weights)
    sums = list(accumulate(int(weight / total * 2**63) for weight in weights))
    target = next(draws) * sums[-1] >> 64
    return next(i for i, running in enumerate(sums) if running > target)


def permutation(draws: Draws, n: int) -> list[int]:
    items, i = list(range(n)), 1
    while i < n:
        if i + 1 < min(n, 65535):
            j, rest = divmod(next(draws) * (i + 1), WORD)
            places = [j, rest * (i + 2) >> 64]
        else:
            places = [integers(draws, 0, i + 1)]
        for j in places:
            items[i], items[j] = items[j], items[i]
            i += 1
    return items


def choice(draws: Draws, n: int, size: int) -> list[int]:
    moved: dict[int, int] = {}
    for i in range(size):
        j = integers(draws, i, n)
        moved[i], moved[j] = moved.get(j, j), moved.get(i, i)
    return [moved[i] for i in range(size)]
