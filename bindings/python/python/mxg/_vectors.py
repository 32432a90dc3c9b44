"""The distributions that have an array as a parameter, or vectors as values."""

import functools
import operator
import warnings
from collections.abc import Sequence
from typing import Any

import numpy as np

from ._arrays import Array, Drawing, result
from ._convert import real, real_type, shape_of, whole
from ._native import Row, Sampler, factor

_row = functools.cache(Row)
MULTINOMIAL = _row("multinomial")


def _leading(
    rng: Drawing, size: Any, out: Any, own: tuple[int, ...], trailing: int
) -> tuple[int, ...]:
    """The shape of the result without the axes of one value. `own` is that of the parameters."""
    if size is not None:
        return (size,) if type(size) is int and size >= 0 else shape_of(size)
    if out is not None:
        return tuple(np.shape(out)[: max(np.ndim(out) - trailing, 0)])
    return rng._sampling.usual_shape(own)


def _filled(rng: Drawing, sampler: Sampler, shape: tuple[int, ...], dtype: Any, out: Any) -> Array:
    values = result(out, dtype, shape)
    rng._sampling.fill(sampler, values, rng)
    return values


def table(
    rng: Drawing, name: str, parameters: Sequence[Array], size: Any, dtype: Any, out: Any
) -> Any:
    """Real numbers, from a row whose parameters are vectors."""
    shape = _leading(rng, size, out, (), 0)
    values = _filled(rng, Sampler(_row(name), parameters), shape, dtype, out)
    return values.item() if size is None and out is None and not shape else values


def vectors(
    rng: Drawing, name: str, parameters: Sequence[Array], size: Any, dtype: Any, out: Any
) -> Array:
    sampler, shape = Sampler(_row(name), parameters), _leading(rng, size, out, (), 1)
    rng._sampling.check_shape(shape)
    return _filled(rng, sampler, (*shape, sampler.length), dtype, out)


def ranked(name: str, value: Any, ndim: int, is_real: bool = True) -> Array:
    """A parameter that must have so many dimensions."""
    array = real(value) if is_real else whole(value)
    if array.ndim != ndim:
        raise ValueError(f"{name} must be {ndim}-dimensional, but has the shape {array.shape}")
    return array


def _spread(rows: Array, shape: tuple[int, ...]) -> Array:
    """Rows of parameters that repeat to give one for each value of this shape."""
    own = rows.shape[:-1]
    if shape[max(len(shape) - len(own), 0) :] == own:
        return rows
    return np.broadcast_to(rows, (*shape, rows.shape[-1]))


def _factor(cov: Array, method: str, check_valid: str, tol: float) -> Array:
    """It is silent, warns or refuses where NumPy's method does."""
    if method == "factor":
        return cov
    try:
        return factor(cov, False)[0]
    except ValueError:
        pass
    # These two of NumPy's methods look at the lower triangle alone.
    used = cov if method == "svd" else np.tril(cov) + np.tril(cov, -1).T
    try:
        root, repair = factor(used, method != "cholesky")
    except ValueError as error:
        raise np.linalg.LinAlgError(str(error)) from None
    if repair is None or check_valid == "ignore":
        return root
    added, least, cause = repair
    # NumPy compares the matrix with the one whose negative eigenvalues have changed their signs.
    if (
        least >= -tol
        if method == "eigh"
        else np.allclose((cov + cov.T) / 2 + 2 * added, cov, tol, tol)
    ):
        return root
    text = f"covariance is not symmetric positive-semidefinite: {cause}"
    if check_valid == "raise":
        raise ValueError(text)
    warnings.warn(f"{text}; the nearest one is used", RuntimeWarning, stacklevel=4)
    return root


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
    means, matrix = (np.asarray(x, np.float64) for x in (mean, matrix))
    shape = _leading(rng, size, out, means.shape[:-1], 1)
    rng._sampling.check_shape(shape)
    means = _spread(means, shape)
    values = result(out, real_type("multivariate_normal", dtype), (*shape, means.shape[-1]))
    if not means.size:
        return values
    root, row = _factor(matrix, method, check_valid, tol), _row("multivariate_normal_factor")
    try:
        sampler, odd = Sampler(row, (means, root), values), None
    except ValueError as error:
        if not (root.size and np.isfinite(root).all()):
            raise np.linalg.LinAlgError(str(error)) from None
        sampler, odd = Sampler(row, (np.nan_to_num(means, posinf=0, neginf=0), root)), means.copy()
    rng._sampling.fill(sampler, values, rng)
    if odd is not None:
        # As in NumPy, such a component of the mean spoils that component alone.
        np.copyto(values, odd, "same_kind", ~np.isfinite(odd))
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
    values = result(out, dtype, _leading(rng, size, out, (), 1) + shapes.shape)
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
    if (
        out is None
        and (few := rng._sampling.few_multinomials(MULTINOMIAL, n, pvals, size)) is not None
    ):
        return few
    trials, pvals = whole(n), _probabilities(pvals)
    if not trials.ndim and pvals.ndim == 1:
        return vectors(rng, "multinomial", (trials, pvals), size, np.int64, out)
    if trials.size and trials.min() < 0:
        raise ValueError(f"n must not be negative, but multinomial got {trials.min()}")
    shape = _leading(rng, size, out, np.broadcast(trials, pvals[..., 0]).shape, 1)
    rng._sampling.check_shape(shape)
    values = result(out, np.int64, (*shape, pvals.shape[-1]))
    given = (x if out is None else x.copy() for x in (trials[..., None], pvals))
    sets = [np.broadcast_to(x, (*shape, x.shape[-1])) for x in given]
    if values.size:
        rng._sampling.fill_sets(MULTINOMIAL, sets, values, rng)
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
    rows = real(p)
    if not rows.ndim:
        raise ValueError("p must have the weights along its last axis")
    shape = _leading(rng, size, out, rows.shape[:-1], 0)
    rows, values = _spread(rows, shape), result(out, np.int64, shape)
    if values.size:
        rng._sampling.fill(Sampler(_row("categorical"), (rows,), values), values, rng)
    return values.item() if size is None and out is None and not shape else values
