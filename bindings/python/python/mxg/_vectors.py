"""The distributions that have an array as a parameter, or vectors as values."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ._arrays import Array, Drawing, result
from ._convert import real, real_type, shape_of, whole
from ._native import Source, fill, vector_length


def leading(source: Source, size: Any, out: Any, own: Sequence[int], trailing: int) -> list[int]:
    """The shape of the result without the axes of one value. `own` is that of the parameters."""
    if size is not None:
        size = (size,) if type(size) is int and size >= 0 else shape_of(size)
    elif out is not None:
        size = np.shape(out)[: max(np.ndim(out) - trailing, 0)]
    return source.result_shape(size, own)


def spread(rows: Array, shape: list[int]) -> Array:
    """Rows of parameters that repeat to give one for each value of this shape."""
    if list(rows.shape[:-1]) == shape[len(shape) + 1 - rows.ndim :]:
        return rows
    return np.broadcast_to(rows, (*shape, rows.shape[-1]))


def ranked(name: str, value: Any, ndim: int, is_real: bool = True) -> Array:
    """A parameter that must have so many dimensions."""
    array = real(value) if is_real else whole(value)
    if array.ndim != ndim:
        raise ValueError(f"{name} must be {ndim}-dimensional, but has the shape {array.shape}")
    return array


def table(rng: Drawing, name: str, given: Sequence[Array], size: Any, dtype: Any, out: Any) -> Any:
    """Numbers, from a row whose parameters are vectors."""
    values = result(out, dtype, leading(rng._sampling, size, out, (), 0))
    fill(rng._sampling, name, given, values)
    return values.item() if size is None and out is None and not values.ndim else values


def vectors(
    rng: Drawing, name: str, given: Sequence[Array], size: Any, dtype: Any, out: Any
) -> Array:
    """Their length is that of the first parameter, if that is a vector."""
    length = given[0].size if given[0].ndim else vector_length(name, given)
    values = result(out, dtype, (*leading(rng._sampling, size, out, (), 1), length))
    fill(rng._sampling, name, given, values)
    return values


def dirichlet(rng: Drawing, alpha: Any, size: Any, dtype: Any, out: Any) -> Array:
    len(alpha)  # A number gets NumPy's TypeError.
    shapes, dtype = ranked("alpha", alpha, 1), real_type("dirichlet", dtype)
    try:
        return vectors(rng, "dirichlet", (shapes,), size, dtype, out)
    except ValueError:
        if (shapes < 0).any() or (np.isfinite(shapes).all() and shapes.any()):
            raise
    # With no shape above 0, or one that is not finite, NumPy gives zeros or NaN.
    values = result(out, dtype, (*leading(rng._sampling, size, out, (), 1), shapes.size))
    values[...] = np.where(np.isinf(shapes) | np.isnan(shapes).any(), np.nan, 0)
    return values


def _probabilities(given: Any) -> Array:
    """As in NumPy, the last outcome takes whatever the others leave."""
    pvals = np.asarray(real(given), np.float64, "C")
    if not pvals.ndim or not pvals.shape[-1]:
        raise ValueError(
            "pvals must have at least 1 dimension and the last dimension of pvals must be "
            "greater than 0."
        )
    if pvals.size and not (pvals.min() >= 0 and pvals.max() <= 1):
        raise ValueError("pvals < 0, pvals > 1 or pvals contains NaNs")
    rounding = 1e-6 if getattr(given, "dtype", None) == np.float32 else 1e-12
    excess = pvals.sum(axis=-1) - 1
    is_off = abs(excess) > rounding
    if not (is_off.any() if pvals.ndim > 1 else is_off):
        return pvals
    rest = pvals[..., -1] - excess
    if (rest < -rounding).any():
        raise ValueError(f"sum(pvals[{'...,' * (pvals.ndim > 1)}:-1]) > 1.0; divide by their sum")
    pvals = pvals.copy()
    pvals[..., -1] = np.where(is_off, np.maximum(rest, 0), pvals[..., -1])
    return pvals


def multinomial(rng: Drawing, n: Any, pvals: Any, size: Any, out: Any) -> Array:
    trials, pvals = whole(n), _probabilities(pvals)
    if trials.size and trials.min() < 0:
        raise ValueError(f"n must not be negative, but multinomial got {trials.min()}")
    own = np.broadcast(trials, pvals[..., 0]).shape
    shape = leading(rng._sampling, size, out, own, 1)
    values, given = result(out, np.int64, (*shape, pvals.shape[-1])), [trials, pvals]
    if own:
        sets = (x if out is None else x.copy() for x in (trials[..., None], pvals))
        given = [np.broadcast_to(x, (*shape, x.shape[-1])) for x in sets]
    if values.size or not own:
        fill(rng._sampling, "multinomial", given, values, bool(own))
    return values
