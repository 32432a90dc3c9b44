"""`Generator.integers` for any arguments."""

import math
from typing import Any

import numpy as np

from ._arrays import READABLE, Array, checked_out, readable, shape_of, warn_of_fractions
from ._filler import Drawing
from ._native import ROWS
from ._numbers import draw

_WORD = 1 << 64
_SIGNED, _UNSIGNED = ROWS.index("integers"), len(ROWS)
_TYPES = {
    dtype: (dtype, int(np.iinfo(dtype).min), int(np.iinfo(dtype).max))
    for dtype in READABLE
    if dtype.kind in "iu"
} | {np.dtype(bool): (np.dtype(bool), 0, 1)}


def integer_type(dtype: Any) -> tuple[np.dtype[Any], int, int]:
    """A type under its usual name, and its least and greatest value."""
    dtype = np.dtype(dtype)
    if dtype in _TYPES:
        return _TYPES[dtype]
    if not dtype.isnative:
        raise ValueError(
            "Providing a dtype with a non-native byteorder is not supported; swap the result's"
        )
    raise TypeError(f"Unsupported dtype {dtype!r} for integers; use an integer type or bool")


def _whole(bound: Any) -> tuple[Array, int, int]:
    """A bound as an array whose low 64 bits are right, and its least and greatest value."""
    if type(bound) is int:
        return np.array(bound % _WORD, np.uint64), bound, bound
    array = np.asarray(bound)
    if array.dtype.kind in "biu":
        if array.size > 32:
            return readable(array, np.uint64), int(array.min()), int(array.max())
        few = array.ravel().tolist()
        return readable(array, np.uint64), min(few), max(few)
    warn_of_fractions(array)
    # NumPy makes floats of a list that has both negative and very large integers.
    exact = [int(value) for value in np.asarray(bound, object).flat]
    return (
        np.array([value % _WORD for value in exact], np.uint64).reshape(array.shape),
        min(exact),
        max(exact),
    )


def _bounds(low: Any, high: Any, dtype: np.dtype[Any], endpoint: bool) -> tuple[Array, Array]:
    """The bounds of integers, checked against their type."""
    if not ((type(low) is int or np.size(low)) and (type(high) is int or np.size(high))):
        empty = np.empty(np.broadcast(low, high).shape, np.uint64)
        return empty, empty
    _, least, greatest = _TYPES[dtype]
    (low, lowest, highest_low), (high, lowest_high, highest) = _whole(low), _whole(high)
    left_out = 0 if endpoint else 1
    if lowest < least:
        raise ValueError(f"low is out of bounds for {dtype}")
    if highest - left_out > greatest:
        raise ValueError(f"high is out of bounds for {dtype}")
    if lowest_high - left_out < lowest or highest_low > highest - left_out:
        sign, name = ("<", ">") if endpoint else ("<=", ">=")
        raise ValueError(f"high {sign} 0" if lowest == highest_low == 0 else f"low {name} high")
    return low, high


def integers(
    rng: Drawing, low: Any, high: Any, size: Any, dtype: Any, endpoint: bool, out: Any
) -> Any:
    if high is None:
        low, high = 0, low
    stored = integer_type(dtype)[0]
    if size is not None and not math.prod(shape_of(size)):
        return np.empty(size, stored) if out is None else checked_out(out, stored, size)
    bounds, row = _bounds(low, high, stored, endpoint), _SIGNED if stored.kind == "i" else _UNSIGNED
    if not (bounds[0].ndim or bounds[1].ndim):
        ends = [int(bounds[0]) % _WORD, (int(bounds[1]) - (not endpoint)) % _WORD]
        words = np.array(ends, np.uint64).view(np.int64)
        bounds, endpoint = (words[0, ...], words[1, ...]), True

    def refuse(error: str) -> str:
        return f"{'low > high' if endpoint else 'low >= high'}: {error}"

    values = draw(rng, row, bounds, size, stored, out, not endpoint, refuse)
    if isinstance(values, np.ndarray):
        return values
    return dtype(values) if dtype is int or dtype is bool else stored.type(values)
