"""`Generator.choice`."""

import math
import operator
from typing import Any

import numpy as np

from ._arrays import Array, taken
from ._convert import shape_of
from ._native import PART, Source, checked_out, choose, fill

_ZERO = np.array(0, np.int64)


def _probabilities(p: Any, population: int) -> Array:
    coarse = isinstance(p, np.ndarray) and p.dtype.kind == "f" and p.itemsize < 8
    tolerance = math.sqrt(np.finfo(p.dtype).eps if coarse else math.ulp(1))
    weights = np.require(p, np.float64, ["C", "A", "E"])
    if weights.ndim != 1:
        raise ValueError("p must be 1-dimensional")
    if weights.size != population:
        raise ValueError("a and p must have same size")
    total = float(weights.sum())
    if math.isnan(total):
        raise ValueError("Probabilities contain NaN")
    if weights.size and weights.min() < 0:
        raise ValueError("Probabilities are not non-negative")
    if abs(total - 1) > tolerance:
        raise ValueError("Probabilities do not sum to 1; divide them by their sum")
    return weights


def choice(source: Source, a: Any, size: Any, replace: bool, p: Any, axis: int, out: Any) -> Any:
    items, streams = np.asarray(a), source.shape
    shape = shape_of(size) if size is not None else streams
    is_single = size is None and out is None and not shape
    if items.ndim == 0:
        try:
            population = operator.index(items.item())
        except TypeError:
            raise ValueError(f"a must be a sequence or an integer, not {type(a)}") from None
        before = after = items.shape
    else:
        population = items.shape[axis]
        axis %= items.ndim
        before, after = items.shape[:axis], items.shape[axis + 1 :]
    dtype = items.dtype if items.ndim else np.dtype(np.int64)
    if out is not None:
        checked_out(out, dtype, None)
        shape = out.shape[len(before) : out.ndim - len(after)] if size is None else shape
        checked_out(out, dtype, before + shape + after)
    count = math.prod(shape)
    if population <= 0 and count:
        raise ValueError("a must be a positive integer, or not empty, unless no samples are taken")
    if population > 1 << 63:
        raise ValueError("a is out of bounds for int64")
    if not replace and count > max(population, 0):
        raise ValueError("Cannot take a larger sample than population when replace is False")
    weights = None if p is None else _probabilities(p, population)
    if out is not None and weights is not None and np.may_share_memory(weights, out):
        weights = weights.copy()
    if streams and not replace:
        raise ValueError("a choice without replacement needs a single stream")
    if streams:
        source.result_shape(shape, ())

    def pick(indices: Array) -> Array:
        if replace and weights is not None:
            fill(source, "weighted", (weights,), indices)
        elif replace and count:
            fill(source, "integers", (_ZERO, np.array(population - 1, np.int64)), indices)
        elif count:
            if weights is not None and np.count_nonzero(weights) < count:
                raise ValueError("Fewer non-zero entries in p than size")
            choose(source, population, weights, indices)
        return indices

    if items.ndim == 0:
        indices = pick(np.empty(shape, np.int64) if out is None else out)
        return indices.item() if is_single else indices
    if is_single:
        value = taken(items, pick(np.empty((), np.int64)).item(), axis)
        return value.copy() if isinstance(value, np.ndarray) and items.ndim > 1 else value
    # The indices come in parts that take little memory, and yet repay a table of weights.
    step = max(PART // 16, 0 if p is None else 64 * population)
    step = step if replace and not streams else max(count, 1)
    if out is None and shape and count <= step and (items.ndim == 1 or items.flags.c_contiguous):
        return taken(items, pick(np.empty(shape, np.int64)), axis)
    values = np.empty(before + shape + after, dtype) if out is None else out
    if np.may_share_memory(items, values) or items.size <= values.size // 8:
        items = items.copy()
    rows = np.asarray(values).reshape(*before, count, *after)
    with source.lock:
        for start in range(0, count, step):
            part = rows[(slice(None),) * axis + (slice(start, start + step),)]
            indices = pick(np.empty(shape if step >= count else part.shape[axis], np.int64)).ravel()
            if items.flags.c_contiguous:
                items.take(indices, axis, part, "clip")
            else:
                part[...] = taken(items, indices, axis)
    return values
