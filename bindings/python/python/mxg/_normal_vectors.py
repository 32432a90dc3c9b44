"""`multivariate_normal`, with NumPy's habits."""

import warnings
from typing import Any

import numpy as np

from ._arrays import Array, result
from ._convert import real_type
from ._native import Source, factor, fill
from ._vectors import leading, spread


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
    source: Source,
    mean: Any,
    matrix: Any,
    size: Any,
    dtype: Any,
    out: Any,
    method: str,
    check_valid: str,
    tol: float,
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
    shape = leading(source, size, out, means.shape[:-1], 1)
    means = spread(means, shape)
    values = result(out, real_type("multivariate_normal", dtype), (*shape, means.shape[-1]))
    if not means.size:
        return values
    root, row = _factor(matrix, method, check_valid, tol), "multivariate_normal_factor"
    try:
        fill(source, row, (means, root), values)
    except ValueError as error:
        if not (root.size and np.isfinite(root).all()):
            raise np.linalg.LinAlgError(str(error)) from None
        if np.isfinite(means := means.copy()).all():
            raise
        # As in NumPy, such a component of the mean spoils that component alone.
        fill(source, row, (np.nan_to_num(means, posinf=0, neginf=0), root), values)
        np.copyto(values, means, "same_kind", ~np.isfinite(means))
    return values
