"""A method for each distribution.

Written by `python -m generate` from the catalogue. Do not edit it.
"""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from ._arrays import Array, Drawing, Size
from ._convert import real_type
from ._methods_in_rust import native
from ._vectors import ranked, table, vectors


class ReleasedMethods:
    """Those of every class."""

    __slots__ = ()

    @native("row", "uniform", "low", "high")
    def uniform(
        self: Drawing,
        low: ArrayLike = 0.0,
        high: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Uniform values from `low` up to `high`.

        A value is low + (high - low) u, for u uniform on [0, 1). high must be low or more.
        Parameters may be arrays, which broadcast.

        Parameters
        ----------
        low
            The least value. It must be a finite number.
        high
            The upper bound, which is excluded. It must be a finite number.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.uniform(-2.0, 3.0, size=4))
        4
        """

    @native("row", "normal", "loc", "scale")
    def normal(
        self: Drawing,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Normal values with mean `loc` and standard deviation `scale`.

        The density is in proportion to exp(-(x - loc)^2 / (2 scale^2)). Parameters may be arrays,
        which broadcast.

        Parameters
        ----------
        loc
            The mean. It must be a finite number.
        scale
            The standard deviation. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.normal(0.0, 1.0, size=4))
        4
        """

    @native("row", "exponential", "scale")
    def exponential(
        self: Drawing,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Exponential values with mean `scale`.

        The density is exp(-x / scale) / scale. Parameters may be arrays, which broadcast.

        Parameters
        ----------
        scale
            The mean, which is the inverse of the rate. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.exponential(1.0, size=4))
        4
        """

    @native("row", "lognormal", "mean", "sigma")
    def lognormal(
        self: Drawing,
        mean: ArrayLike = 0.0,
        sigma: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Values whose logarithm is normal.

        A value is exp(mean + sigma z), for a standard normal z. Parameters may be arrays, which
        broadcast.

        Parameters
        ----------
        mean
            The mean of the logarithm. It must be a finite number.
        sigma
            The standard deviation of the logarithm. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.lognormal(0.0, 1.0, size=4))
        4
        """

    @native("row", "gamma", "shape", "scale")
    def gamma(
        self: Drawing,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Gamma values, whose mean is `shape` times `scale`.

        The density is in proportion to x^(shape - 1) exp(-x / scale). Parameters may be arrays,
        which broadcast.

        Parameters
        ----------
        shape
            The shape. It must be finite and not negative.
        scale
            The factor that stretches the distribution. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.gamma(2.5, 1.0, size=4))
        4
        """

    @native("row", "beta", "a", "b")
    def beta(
        self: Drawing,
        a: ArrayLike,
        b: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Beta values from 0 to 1, whose mean is a / (a + b).

        The density is in proportion to x^(a - 1) (1 - x)^(b - 1). Parameters may be arrays, which
        broadcast.

        Parameters
        ----------
        a
            The first shape. It must be finite and greater than 0.
        b
            The second shape. It must be finite and greater than 0.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.beta(2.0, 5.0, size=4))
        4
        """

    @native("row", "chisquare", "df")
    def chisquare(
        self: Drawing,
        df: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Chi-square values with `df` degrees of freedom.

        The density is in proportion to x^(df / 2 - 1) exp(-x / 2). Parameters may be arrays, which
        broadcast.

        Parameters
        ----------
        df
            The degrees of freedom, which need not be whole. It must be finite and greater than 0.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.chisquare(5.0, size=4))
        4
        """

    @native("row", "standard_t", "df")
    def standard_t(
        self: Drawing,
        df: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Values of Student's t with `df` degrees of freedom.

        The density is in proportion to (1 + x^2 / df)^(-(df + 1) / 2). Parameters may be arrays,
        which broadcast.

        Parameters
        ----------
        df
            The degrees of freedom, which need not be whole. It must be finite and greater than 0.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.standard_t(5.0, size=4))
        4
        """

    @native("row", "poisson", "lam")
    def poisson(
        self: Drawing, lam: ArrayLike = 1.0, size: Size = None, *, out: Array | None = None
    ) -> Any:
        """Poisson counts with mean `lam`.

        The count k has probability exp(-lam) lam^k / k!. Parameters may be arrays, which broadcast.

        Parameters
        ----------
        lam
            The mean. It must be from 0 to 9.223372006484771e18.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.poisson(10.0, size=4))
        4
        """

    @native("row", "binomial", "n", "p")
    def binomial(
        self: Drawing, n: ArrayLike, p: ArrayLike, size: Size = None, *, out: Array | None = None
    ) -> Any:
        """The successes in `n` trials of chance `p`.

        The count k has probability C(n, k) p^k (1 - p)^(n - k). Parameters may be arrays, which
        broadcast.

        Parameters
        ----------
        n
            The number of trials. It must be from 0 to 2^63 - 1.
        p
            The chance that a trial succeeds. It must be from 0 to 1.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.binomial(20, 0.3, size=4))
        4
        """

    @native("row", "normal", 0.0, 1.0)
    def standard_normal(
        self: Drawing, size: Size = None, dtype: DTypeLike = np.float64, out: Array | None = None
    ) -> Any:
        """The values of `normal(0, 1)`.

        The density is exp(-x^2 / 2) / sqrt(2 pi).

        Parameters
        ----------
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.standard_normal(size=4))
        4
        """

    @native("row", "gamma", "shape", 1.0)
    def standard_gamma(
        self: Drawing,
        shape: ArrayLike,
        size: Size = None,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """The values of `gamma(shape, 1)`.

        The density is in proportion to x^(shape - 1) exp(-x). Parameters may be arrays, which
        broadcast.

        Parameters
        ----------
        shape
            The shape. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.standard_gamma(2.5, size=4))
        4
        """

    @native("row", "standard_t", 1.0)
    def standard_cauchy(
        self: Drawing, size: Size = None, *, dtype: DTypeLike = np.float64, out: Array | None = None
    ) -> Any:
        """The values of `standard_t(1)`.

        The density is 1 / (pi (1 + x^2)).

        Parameters
        ----------
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.standard_cauchy(size=4))
        4
        """


class NumpyMethods:
    """The rest of NumPy's."""

    __slots__ = ()

    @native("row", "f", "dfnum", "dfden")
    def f(
        self: Drawing,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Values of Fisher's F distribution.

        A value is (x / dfnum) / (y / dfden), for chi-square values x and y. Parameters may be
        arrays, which broadcast.

        Parameters
        ----------
        dfnum
            The degrees of freedom of the numerator. It must be finite and greater than 0.
        dfden
            The degrees of freedom of the denominator. It must be finite and greater than 0.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.f(5.0, 10.0, size=4))
        4
        """

    @native("row", "geometric", "p")
    def geometric(
        self: Drawing, p: ArrayLike, size: Size = None, *, out: Array | None = None
    ) -> Any:
        """The trials up to the first success. A count beyond 2^63 - 1 becomes that number.

        The count k, from 1 on, has probability (1 - p)^(k - 1) p. Parameters may be arrays, which
        broadcast.

        Parameters
        ----------
        p
            The chance that a trial succeeds. It must be greater than 0 and at most 1.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.geometric(0.1, size=4))
        4
        """

    @native("row", "gumbel", "loc", "scale")
    def gumbel(
        self: Drawing,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Gumbel values, the extreme values of a maximum.

        A value is below x with chance exp(-exp(-(x - loc) / scale)). Parameters may be arrays,
        which broadcast.

        Parameters
        ----------
        loc
            The place of the peak. It must be a finite number.
        scale
            The factor that stretches the distribution. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.gumbel(1.0, 2.0, size=4))
        4
        """

    @native("row", "hypergeometric", "ngood", "nbad", "nsample")
    def hypergeometric(
        self: Drawing,
        ngood: ArrayLike,
        nbad: ArrayLike,
        nsample: ArrayLike,
        size: Size = None,
        *,
        out: Array | None = None,
    ) -> Any:
        """The good items in a sample that is taken without replacement.

        The count k has probability C(ngood, k) C(nbad, nsample - k) / C(ngood + nbad, nsample).
        nbad must be at most 2^63 - 1 - ngood. nsample must be at most ngood + nbad. Parameters may
        be arrays, which broadcast.

        Parameters
        ----------
        ngood
            The number of good items. It must be from 0 to 2^63 - 1.
        nbad
            The number of bad items. It must be from 0 to 2^63 - 1.
        nsample
            The size of the sample. It must be from 0 to 2^63 - 1.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.hypergeometric(100, 200, 50, size=4))
        4
        """

    @native("row", "logistic", "loc", "scale")
    def logistic(
        self: Drawing,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Logistic values with mean `loc`.

        A value is below x with chance 1 / (1 + exp(-(x - loc) / scale)). Parameters may be arrays,
        which broadcast.

        Parameters
        ----------
        loc
            The place of the peak. It must be a finite number.
        scale
            The factor that stretches the distribution. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.logistic(1.0, 2.0, size=4))
        4
        """

    @native("row", "logseries", "p")
    def logseries(
        self: Drawing, p: ArrayLike, size: Size = None, *, out: Array | None = None
    ) -> Any:
        """Counts of the logarithmic series distribution.

        The count k, from 1 on, has a probability in proportion to p^k / k. Parameters may be
        arrays, which broadcast.

        Parameters
        ----------
        p
            The shape. It must be from 0 to less than 1.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.logseries(0.9, size=4))
        4
        """

    @native("row", "negative_binomial", "n", "p")
    def negative_binomial(
        self: Drawing, n: ArrayLike, p: ArrayLike, size: Size = None, *, out: Array | None = None
    ) -> Any:
        """The failures before success number `n`, in trials of chance `p`.

        The count k has probability C(k + n - 1, k) p^n (1 - p)^k. p must be large enough, for this
        n, that counts stay below 2^63. Parameters may be arrays, which broadcast.

        Parameters
        ----------
        n
            The number of successes, which need not be whole. It must be finite and greater than 0.
        p
            The chance that a trial succeeds. It must be greater than 0 and at most 1.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.negative_binomial(5.0, 0.4, size=4))
        4
        """

    @native("row", "noncentral_chisquare", "df", "nonc")
    def noncentral_chisquare(
        self: Drawing,
        df: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Noncentral chi-square values.

        A value is chi-square with df + 2k degrees of freedom, for a Poisson count k of mean nonc /
        2. Parameters may be arrays, which broadcast.

        Parameters
        ----------
        df
            The degrees of freedom, which need not be whole. It must be finite and greater than 0.
        nonc
            The sum of the squares of the normals' means. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.noncentral_chisquare(5.0, 2.0, size=4))
        4
        """

    @native("row", "noncentral_f", "dfnum", "dfden", "nonc")
    def noncentral_f(
        self: Drawing,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Values of the noncentral F distribution.

        A value is (x / dfnum) / (y / dfden), for a noncentral chi-square x and a chi-square y.
        Parameters may be arrays, which broadcast.

        Parameters
        ----------
        dfnum
            The degrees of freedom of the numerator. It must be finite and greater than 0.
        dfden
            The degrees of freedom of the denominator. It must be finite and greater than 0.
        nonc
            The sum of the squares of the normals' means. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.noncentral_f(5.0, 10.0, 2.0, size=4))
        4
        """

    @native("row", "pareto", "a")
    def pareto(
        self: Drawing,
        a: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Pareto values of the second kind, from 0 on. Add 1 for the classical form.

        A value exceeds x with chance (1 + x)^-a. Parameters may be arrays, which broadcast.

        Parameters
        ----------
        a
            The shape. It must be finite and greater than 0.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.pareto(3.0, size=4))
        4
        """

    @native("row", "power", "a")
    def power(
        self: Drawing,
        a: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Values from 0 to 1 whose density is a power.

        The density is a x^(a - 1). Parameters may be arrays, which broadcast.

        Parameters
        ----------
        a
            The shape. It must be finite and greater than 0.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.power(3.0, size=4))
        4
        """

    @native("row", "rayleigh", "scale")
    def rayleigh(
        self: Drawing,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Rayleigh values: the length of a vector of two normals.

        A value exceeds x with chance exp(-x^2 / (2 scale^2)). Parameters may be arrays, which
        broadcast.

        Parameters
        ----------
        scale
            The factor that stretches the distribution. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.rayleigh(2.0, size=4))
        4
        """

    @native("row", "triangular", "left", "mode", "right")
    def triangular(
        self: Drawing,
        left: ArrayLike,
        mode: ArrayLike,
        right: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Values whose density is a triangle.

        The density rises in a line from left to mode, and falls in a line to right. mode must be
        from left to right. right must be above left. Parameters may be arrays, which broadcast.

        Parameters
        ----------
        left
            The least value. It must be a finite number.
        mode
            The place of the peak. It must be a finite number.
        right
            The greatest value. It must be a finite number.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.triangular(-1.0, 0.5, 3.0, size=4))
        4
        """

    @native("row", "vonmises", "mu", "kappa")
    def vonmises(
        self: Drawing,
        mu: ArrayLike,
        kappa: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Angles from -pi to pi, of the von Mises distribution.

        The density is in proportion to exp(kappa cos(x - mu)). Parameters may be arrays, which
        broadcast.

        Parameters
        ----------
        mu
            The mean direction. It must be a finite number.
        kappa
            The concentration. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.vonmises(0.0, 4.0, size=4))
        4
        """

    @native("row", "wald", "mean", "scale")
    def wald(
        self: Drawing,
        mean: ArrayLike,
        scale: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Wald values, also called inverse Gaussian.

        The density is in proportion to x^(-3/2) exp(-scale (x - mean)^2 / (2 mean^2 x)). Parameters
        may be arrays, which broadcast.

        Parameters
        ----------
        mean
            The mean. It must be finite and greater than 0.
        scale
            The shape: the variance is mean^3 / scale. It must be finite and greater than 0.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.wald(3.0, 2.0, size=4))
        4
        """

    @native("row", "weibull", "a", 1.0)
    def weibull(
        self: Drawing,
        a: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Weibull values of shape `a`.

        A value exceeds x with chance exp(-(x / scale)^a). Parameters may be arrays, which
        broadcast.

        Parameters
        ----------
        a
            The shape. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.weibull(1.5, size=4))
        4
        """

    @native("row", "zipf", "a")
    def zipf(self: Drawing, a: ArrayLike, size: Size = None, *, out: Array | None = None) -> Any:
        """Counts of Zipf's distribution, given that they are below 2^63.

        The count k, from 1 on, has a probability in proportion to k^-a. Parameters may be arrays,
        which broadcast.

        Parameters
        ----------
        a
            The exponent. It must be finite and greater than 1.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.zipf(2.0, size=4))
        4
        """

    @native("row", "laplace", "loc", "scale")
    def laplace(
        self: Drawing,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Laplace values with mean `loc`, also called double exponential.

        The density is exp(-|x - loc| / scale) / (2 scale). Parameters may be arrays, which
        broadcast.

        Parameters
        ----------
        loc
            The place of the peak. It must be a finite number.
        scale
            The factor that stretches the distribution. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.laplace(1.0, 2.0, size=4))
        4
        """


class OwnMethods:
    """Those that `Rng` alone has."""

    __slots__ = ()

    @native("row", "bernoulli", "p")
    def bernoulli(
        self: Drawing, p: ArrayLike = 0.5, size: Size = None, *, out: Array | None = None
    ) -> Any:
        """Truth values that are true with chance `p`.

        A value is u < p, for u uniform on [0, 1). Parameters may be arrays, which broadcast.

        Parameters
        ----------
        p
            The chance of true. It must be from 0 to 1.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.bernoulli(0.3, size=4))
        4
        """

    @native("row", "cauchy", "loc", "scale")
    def cauchy(
        self: Drawing,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Cauchy values with median `loc` and half-width `scale`.

        The density is in proportion to 1 / (1 + (x - loc)^2 / scale^2). Parameters may be arrays,
        which broadcast.

        Parameters
        ----------
        loc
            The place of the peak. It must be a finite number.
        scale
            The factor that stretches the distribution. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.cauchy(1.0, 2.0, size=4))
        4
        """

    @native("row", "gamma_poisson", "n", "mean")
    def gamma_poisson(
        self: Drawing, n: ArrayLike, mean: ArrayLike, size: Size = None, *, out: Array | None = None
    ) -> Any:
        """Negative binomial counts, given by their mean.

        A value is a Poisson count, whose own mean is a gamma value of shape n. mean must be small
        enough, for this n, that counts stay below 2^63. Parameters may be arrays, which broadcast.

        Parameters
        ----------
        n
            The dispersion: the variance is mean + mean^2 / n. It must be finite and greater than 0.
        mean
            The mean. It must be from 0 to 9.223372006484771e18.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.gamma_poisson(5.0, 7.5, size=4))
        4
        """

    @native("row", "truncated_normal", "loc", "scale", "low", "high")
    def truncated_normal(
        self: Drawing,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        low: ArrayLike = -np.inf,
        high: ArrayLike = np.inf,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Normal values, given that they lie from `low` to `high`.

        The density is in proportion to exp(-(x - loc)^2 / (2 scale^2)) within the bounds. high must
        be above low. Parameters may be arrays, which broadcast.

        Parameters
        ----------
        loc
            The mean before truncation. It must be a finite number.
        scale
            The standard deviation before truncation. It must be finite and greater than 0.
        low
            The least value, on the scale of the values. It must be a number or an infinity.
        high
            The greatest value, on the scale of the values. It must be a number or an infinity.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.truncated_normal(0.0, 1.0, 1.0, 3.0, size=4))
        4
        """

    def piecewise_constant(
        self: Drawing,
        edges: ArrayLike,
        weights: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Values from a histogram.

        An interval is chosen by its weight, and the value is uniform within it.

        Parameters
        ----------
        edges
            The ends of the intervals. It must be finite and increasing.
        weights
            The mass of each interval. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.piecewise_constant([0.0, 1.0, 1.5, 4.0], [2.0, 0.0, 3.0], size=4))
        4
        """
        parameters = [ranked("edges", edges, 1), ranked("weights", weights, 1)]
        return table(
            self,
            "piecewise_constant",
            parameters,
            size,
            real_type("piecewise_constant", dtype),
            out,
        )

    def piecewise_linear(
        self: Drawing,
        edges: ArrayLike,
        weights: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Values whose density is a broken line.

        The density is in proportion to weights[i] at edges[i], and linear in between.

        Parameters
        ----------
        edges
            The ends of the intervals. It must be finite and increasing.
        weights
            The density at each edge, on any scale. It must be finite and not negative.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.piecewise_linear([0.0, 1.0, 1.5, 4.0, 5.0], [0.0, 3.0, 1.0, 1.0, 0.0], size=4))
        4
        """
        parameters = [ranked("edges", edges, 1), ranked("weights", weights, 1)]
        return table(
            self, "piecewise_linear", parameters, size, real_type("piecewise_linear", dtype), out
        )

    def unit_vector(
        self: Drawing,
        dimension: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """Vectors of length 1, in a uniform direction.

        A vector is standard normals, divided by their norm.

        Parameters
        ----------
        dimension
            The number of components. It must be from 1 to 2^31 - 1.
        size
            The shape of the result. Without it, each set of parameters gives one value.
        dtype
            float64, or float32 for the same values rounded.
        out
            An array to fill and return, in place of a new one.

        Examples
        --------
        >>> rng = mxg.rng(42)
        >>> len(rng.unit_vector(3, size=4))
        4
        """
        parameters = [ranked("dimension", dimension, 0, is_real=False)]
        return vectors(self, "unit_vector", parameters, size, real_type("unit_vector", dtype), out)
