"""The commonest values, in line. Each is made there only where it is sure to be the library's."""

from typing import Any

import numpy as np
from numba.extending import register_jitable

from .._native import describe
from ._draws import move, one, peek, rounds_to_nearest
from ._types import CONSTANTS, FACTORS

OPTIONS = {
    "fastmath": False,
    "forceinline": True,
    "error_model": "numpy",
    "no_cpython_wrapper": True,
    "no_cfunc_wrapper": True,
}
"""The caller's `fastmath` must not reach our arithmetic."""
compiled = register_jitable(**OPTIONS)

_NORMALS, _EXPONENTIALS = np.array(FACTORS, np.uint64).view(np.float64)
_NORMAL_LAYERS, _EXPONENTIAL_LAYERS = CONSTANTS["normal_layers"], CONSTANTS["exponential_layers"]
_SLOTS = np.uint64(CONSTANTS["ziggurat_slots"])
_LEAST, _GREATEST = np.array([1e-30, 1e30]).view(np.int64).tolist()


@compiled
def _is_moderate(x: float) -> Any:
    """Whether it is positive, and far from the ends of the range. Bits raise no flag."""
    return np.uint64(np.float64(x).view(np.int64) - _LEAST) <= np.uint64(_GREATEST - _LEAST)


@compiled
def _is_place(x: float) -> Any:
    return _is_moderate(abs(x)) | (np.float64(x).view(np.int64) << 1 == 0)


@compiled
def _unit(draw: Any) -> Any:
    return np.int64(draw >> np.uint64(11)) * 2.0**-53


@compiled
def _uniform(source: Any, row: int, numbers: Any) -> Any:
    (low, high), (draw, after) = numbers, peek(source, 0)
    is_unit = (np.float64(low).view(np.int64) == 0) & (high == 1)
    if after != 0 and (is_unit or _is_place(low) & _is_place(high) & rounds_to_nearest()):
        x = _unit(draw) if is_unit else low + (high - low) * _unit(draw)
        if is_unit or (low < high) & (x < high):
            move(source, after)
            return np.float64(x).view(np.int64)
    return one(source, row, numbers)


@compiled
def _normal(source: Any, row: int, numbers: Any) -> Any:
    (loc, scale), (draw, after) = numbers, peek(source, 0)
    slot = draw % _SLOTS
    if (
        (after != 0)
        & (np.int64(slot) < _NORMAL_LAYERS)
        & _is_place(loc)
        & _is_moderate(scale)
        & rounds_to_nearest()
    ):
        move(source, after)
        z = _NORMALS[slot] * ((np.int64(draw) >> 11) + 0.5)
        return np.float64(loc + scale * z).view(np.int64)
    return one(source, row, numbers)


@compiled
def _exponential(source: Any, row: int, numbers: Any) -> Any:
    draw, after = peek(source, 0)
    slot = draw % _SLOTS
    if (
        (after != 0)
        & (np.int64(slot) < _EXPONENTIAL_LAYERS)
        & _is_moderate(numbers[0])
        & rounds_to_nearest()
    ):
        move(source, after)
        return np.float64(numbers[0] * (_EXPONENTIALS[slot] * _unit(draw))).view(np.int64)
    return one(source, row, numbers)


@compiled
def _gamma(source: Any, row: int, numbers: Any) -> Any:
    """The squeeze of the first attempt, as docs/methods.md defines it."""
    (shape, scale), (first, _), (second, after) = numbers, peek(source, 0), peek(source, 1)
    slot = first % _SLOTS
    is_plain = _is_moderate(shape) & _is_moderate(scale) & rounds_to_nearest()
    if (after != 0) & (np.int64(slot) < _NORMAL_LAYERS) & is_plain and shape >= 1:
        d = shape - 1 / 3
        w = 1 + _NORMALS[slot] * ((np.int64(first) >> 11) + 0.5) * (1 / (3 * np.sqrt(d)))
        square, u = (w - 1) * (w - 1), _unit(second | np.uint64(1 << 11))
        if u * min(w, 1.0) > 0.75 * d * (square * square):
            move(source, after)
            return np.float64(scale * (d * (w * w * w))).view(np.int64)
    return one(source, row, numbers)


@compiled
def _bernoulli(source: Any, row: int, numbers: Any) -> Any:
    draw, after = peek(source, 0)
    if (after != 0) & _is_moderate(numbers[0]) and numbers[0] <= 1:
        move(source, after)
        return np.int64(_unit(draw) < numbers[0])
    return one(source, row, numbers)


@compiled
def _integers(source: Any, row: int, numbers: Any) -> Any:
    (low, high), (draw, after) = numbers, peek(source, 0)
    span, half = np.uint64(high - low), np.uint64(32)
    if (after != 0) & (low <= high) & (span >> half == 0):
        move(source, after)
        size = span + np.uint64(1)
        return low + np.int64((draw >> half) * size + (np.uint32(draw) * size >> half) >> half)
    return one(source, row, numbers)


IN_LINE = {
    describe(name)[0]: function
    for name, function in [
        ("uniform", _uniform),
        ("normal", _normal),
        ("exponential", _exponential),
        ("gamma", _gamma),
        ("bernoulli", _bernoulli),
        ("integers", _integers),
    ]
}
"""Each can stand in for `one`, for its row."""
