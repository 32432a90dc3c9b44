"""Shuffles and permutations of arrays and other containers."""

import copy
import operator
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._arrays import Array, result, taken
from ._native import PART, Source, shuffle_array, shuffle_list
from ._native import permutation as new_order

_ONLY_DATA = (np.ndarray, np.memmap, np.matrix, np.recarray)
"""Other subclasses may have more to an element than its bytes, such as a mask."""


def order(source: Source, count: int, out: Array | None = None) -> Array:
    """The integers below `count`, shuffled."""
    if count <= PART and out is None:
        return new_order(source, count)
    values = result(out, np.int64, (count,))
    for start in range(0, count, 1 << 16):
        values[start : start + (1 << 16)] = np.arange(start, min(start + (1 << 16), count))
    shuffle_array(source, values, 0, False)
    return values


def _detached(x: Any, index: int) -> Any:
    """An item that stays as it is when the container changes. It might have been a view."""
    item = x[index]
    if isinstance(item, (int, float, str, bytes)) or item is x[index]:
        return item
    return item.clone() if hasattr(item, "clone") else copy.deepcopy(item)


def _shuffle_items(source: Source, x: Any, length: int) -> None:
    items, done = [_detached(x, i) for i in range(length)], 0
    try:
        for done, i in enumerate(order(source, length).tolist()):
            x[done] = items[i]
    except BaseException:
        for i in range(done):
            x[i] = items[i]
        raise


def shuffle(source: Source, x: Any, axis: int, quiet: bool = False) -> None:
    if type(x) is list and axis == 0:
        shuffle_list(source, x)
        return
    length = len(x)
    if isinstance(x, np.ndarray):
        rows = x if axis == 0 else x.swapaxes(0, axis)
        if type(x) in _ONLY_DATA or not x.flags.writeable:
            shuffle_array(source, rows, 0, False)
        else:
            rows[...] = rows[order(source, len(rows))]
        return
    if not (quiet or isinstance(x, Sequence)):
        warnings.warn(
            f"you are shuffling a '{type(x).__name__}' object which is not a subclass of "
            "'Sequence', so its items are copied; index it with a permutation instead",
            stacklevel=3,
        )
    if axis != 0:
        raise NotImplementedError("Axis argument is only supported on ndarray objects")
    if length > 1:
        _shuffle_items(source, x, length)


def permutation(source: Source, x: Any, axis: int, out: Array | None) -> Any:
    if isinstance(x, (int, np.integer)):
        return order(source, max(int(x), 0), out)
    items = np.asarray(x)
    length = len(items.swapaxes(0, axis))
    if out is None and items.ndim > 1:
        return taken(items, order(source, length), axis)
    values = result(out, items.dtype, items.shape)
    values[...] = items
    shuffle_array(source, values.swapaxes(0, axis), 0, False)
    return values


def permuted(source: Source, x: Any, axis: int | None, out: Array | None) -> Array:
    items = np.asarray(x)
    if axis is None and source.shape:
        raise ValueError("give the axis along which each stream shuffles its own line")
    if axis is not None:
        items.swapaxes(0, operator.index(axis))  # A bad axis is refused before `out` changes.
    if out is None:
        out = items.copy(order="K")
    elif not isinstance(out, np.ndarray):
        result(out, items.dtype, items.shape)
    elif out.shape != items.shape:
        raise ValueError("out must have the same shape as x")
    else:
        np.copyto(out, items, casting="safe")
    if axis is not None:
        shuffle_array(source, out, axis % out.ndim, True)
    elif out.flags.c_contiguous:
        shuffle_array(source, np.asarray(out).ravel(), 0, False)
    else:
        flat = out.flatten()
        shuffle_array(source, flat, 0, False)
        out[...] = flat.reshape(out.shape)
    return out
