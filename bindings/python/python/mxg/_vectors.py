"""The distributions that have an array as a parameter, or vectors as values."""

import math
import operator
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._arrays import Array, plain, result, shape_of
from ._filler import Drawing, prepared
from ._native import CHUNK, Sampler
from ._numbers import ROW


def _leading(size: Any, out: Any, trailing: int) -> tuple[int, ...]:
    """The shape without the axes of one value."""
    if size is not None:
        return (size,) if type(size) is int and size >= 0 else shape_of(size)
    return () if out is None else np.shape(out)[: max(np.ndim(out) - trailing, 0)]


def _filled(
    rng: Drawing, sampler: Sampler, one: tuple[int, ...], size: Any, dtype: Any, out: Any
) -> Array:
    """`one` is the shape of a value."""
    return prepared(rng, sampler, result(out, dtype, _leading(size, out, len(one)) + one))


def table(
    rng: Drawing, name: str, parameters: Sequence[Array], size: Any, dtype: Any, out: Any
) -> Any:
    """Numbers, from a row whose parameters are vectors."""
    values = _filled(rng, Sampler(ROW[name], parameters), (), size, dtype, out)
    return values.item() if size is None and out is None else values


def vectors(
    rng: Drawing, name: str, parameters: Sequence[Array], size: Any, dtype: Any, out: Any
) -> Array:
    sampler = Sampler(ROW[name], parameters)
    return _filled(rng, sampler, (sampler.length,), size, dtype, out)


def ranked(name: str, value: Any, ndim: int, dtype: Any = np.float64) -> Array:
    """A parameter that must have so many dimensions."""
    array = plain(value, dtype)
    if array.ndim != ndim:
        raise ValueError(f"{name} must be {ndim}-dimensional, but has the shape {array.shape}")
    return array


def _spread(rows: Array, size: Any, out: Any, trailing: int) -> Array:
    """Parameters with a row for each value of `size`."""
    shape = _leading(size, out, trailing)
    if (size is None and out is None) or shape == rows.shape[:-1]:
        return rows
    return plain(np.broadcast_to(rows, (*shape, rows.shape[-1])))


def _nearest_factor(cov: Array, cause: ValueError, check_valid: str, tol: float) -> Array:
    """NumPy goes on with a matrix that is no covariance, unless it is told to raise."""
    values, axes = np.linalg.eigh((cov + cov.T) / 2)
    factor = axes * np.sqrt(np.abs(values))
    is_close = np.allclose(factor @ factor.T, cov, rtol=tol, atol=tol)
    text = f"covariance is not symmetric positive-semidefinite: {cause}"
    if check_valid == "raise" and not is_close:
        raise ValueError(text)
    if check_valid != "ignore" and not is_close:
        advice = "; a nearby one is used, whose values can differ between machines"
        warnings.warn(text + advice, RuntimeWarning, stacklevel=4)
    return plain(factor)


def multivariate_normal(
    rng: Drawing,
    mean: Any,
    matrix: Any,
    size: Any,
    dtype: Any,
    out: Any,
    method: str,
    check_valid: str = "raise",
    tol: float = 1e-8,
) -> Array:
    if method not in ("svd", "eigh", "cholesky", "factor"):
        raise ValueError("method must be one of {'eigh', 'svd', 'cholesky', 'factor'}")
    if check_valid not in ("warn", "raise", "ignore"):
        raise ValueError("check_valid must equal 'warn', 'raise', or 'ignore'")
    mean, matrix, is_factor = np.asarray(mean), np.asarray(matrix), method == "factor"
    if "c" in (mean.dtype.kind, matrix.dtype.kind):
        raise TypeError("mean and cov must not be complex")
    if matrix.ndim != 2 or not (is_factor or matrix.shape[0] == matrix.shape[1]):
        raise ValueError("cov must be 2 dimensional and square")
    if max(matrix.shape) > 10_000:
        raise ValueError(f"cov has the shape {matrix.shape}; the limit is 10000 rows and columns")
    if mean.shape[-1:] != matrix.shape[:1]:
        raise ValueError("mean and cov must have same length")
    means, matrix = (np.require(x, np.float64, ["C", "A", "E"]) for x in (mean, matrix))
    if means.ndim > 1:
        means, size = _spread(means, size, out, 1), None
    values = result(out, dtype, _leading(size, out, means.ndim) + means.shape)
    if not means.size:
        return values
    if out is not None and np.may_share_memory(means, out):
        means = means.copy()
    row = ROW["multivariate_normal_factor" if is_factor else "multivariate_normal"]
    try:
        return prepared(rng, Sampler(row, (means, matrix)), values)
    except ValueError as error:
        if not np.isfinite(matrix).all():
            raise np.linalg.LinAlgError(str(error)) from None
        if not np.isfinite(means).all():
            # As in NumPy, such a component of the mean spoils that component alone.
            finite = np.nan_to_num(means, posinf=0, neginf=0)
            multivariate_normal(rng, finite, matrix, None, dtype, values, method, check_valid, tol)
            np.copyto(values, means, "same_kind", ~np.isfinite(means))
            return values
        if method in ("cholesky", "factor"):
            raise np.linalg.LinAlgError(str(error)) from None
        factor = _nearest_factor(matrix, error, check_valid, tol)
    return prepared(rng, Sampler(ROW["multivariate_normal_factor"], (means, factor)), values)


def dirichlet(rng: Drawing, alpha: Any, size: Any, dtype: Any, out: Any) -> Array:
    len(alpha)  # A number gets NumPy's TypeError.
    shapes = ranked("alpha", alpha, 1)
    try:
        return vectors(rng, "dirichlet", (shapes,), size, dtype, out)
    except ValueError:
        if (shapes < 0).any() or (np.isfinite(shapes).all() and shapes.any()):
            raise
    # With no shape above 0, or one that is not finite, NumPy gives zeros or NaN.
    values = result(out, dtype, _leading(size, out, 1) + shapes.shape)
    values[...] = np.random.default_rng(0).dirichlet(shapes)
    return values


def _probabilities(given: Any) -> Array:
    """As in NumPy, the last outcome takes whatever the others leave."""
    pvals = plain(given)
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
    if out is None and (few := rng._sampling.few_multinomials(n, pvals, size)) is not None:
        return few
    trials, pvals = plain(n, np.int64), _probabilities(pvals)
    if not trials.ndim and pvals.ndim == 1:
        return vectors(rng, "multinomial", (trials, pvals), size, np.int64, out)
    if trials.size and trials.min() < 0:
        raise ValueError(f"n must not be negative, but multinomial got {trials.min()}")
    length, shape = pvals.shape[-1], np.broadcast(trials, pvals[..., 0]).shape
    if size is not None or out is not None:
        shape = _leading(size, out, 1)
    values = result(out, np.int64, (*shape, length))
    counts: Array = np.empty(shape, np.int64)
    rows: Array = np.empty(values.shape)
    counts[...], rows[...] = np.broadcast_to(trials, shape), np.broadcast_to(pvals, values.shape)
    step = max(CHUNK // 8 // length, 1)
    counts, rows, flat = counts.reshape(-1, 1), rows.reshape(-1, length), values.reshape(-1, length)
    with rng._sampling.lock:
        for i in range(0, len(flat), step):
            parameters = counts[i : i + step], rows[i : i + step]
            rng._sampling.each_vector(ROW["multinomial"], parameters, flat[i : i + step])
    return values


def multivariate_hypergeometric(
    rng: Drawing, colors: Any, nsample: Any, size: Any, method: str, out: Any
) -> Array:
    if method not in ("count", "marginals"):
        raise ValueError('method must be "count" or "marginals".')
    items = np.asarray(colors)
    if items.ndim != 1 or (items.size and items.dtype.kind not in "iu"):
        raise ValueError("colors must be a one-dimensional sequence of integers below 2^63")
    try:
        count = np.array(operator.index(nsample), np.int64)
    except (TypeError, OverflowError):
        raise ValueError("nsample must be an integer below 2^63") from None
    parameters = items.astype(np.int64), count
    return vectors(rng, "multivariate_hypergeometric", parameters, size, np.int64, out)


def categorical(rng: Drawing, p: Any, size: Any, out: Any) -> Any:
    rows = plain(p)
    if not rows.ndim:
        raise ValueError("p must have the weights along its last axis")
    one = rows.shape[:-1]
    shape = one if size is None and out is None else _leading(size, out, 0)
    if shape[max(len(shape) - len(one), 0) :] != one:
        rows = _spread(rows, shape, None, 0)
    values = result(out, np.int64, shape)
    if math.prod(shape):
        prepared(rng, Sampler(ROW["categorical"], (rows,)), values)
    return values.item() if size is None and out is None and not one else values
