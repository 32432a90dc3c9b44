"""The commonest values, in line. Each is made there only where it is sure to be the library's."""

from typing import Any

import numpy as np
from numba.extending import register_jitable

from .._native import Row
from ._draws import move, one, peek, rounds_to_nearest
from ._types import CONSTANTS, FACTORS

OPTIONS = {
    "fastmath": False,
    "forceinline": True,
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
    (low, high), (draw, after) = numbers, peek(source)
    is_unit = (np.float64(low).view(np.int64) == 0) & (high == 1)
    if after != 0 and (is_unit or _is_place(low) & _is_place(high) & rounds_to_nearest()):
        x = _unit(draw) if is_unit else low + (high - low) * _unit(draw)
        if is_unit or (low < high) & (x < high):
            move(source, after)
            return np.float64(x).view(np.int64)
    return one(source, row, numbers)


@compiled
def _normal(source: Any, row: int, numbers: Any) -> Any:
    (loc, scale), (draw, after) = numbers, peek(source)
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
    draw, after = peek(source)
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
def _bernoulli(source: Any, row: int, numbers: Any) -> Any:
    draw, after = peek(source)
    if (after != 0) & _is_moderate(numbers[0]) and numbers[0] <= 1:
        move(source, after)
        return np.int64(_unit(draw) < numbers[0])
    return one(source, row, numbers)


IN_LINE = {
    Row(name).describe()[0]: function
    for name, function in [
        ("uniform", _uniform),
        ("normal", _normal),
        ("exponential", _exponential),
        ("bernoulli", _bernoulli),
    ]
}
"""Each can stand in for `one`, for its row."""
