"""Brings unusual objects into a usual form. The native side calls these functions by name."""

import operator
import warnings
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native

Array: TypeAlias = NDArray[Any]

_NOTHING, _DOUBLE = np.dtype([]), np.dtype(np.float64)
_TYPES = list(map(np.dtype, ["f8", "f4", "i8", "u8", "i4", "u4", "i2", "u2", "i1", "u1", "?"]))
"""The types of element that the native side has, in the order of its `Element`."""
_READABLE = frozenset(_TYPES)
KNOWN_DTYPES: dict[object, int] = {key: _TYPES.index(np.dtype(key)) for key in (float, int, bool)}
"""The place of each of those, by the usual ways to write it."""
KNOWN_DTYPES |= {key: i for i, t in enumerate(_TYPES) for key in (t, t.type, t.name, t.str[1:])}

text_of = str


def real_type(method: str, dtype: Any) -> np.dtype[Any]:
    if dtype is np.float64:
        return _DOUBLE
    found: np.dtype[Any] = np.dtype(dtype)
    if found.kind != "f" or found not in _READABLE:
        raise TypeError(f"Unsupported dtype {found!r} for {method}; use float64 or float32")
    return found


def integer_type(method: str, dtype: Any) -> np.dtype[Any]:
    found: np.dtype[Any] = np.dtype(dtype)
    if not found.isnative:
        raise ValueError(
            "Providing a dtype with a non-native byteorder is not supported; swap the result's"
        )
    if found.kind not in "biu":
        raise TypeError(f"Unsupported dtype {found!r} for {method}; use an integer type or bool")
    return found


def shape_of(size: Any) -> tuple[int, ...]:
    """A size as a shape, or the error that NumPy gives for it."""
    shape: tuple[int, ...] = np.empty(size, _NOTHING).shape
    return shape


def readable(array: Array, dtype: Any) -> Array:
    return array if array.dtype in _READABLE else array.astype(dtype)


def _cast_safely(value: Any, dtype: Any) -> Array:
    array = np.asarray(value)
    if array.dtype.type is not dtype and not np.can_cast(array.dtype, dtype):
        raise TypeError(
            f"Cannot cast array data from {array.dtype!r} to {np.dtype(dtype)!r} "
            "according to the rule 'safe'"
        )
    return readable(array, dtype)


def real(value: Any) -> Array:
    """A real parameter."""
    if not isinstance(value, (np.ndarray, np.generic)) or isinstance(value, np.floating):
        return np.asarray(value, np.float64)
    array = _cast_safely(value, np.float64)
    # A subclass may refuse to be a number, as a quantity with a unit does.
    return array if array.ndim else np.asarray(float(value))


def whole(value: Any) -> Array:
    """An integer parameter."""
    if isinstance(value, np.ndarray):
        array = _cast_safely(value, np.int64)
        return array if array.ndim else np.asarray(int(value))
    if type(value) is not int:
        _warn_of_fractions(np.asarray(value))
    return np.asarray(value.item() if isinstance(value, np.generic) else value, np.int64)


def bound(value: Any, is_open: bool, place: int) -> tuple[int | Array, bool]:
    """A bound of integers, and whether it is still to be excluded."""
    array = np.asarray(value)
    if array.dtype.kind in "biu" and array.ndim:
        return readable(array, array.dtype.newbyteorder("=")), is_open
    _warn_of_fractions(array)
    # NumPy makes floats of a list that has both negative and very large integers.
    exact = [int(number) - is_open for number in np.asarray(value, object).flat]
    if not array.ndim:
        return min(max(exact[0], -(1 << 64)), 1 << 65), False
    least, greatest = min(exact, default=0), max(exact, default=0)
    if least < -(1 << 63) or greatest >> (63 if least < 0 else 64) > 0:
        raise ValueError(f"{('low', 'high')[place]} is out of bounds for every type of integer")
    return np.array(exact, np.int64 if least < 0 else np.uint64).reshape(array.shape), False


def _warn_of_fractions(array: Array) -> None:
    if array.dtype.kind == "f" and np.isfinite(array).all() and (array % 1).any():
        warnings.warn(
            "a count or bound has a fraction, which is dropped; round it first", stacklevel=3
        )


def float_of(value: Any) -> float:
    """Unlike `float`, it takes no text."""
    if isinstance(value, (str, bytes, bytearray)):
        raise TypeError("a weight must be a number")
    return float(value)


def items_at(items: Sequence[Any], indices: list[int]) -> list[Any]:
    return [items[index] for index in indices]


def checked_workers(workers: int) -> int:
    workers = operator.index(workers)
    if workers != -1 and not 1 <= workers <= 4096:
        raise ValueError(f"workers is {workers}; use 1 to 4096, or -1 for all cores")
    return workers


def hear_signals() -> None:
    """A handler runs below this frame, so that its traceback shows that a call was interrupted."""
    _native.check_signals()
