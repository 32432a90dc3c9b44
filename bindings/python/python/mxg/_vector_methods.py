"""The further methods that `Rng` and `Keyed` share. Most make vectors."""

import operator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _shuffle, _vectors
from ._arrays import Array, Size, result
from ._convert import real
from ._methods_in_rust import native
from ._native import fill
from ._normal_vectors import multivariate_normal


class VectorMethods:
    __slots__ = ()

    @native("row", "exponential", 1.0)
    def standard_exponential(
        self: Any,
        size: Size = None,
        dtype: DTypeLike = np.float64,
        method: str = "zig",
        out: Array | None = None,
    ) -> Any:
        """The values of `exponential(1)`, as float64 or float32. `method` changes nothing.

        >>> mxg.rng(42).standard_exponential(method="inv") == mxg.rng(42).exponential()
        True
        """
        return self.exponential(1.0, size, dtype=dtype, out=out)

    def multivariate_normal(
        self: Any,
        mean: ArrayLike,
        cov: ArrayLike,
        size: Size = None,
        check_valid: str = "warn",
        tol: float = 1e-8,
        *,
        method: str = "svd",
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Array:
        """Normal vectors with this mean and covariance, along the last axis of the result.

        A vector is mean + L z, for standard normals z and our own Cholesky factor L. `cov` may be
        singular, and has at most 10000 rows. `mean` may have a row for each vector.

        With `method="factor"`, `cov` is a factor L that you already have; NumPy's three methods all
        give the same values. If `cov` is not symmetric and positive semi-definite to within `tol`,
        `check_valid` says whether to "warn", "raise" or "ignore". The nearest matrix that is
        semi-definite then takes its place, with the same values on every machine.

        >>> mxg.rng(42).multivariate_normal([0, 0], [[1, 0.5], [0.5, 1]], size=3).shape
        (3, 2)
        """
        return multivariate_normal(
            self._sampling, mean, cov, size, dtype, out, method, check_valid, tol
        )

    def dirichlet(
        self: Any,
        alpha: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Array:
        """Vectors of shares that sum to 1, along the last axis of the result.

        A vector is gamma values of the shapes `alpha`, divided by their sum.

        >>> mxg.rng(42).dirichlet([2, 0.5, 7], size=4).shape
        (4, 3)
        """
        return _vectors.dirichlet(self, alpha, size, dtype, out)

    @native("counts", "multinomial", "n", "pvals")
    def multinomial(
        self: Any, n: ArrayLike, pvals: ArrayLike, size: Size = None, *, out: Array | None = None
    ) -> Array:
        """How often each outcome comes in `n` trials, along the last axis of the result.

        `pvals` has the probabilities along its last axis; the last outcome takes whatever the
        others leave. Its other axes broadcast with `n`.

        >>> int(mxg.rng(42).multinomial(20, [1 / 6] * 6).sum())
        20
        """
        return _vectors.multinomial(self, n, pvals, size, out)

    def multivariate_hypergeometric(
        self: Any,
        colors: ArrayLike,
        nsample: int,
        size: Size = None,
        method: str = "marginals",
        *,
        out: Array | None = None,
    ) -> Array:
        """The items of each colour in a sample of `nsample`, taken without replacement.

        `colors` has the number of items of each colour. Both methods give the same values.

        >>> mxg.rng(42).multivariate_hypergeometric([2, 0, 1], 3).tolist()
        [2, 0, 1]
        """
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
        return _vectors.vectors(
            self, "multivariate_hypergeometric", parameters, size, np.int64, out
        )

    def categorical(self: Any, p: ArrayLike, size: Size = None, *, out: Array | None = None) -> Any:
        """An index from 0 for each row of weights, in proportion to the weights of that row.

        The weights lie along the last axis of `p`, and need not sum to 1. Its other axes give the
        shape of the result, or broadcast to `size`.

        >>> mxg.rng(42).categorical([[0, 1, 0], [2, 0, 0]]).tolist()
        [1, 0]
        """
        if not (rows := real(p)).ndim:
            raise ValueError("p must have the weights along its last axis")
        shape = _vectors.leading(self._sampling, size, out, rows.shape[:-1], 0)
        if (values := result(out, np.int64, shape)).size:
            fill(self._sampling, "categorical", (_vectors.spread(rows, shape),), values)
        return values.item() if size is None and out is None and not shape else values

    def permuted(
        self: Any, x: ArrayLike, *, axis: int | None = None, out: Array | None = None
    ) -> Array:
        """A copy of `x` in which each line along `axis` is shuffled on its own.

        Without an axis, all elements are shuffled together. `out` may be `x` itself.

        >>> mxg.rng(42).permuted([[1, 1], [2, 2]], axis=1).tolist()
        [[1, 1], [2, 2]]
        """
        return _shuffle.permuted(self._sampling, x, axis, out)
