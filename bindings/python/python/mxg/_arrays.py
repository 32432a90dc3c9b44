"""Parameters, sizes and `out`, as NumPy's `Generator` reads them."""

import warnings
from collections.abc import Sequence
from typing import Any, SupportsIndex, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[Any]
Size: TypeAlias = SupportsIndex | Sequence[SupportsIndex] | None

_NOTHING = np.dtype([])
READABLE = frozenset(
    map(np.dtype, ["f8", "f4", "i8", "i4", "i2", "i1", "u8", "u4", "u2", "u1", "?"])
)
"""The types of element that the native side has."""


def shape_of(size: Any) -> tuple[int, ...]:
    """A size as a shape, or the error that NumPy gives for it."""
    shape: tuple[int, ...] = np.empty(size, _NOTHING).shape
    return shape


def checked_out(out: Any, dtype: Any, size: Any, *, any_order: bool = False) -> Array:
    """`out`, if it passes NumPy's rules."""
    if not isinstance(out, np.ndarray):
        raise TypeError(f"out is a {type(out).__name__}; give a NumPy array")
    flags = out.flags
    if not (
        (flags.c_contiguous or (any_order and flags.f_contiguous))
        and flags.behaved
        and out.dtype.isnative
    ):
        order = "contiguous" if any_order else "C-contiguous"
        raise ValueError(
            f"Supplied output array must be {order}, writable, aligned, and in machine byte-order"
        )
    if out.dtype != dtype:
        raise TypeError(
            f"Supplied output array has the wrong type. Expected {np.dtype(dtype)}, got {out.dtype}"
        )
    if size is not None and shape_of(size) != out.shape:
        raise ValueError("size must match out.shape when used together")
    return out


def result(out: Any, dtype: Any, shape: tuple[int, ...]) -> Array:
    """`out` if it is given, or else a new array."""
    return np.empty(shape, dtype) if out is None else checked_out(out, dtype, shape)


def readable(array: Array, dtype: Any) -> Array:
    """The array if the native side reads its type, or else a copy of this type."""
    return array if array.dtype in READABLE else array.astype(dtype)


def taken(items: Array, indices: Any, axis: int) -> Any:
    """The items at these places of an axis."""
    # `take` is the quicker, but it first copies an array that is not contiguous.
    if items.flags.c_contiguous:
        return items.take(indices, axis)
    return items[(slice(None),) * (axis % items.ndim) + (indices,)]


def _converted(value: Any, dtype: Any) -> Array:
    """An array must convert safely, and is not copied."""
    array = np.asarray(value)
    if array.dtype.type is not dtype and not np.can_cast(array.dtype, dtype):
        raise TypeError(
            f"Cannot cast array data from {array.dtype!r} to {np.dtype(dtype)!r} "
            "according to the rule 'safe'"
        )
    return readable(array, dtype)


def real(value: Any) -> Array:
    """A real parameter."""
    if not isinstance(value, np.ndarray | np.generic):
        return np.asarray(value, np.float64)
    array = _converted(value, np.float64)
    # A subclass may refuse to be a plain number, as a quantity with a unit does.
    return array if array.ndim else np.asarray(float(value))


def whole(value: Any) -> Array:
    """An integer parameter."""
    if isinstance(value, np.ndarray):
        array = _converted(value, np.int64)
        return array if array.ndim else np.asarray(int(value))
    if type(value) is not int:
        warn_of_fractions(np.asarray(value))
    return np.asarray(value.item() if isinstance(value, np.generic) else value, np.int64)


def plain(value: Any, dtype: Any = np.float64) -> Array:
    """A parameter in one run of float64 or int64."""
    array = real(value) if dtype is np.float64 else whole(value)
    if array.dtype.type is dtype and array.flags.c_contiguous and array.flags.aligned:
        return array
    return array.astype(dtype, "C")


def warn_of_fractions(array: Array) -> None:
    if array.dtype.kind == "f" and np.isfinite(array).all() and (array % 1).any():
        warnings.warn(
            "a count or bound has a fraction, which is dropped; round it first", stacklevel=4
        )


def real_type(method: str, dtype: Any) -> Any:
    """float64 or float32."""
    if dtype is np.float64 or dtype is np.float32:
        return dtype
    dtype = np.dtype(dtype)
    if dtype.kind != "f" or dtype not in READABLE:
        raise TypeError(f"Unsupported dtype {dtype!r} for {method}; use float64 or float32")
    return dtype.type
