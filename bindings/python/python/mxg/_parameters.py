"""Parameters and types as NumPy's `Generator` reads them."""

import math
import warnings
from typing import Any

import numpy as np

from ._filler import Array, Filler, Parameters, checked_out, shape_of
from ._native import Kind

_WORD = 1 << 64
_FLOATS: dict[np.dtype[Any], bool] = {np.dtype(np.float32): True, np.dtype(np.float64): False}
_INTEGERS = {
    np.dtype(name): (np.dtype(name), kind, int(np.iinfo(name).min), int(np.iinfo(name).max))
    for name, kind in [
        ("i1", Kind.I8),
        ("i2", Kind.I16),
        ("i4", Kind.I32),
        ("i8", Kind.I64),
        ("u1", Kind.U8),
        ("u2", Kind.U16),
        ("u4", Kind.U32),
        ("u8", Kind.U64),
    ]
} | {np.dtype(bool): (np.dtype(bool), Kind.U8, 0, 1)}


def column(value: Any, dtype: Any) -> Array:
    """An array that converts safely to this type. One that is given is not copied."""
    if not hasattr(value, "__array__"):
        if dtype is np.int64:
            _warn_of_fractions(np.asarray(value))
        return np.asarray(value, dtype)
    array = np.asarray(value)
    if dtype is np.int64 and isinstance(value, np.generic) and array.dtype.kind in "uf":
        return column(value.item(), dtype)
    if array.dtype.type is not dtype and not np.can_cast(array.dtype, dtype):
        raise TypeError(
            f"Cannot cast array data from {array.dtype!r} to {np.dtype(dtype)!r} "
            "according to the rule 'safe'"
        )
    if array.ndim == 0 and dtype is np.float64:
        return np.asarray(float(value))
    return array


def _warn_of_fractions(array: Array) -> None:
    if array.dtype.kind == "f" and np.isfinite(array).all() and (array % 1).any():
        warnings.warn(
            "a count or bound has a fraction, which is dropped; round it first", stacklevel=4
        )


def is_single(method: str, dtype: Any) -> bool:
    """Whether this is float32, and not float64."""
    dtype = np.dtype(dtype)
    if dtype not in _FLOATS:
        raise TypeError(f"Unsupported dtype {dtype!r} for {method}; use float64 or float32")
    return _FLOATS[dtype]


def integer_type(dtype: Any) -> tuple[np.dtype[Any], Kind, int, int]:
    """A type under its usual name, its sampler, and its least and greatest value."""
    dtype = np.dtype(dtype)
    if dtype in _INTEGERS:
        return _INTEGERS[dtype]
    if not dtype.isnative:
        raise ValueError(
            "Providing a dtype with a non-native byteorder is not supported; swap the result's"
        )
    raise TypeError(f"Unsupported dtype {dtype!r} for integers; use an integer type or bool")


def _whole(bound: Any) -> tuple[Array, int, int]:
    """A bound as an array whose low 64 bits are right, and its least and greatest value."""
    array = np.asarray(bound)
    if array.dtype.kind in "biu":
        return array, int(array.min()), int(array.max())
    _warn_of_fractions(array)
    # NumPy makes floats of a list that has both negative and very large integers.
    exact = [int(value) for value in np.asarray(bound, object).flat]
    return (
        np.array([value % _WORD for value in exact], np.uint64).reshape(array.shape),
        min(exact),
        max(exact),
    )


def _bounds(low: Any, high: Any, dtype: np.dtype[Any], endpoint: bool) -> tuple[Array, Array]:
    """The bounds of integers, checked against their type."""
    if not (np.size(low) and np.size(high)):
        empty = np.empty(np.broadcast(low, high).shape, np.uint64)
        return empty, empty
    _, _, least, greatest = integer_type(dtype)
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
    filler: Filler, low: Any, high: Any, size: Any, dtype: np.dtype[Any], endpoint: bool, out: Any
) -> Any:
    """`Generator.integers` for any arguments. One value comes as an int."""
    if size is not None and not math.prod(shape_of(size)):
        return np.empty(size, dtype) if out is None else checked_out(out, dtype, size)
    kind, columns = integer_type(dtype)[1], _bounds(low, high, dtype, endpoint)
    stored = np.dtype(np.uint8) if dtype.kind == "b" else dtype
    view = out if out is None else checked_out(out, dtype, size, any_order=True).view(stored)
    try:
        values = filler.sample(
            Parameters(kind, columns, (np.uint64, np.uint64), bool(endpoint)), stored, size, view
        )
    except ValueError as error:
        if str(error).startswith("high must be"):
            raise ValueError("low > high" if endpoint else "low >= high") from None
        raise
    return out if out is not None else values if isinstance(values, int) else values.view(dtype)
