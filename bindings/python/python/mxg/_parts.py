"""Brings the unusual parts of an address into a usual form, for the native side."""

import operator
from typing import Any

import numpy as np

from . import _native
from ._convert import Array, readable


def single_part(value: Any) -> int | float | str:
    """A part of an address, as a value of a usual type."""
    if isinstance(value, np.floating) and (value != value or float(value) == value):
        return float(value)
    if isinstance(value, np.timedelta64) or (
        not hasattr(value, "__index__") and type(value) is not np.bool_
    ):
        raise ValueError(f"{value!r:.40} is missing, or is no integer, whole float, text or bytes")
    try:
        number = operator.index(bool(value) if type(value) is np.bool_ else value)
    except TypeError:
        raise ValueError("the rows of an array of parts must have one length") from None
    if not -(1 << 63) <= number < 1 << 64:
        return str(number)
    return number - (number >> 63 > 0) * (1 << 64)


def part(value: Any) -> Array:
    """A part of an address, as an array of integers or floats."""
    if isinstance(value, range) and max(map(abs, (value.start, value.stop, value.step))) < 1 << 62:
        return value.start + value.step * np.arange(len(value), dtype=np.int64)
    if getattr(getattr(value, "dtype", None), "name", None) == "category":
        value = getattr(value, "array", value)
        labels = _unless_missing(value.codes < 0, part(value.categories))
        return np.asarray(labels[value.codes])
    if isinstance(value, np.ma.MaskedArray):
        _unless_missing(np.ma.getmaskarray(value), value)
    # NumPy would turn a list of numbers and texts into texts, and large integers into floats.
    array = np.asarray(
        value, None if hasattr(value, "dtype") or hasattr(value, "dtypes") else object
    )
    if array.dtype.kind in "biu" or (array.dtype.kind == "f" and array.itemsize <= 8):
        return readable(
            array, np.float64 if array.dtype.kind == "f" else array.dtype.newbyteorder("=")
        )
    if array.dtype.kind in "mM":
        raise ValueError(
            "a date or a duration has no single number; convert it to an integer or a text"
        )
    return _native.words_of(array.ravel().tolist()).reshape(array.shape)


def _unless_missing(is_missing: Array, values: Array) -> Array:
    if is_missing.any():
        raise ValueError(f"a value is missing at index {is_missing.argmax()}")
    return values
