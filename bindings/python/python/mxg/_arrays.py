"""What the methods that are written in Python share."""

from collections.abc import Sequence
from typing import Any, Protocol, SupportsIndex, TypeAlias

import numpy as np

from ._convert import Array as Array
from ._native import Source, checked_out

Size: TypeAlias = SupportsIndex | Sequence[SupportsIndex] | None


class Drawing(Protocol):
    """Any of our generators, or keyed streams."""

    _sampling: Source


def result(out: Any, dtype: Any, shape: Sequence[int]) -> Array:
    """`out` if it is given, or else a new array."""
    return np.empty(shape, dtype) if out is None else checked_out(out, np.dtype(dtype), shape)


def taken(items: Array, indices: Any, axis: int) -> Any:
    """The items at these places of an axis."""
    # `take` is the quicker, but it first copies an array that is not contiguous.
    if items.flags.c_contiguous:
        return items.take(indices, axis)
    return items[(slice(None),) * (axis % items.ndim) + (indices,)]
