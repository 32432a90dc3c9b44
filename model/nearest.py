"""The symmetric square root of the semi-definite matrix that is nearest to a given one."""

import math
from collections.abc import Sequence

Rows = list[list[float]]
NEGLIGIBLE = 1e-17


def _dot(a: Sequence[float], b: Sequence[float]) -> float:
    total = 0.0
    for x, y in zip(a, b, strict=True):
        total += x * y
    return total


def _plus_outer(rows: Rows, weight: float, left: Sequence[float], right: Sequence[float]) -> Rows:
    return [
        [x + weight * own * y for x, y in zip(row, right, strict=True)]
        for row, own in zip(rows, left, strict=True)
    ]


def _combined(rows: Rows, weights: Sequence[float]) -> list[float]:
    return [_dot(weights, column) for column in zip(*rows, strict=True)]


def _tridiagonal(rest: Rows, axes: Rows) -> tuple[list[float], list[float]]:
    diagonal, beside = [rest[0][0]], []
    for first in range(1, len(axes)):
        normal, rest = rest[0][1:], [row[1:] for row in rest[1:]]
        tail = _dot(normal[1:], normal[1:])
        if tail <= NEGLIGIBLE * NEGLIGIBLE:
            beside.append(normal[0])
        else:
            length = math.copysign(math.sqrt(normal[0] * normal[0] + tail), normal[0])
            beside.append(-length)
            normal[0] += length
            weight, image = 1 / (length * normal[0]), _combined(rest, normal)
            along = 0.5 * weight * _dot(image, normal)
            image = [x - along * y for x, y in zip(image, normal, strict=True)]
            rest = _plus_outer(_plus_outer(rest, -weight, normal, image), -weight, image, normal)
            below = axes[first:]
            axes[first:] = _plus_outer(below, -weight, normal, _combined(below, normal))
        diagonal.append(rest[0][0])
    return diagonal, beside


def _rotate(d: list[float], e: list[float], axes: Rows, first: int, last: int) -> None:
    """One step of the QR algorithm, on these rows."""
    half, link = 0.5 * (d[last - 1] - d[last]), e[last - 1]
    root = math.copysign(math.sqrt(half * half + link * link), half)
    lead, bulge = d[first] - (d[last] - link * link / (half + root)), e[first]
    for i in range(first, last):
        length = math.sqrt(lead * lead + bulge * bulge)
        c, s = (lead / length, bulge / length) if length > 1e-140 else (1.0, 0.0)
        if i > first:
            e[i - 1] = c * lead + s * bulge
        gap = d[i + 1] - d[i]
        moved = s * (s * gap + 2 * c * e[i])
        d[i], d[i + 1], e[i] = d[i] + moved, d[i + 1] - moved, c * s * gap + (c * c - s * s) * e[i]
        if i + 1 < last:
            lead, bulge, e[i + 1] = e[i], s * e[i + 1], c * e[i + 1]
        pairs = list(zip(axes[i], axes[i + 1], strict=True))
        axes[i], axes[i + 1] = [c * x + s * y for x, y in pairs], [c * y - s * x for x, y in pairs]


def nearest_root(matrix: Sequence[Sequence[float]]) -> Rows:
    places, largest = range(len(matrix)), max(abs(x) for row in matrix for x in row)
    unit = math.ldexp(0.5, math.frexp(max(math.sqrt(largest), 1e-150))[1])
    scaled = [[x / unit / unit for x in row] for row in matrix]
    axes = [[float(i == j) for j in places] for i in places]
    d, e = _tridiagonal(
        [[0.5 * (scaled[i][j] + scaled[j][i]) for j in places] for i in places], axes
    )
    for last in reversed(places):
        while True:
            limits = [NEGLIGIBLE + 2.0**-52 * (abs(d[i]) + abs(d[i + 1])) for i in range(last)]
            first = max((i + 1 for i in range(last) if abs(e[i]) <= limits[i]), default=0)
            if first == last:
                break
            _rotate(d, e, axes, first, last)
    root = [[0.0 for _ in places] for _ in places]
    for value, axis in zip(d, axes, strict=True):
        if value > 0:
            root = _plus_outer(root, math.sqrt(value) * unit, axis, axis)
    return root
