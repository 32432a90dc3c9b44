# Written by `python -m generate` from the catalogue. Do not edit it.
# mypy: disable-error-code="overload-overlap"

from typing import Any, Literal, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._arrays import Size

_Real: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Double: TypeAlias = type[float | np.float64] | np.dtype[np.float64] | Literal["d", "f8", "float64"]

class ReleasedMethods:
    @overload
    def uniform(
        self,
        low: _Real = 0.0,
        high: _Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def uniform(
        self,
        low: ArrayLike = 0.0,
        high: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def uniform(
        self,
        low: ArrayLike = 0.0,
        high: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def normal(
        self,
        loc: _Real = 0.0,
        scale: _Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def normal(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def normal(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def exponential(
        self, scale: _Real = 1.0, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def exponential(
        self,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def exponential(
        self,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def lognormal(
        self,
        mean: _Real = 0.0,
        sigma: _Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def lognormal(
        self,
        mean: ArrayLike = 0.0,
        sigma: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def lognormal(
        self,
        mean: ArrayLike = 0.0,
        sigma: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def gamma(
        self,
        shape: _Real,
        scale: _Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def beta(
        self, a: _Real, b: _Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def beta(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def beta(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def chisquare(
        self, df: _Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def chisquare(
        self,
        df: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def chisquare(
        self,
        df: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def standard_t(
        self, df: _Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def standard_t(
        self,
        df: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def standard_t(
        self,
        df: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def poisson(self, lam: _Real = 1.0, size: None = None, *, out: None = None) -> int: ...
    @overload
    def poisson(
        self, lam: ArrayLike = 1.0, size: Size = None, *, out: NDArray[np.int64] | None = None
    ) -> NDArray[np.int64]: ...
    @overload
    def binomial(self, n: _Real, p: _Real, size: None = None, *, out: None = None) -> int: ...
    @overload
    def binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size = None, *, out: NDArray[np.int64] | None = None
    ) -> NDArray[np.int64]: ...
    @overload
    def standard_normal(
        self, size: None = None, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def standard_normal(
        self, size: Size = None, dtype: _Double = ..., out: NDArray[np.float64] | None = None
    ) -> NDArray[np.float64]: ...
    @overload
    def standard_normal(
        self, size: Size = None, dtype: DTypeLike = ..., out: NDArray[np.float32] | None = None
    ) -> NDArray[np.float32]: ...
    @overload
    def standard_gamma(
        self, shape: _Real, size: None = None, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def standard_gamma(
        self,
        shape: ArrayLike,
        size: Size = None,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def standard_gamma(
        self,
        shape: ArrayLike,
        size: Size = None,
        dtype: DTypeLike = ...,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def standard_cauchy(
        self, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def standard_cauchy(
        self, size: Size = None, *, dtype: _Double = ..., out: NDArray[np.float64] | None = None
    ) -> NDArray[np.float64]: ...
    @overload
    def standard_cauchy(
        self, size: Size = None, *, dtype: DTypeLike, out: NDArray[np.float32] | None = None
    ) -> NDArray[np.float32]: ...

class NumpyMethods:
    @overload
    def f(
        self,
        dfnum: _Real,
        dfden: _Real,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def geometric(self, p: _Real, size: None = None, *, out: None = None) -> int: ...
    @overload
    def geometric(
        self, p: ArrayLike, size: Size = None, *, out: NDArray[np.int64] | None = None
    ) -> NDArray[np.int64]: ...
    @overload
    def gumbel(
        self,
        loc: _Real = 0.0,
        scale: _Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def gumbel(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def gumbel(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def hypergeometric(
        self, ngood: _Real, nbad: _Real, nsample: _Real, size: None = None, *, out: None = None
    ) -> int: ...
    @overload
    def hypergeometric(
        self,
        ngood: ArrayLike,
        nbad: ArrayLike,
        nsample: ArrayLike,
        size: Size = None,
        *,
        out: NDArray[np.int64] | None = None,
    ) -> NDArray[np.int64]: ...
    @overload
    def logistic(
        self,
        loc: _Real = 0.0,
        scale: _Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def logistic(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def logistic(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def logseries(self, p: _Real, size: None = None, *, out: None = None) -> int: ...
    @overload
    def logseries(
        self, p: ArrayLike, size: Size = None, *, out: NDArray[np.int64] | None = None
    ) -> NDArray[np.int64]: ...
    @overload
    def negative_binomial(
        self, n: _Real, p: _Real, size: None = None, *, out: None = None
    ) -> int: ...
    @overload
    def negative_binomial(
        self, n: ArrayLike, p: ArrayLike, size: Size = None, *, out: NDArray[np.int64] | None = None
    ) -> NDArray[np.int64]: ...
    @overload
    def noncentral_chisquare(
        self, df: _Real, nonc: _Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def noncentral_chisquare(
        self,
        df: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def noncentral_chisquare(
        self,
        df: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def noncentral_f(
        self,
        dfnum: _Real,
        dfden: _Real,
        nonc: _Real,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def noncentral_f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def noncentral_f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def pareto(
        self, a: _Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def pareto(
        self,
        a: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def pareto(
        self,
        a: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def power(
        self, a: _Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def power(
        self,
        a: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def power(
        self,
        a: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def rayleigh(
        self, scale: _Real = 1.0, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def rayleigh(
        self,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def rayleigh(
        self,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def triangular(
        self,
        left: _Real,
        mode: _Real,
        right: _Real,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def triangular(
        self,
        left: ArrayLike,
        mode: ArrayLike,
        right: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def triangular(
        self,
        left: ArrayLike,
        mode: ArrayLike,
        right: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def vonmises(
        self,
        mu: _Real,
        kappa: _Real,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def vonmises(
        self,
        mu: ArrayLike,
        kappa: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def vonmises(
        self,
        mu: ArrayLike,
        kappa: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def wald(
        self,
        mean: _Real,
        scale: _Real,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def wald(
        self,
        mean: ArrayLike,
        scale: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def wald(
        self,
        mean: ArrayLike,
        scale: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def weibull(
        self, a: _Real, size: None = None, *, dtype: DTypeLike = ..., out: None = None
    ) -> float: ...
    @overload
    def weibull(
        self,
        a: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def weibull(
        self,
        a: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def zipf(self, a: _Real, size: None = None, *, out: None = None) -> int: ...
    @overload
    def zipf(
        self, a: ArrayLike, size: Size = None, *, out: NDArray[np.int64] | None = None
    ) -> NDArray[np.int64]: ...
    @overload
    def laplace(
        self,
        loc: _Real = 0.0,
        scale: _Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def laplace(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def laplace(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...

class OwnMethods:
    @overload
    def bernoulli(self, p: _Real = 0.5, size: None = None, *, out: None = None) -> bool: ...
    @overload
    def bernoulli(
        self, p: ArrayLike = 0.5, size: Size = None, *, out: NDArray[np.bool_] | None = None
    ) -> NDArray[np.bool_]: ...
    @overload
    def cauchy(
        self,
        loc: _Real = 0.0,
        scale: _Real = 1.0,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def cauchy(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def cauchy(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def gamma_poisson(
        self, n: _Real, mean: _Real, size: None = None, *, out: None = None
    ) -> int: ...
    @overload
    def gamma_poisson(
        self,
        n: ArrayLike,
        mean: ArrayLike,
        size: Size = None,
        *,
        out: NDArray[np.int64] | None = None,
    ) -> NDArray[np.int64]: ...
    @overload
    def truncated_normal(
        self,
        loc: _Real = 0.0,
        scale: _Real = 1.0,
        low: _Real = ...,
        high: _Real = ...,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def truncated_normal(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        low: ArrayLike = ...,
        high: ArrayLike = ...,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def truncated_normal(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        low: ArrayLike = ...,
        high: ArrayLike = ...,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def piecewise_constant(
        self,
        edges: ArrayLike,
        weights: ArrayLike,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def piecewise_constant(
        self,
        edges: ArrayLike,
        weights: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def piecewise_constant(
        self,
        edges: ArrayLike,
        weights: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def piecewise_linear(
        self,
        edges: ArrayLike,
        weights: ArrayLike,
        size: None = None,
        *,
        dtype: DTypeLike = ...,
        out: None = None,
    ) -> float: ...
    @overload
    def piecewise_linear(
        self,
        edges: ArrayLike,
        weights: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def piecewise_linear(
        self,
        edges: ArrayLike,
        weights: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def unit_vector(
        self,
        dimension: ArrayLike,
        size: Size = None,
        *,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def unit_vector(
        self,
        dimension: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
