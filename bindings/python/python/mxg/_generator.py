"""The NumPy `Generator` of `mxg.default_rng`, whose commonest methods run on our samplers."""

# mypy: disable-error-code="override, misc"

import builtins
import warnings
from collections.abc import Iterator
from typing import Any, Self, SupportsIndex

import numpy as np
from numpy.random import BitGenerator, RandomState
from numpy.typing import ArrayLike, DTypeLike

from . import _shuffle
from ._arrays import Array, Size, real, real_type
from ._bit_generator import MXG, RECOMMENDED, variant
from ._choice import choice
from ._filler import checked_workers
from ._integers import integers
from ._methods import ReleasedMethods
from ._names import Named, name_of
from ._native import Lock, Sampling
from ._numbers import ROW, draw, uniforms
from ._quick import accelerated, quick

_ZERO, _ONE = real(0.0), real(1.0)
_USUAL = variant(RECOMMENDED, "weyl", False)


class _Default(str):
    """A default that can be told from the same name when that is given."""


UNNAMED = _Default(RECOMMENDED)


def sampling_of(bits: BitGenerator) -> Sampling:
    return bits._sampling if isinstance(bits, MXG) else Sampling(bits, Lock(bits.lock))


@accelerated
class Generator(ReleasedMethods, np.random.Generator):
    """A `numpy.random.Generator` whose commonest methods run on mxg's samplers.

    Those methods have NumPy's signatures, and also take `out`. Their values are the same in every
    release, on every machine and in every language, however the calls are split. All other methods
    are NumPy's own; in `mxg.Rng` they are ours too.

    `workers` is how many threads fill a large array, or -1 for all cores. It does not change the
    values. Any bit generator will do, but only an `MXG` can use several threads.
    """

    __slots__ = ("__dict__", "__weakref__", "_sampling", "_workers")

    def __init__(self, bit_generator: BitGenerator, *, workers: int = 1) -> None:
        self._workers = 1 if type(workers) is int and workers == 1 else checked_workers(workers)
        super().__init__(bit_generator)
        self._sampling = sampling_of(bit_generator)

    @property
    def workers(self) -> int:
        """How many threads fill a large array, or -1 for all cores."""
        return self._workers

    def _like(self, bit_generator: BitGenerator) -> Self:
        new = type(self)(bit_generator)
        new._workers = self._workers
        return new

    def spawn(self, n_children: int) -> list[Self]:
        """Independent children of the seed sequence, with the same class and settings."""
        return list(map(self._like, self.bit_generator.spawn(n_children)))

    def streams(self) -> Iterator[Self]:
        """Streams 0, 1, 2, ... from the present position, without end. Stream 0 is a copy."""
        if not isinstance(self.bit_generator, MXG):
            raise TypeError("only an MXG has streams; use spawn, or seed with an integer")
        return map(self._like, self.bit_generator.streams())

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuild, (type(self), self.bit_generator, self.workers, dict(vars(self)))

    @quick("raw")
    def random(
        self, size: Size = None, dtype: DTypeLike = np.float64, out: Array | None = None
    ) -> Any:
        """Uniform values on [0, 1), as float64 or float32.

        A value is the top 53 or 24 bits of a draw, as a fraction. `size` is the shape of the
        result, and `out` an array to fill.

        >>> mxg.rng(42).random((2, 3)).shape
        (2, 3)
        """
        return uniforms(self, size, dtype, out)

    def bytes(self, length: SupportsIndex) -> builtins.bytes:
        """The generator's draws, in little-endian order. A partly used last draw is spent.

        >>> len(mxg.rng(42).bytes(5))
        5
        """
        length = int(length)
        if length < 0:
            raise ValueError("length must not be negative")
        return self._sampling.bytes(length)

    @quick("normal", 0.0, 1.0)
    def standard_normal(
        self, size: Size = None, dtype: DTypeLike = np.float64, out: Array | None = None
    ) -> Any:
        """The values of `normal(0, 1)`, as float64 or rounded to float32.

        >>> mxg.rng(42).standard_normal() == mxg.rng(42).normal()
        True
        """
        dtype = real_type("standard_normal", dtype)
        return draw(self, ROW["normal"], (_ZERO, _ONE), size, dtype, out)

    @quick("exponential", 1.0)
    def standard_exponential(
        self,
        size: Size = None,
        dtype: DTypeLike = np.float64,
        method: str = "zig",
        out: Array | None = None,
    ) -> Any:
        """The values of `exponential(1)`, as float64 or float32. Method "inv" is NumPy's."""
        if method != "zig":
            inherited: Any = super().standard_exponential
            return inherited(size, dtype, method, out)
        dtype = real_type("standard_exponential", dtype)
        return draw(self, ROW["exponential"], (_ONE,), size, dtype, out)

    @quick("gamma", "shape", 1.0)
    def standard_gamma(
        self,
        shape: ArrayLike,
        size: Size = None,
        dtype: DTypeLike = np.float64,
        out: Array | None = None,
    ) -> Any:
        """The values of `gamma(shape, 1)`, as float64 or rounded to float32.

        >>> mxg.rng(42).standard_gamma(2.5) == mxg.rng(42).gamma(2.5)
        True
        """
        dtype = real_type("standard_gamma", dtype)
        return draw(self, ROW["gamma"], (real(shape), _ONE), size, dtype, out)

    @quick("standard_t", 1.0)
    def standard_cauchy(
        self, size: Size = None, *, dtype: DTypeLike = np.float64, out: Array | None = None
    ) -> Any:
        """The values of `standard_t(1)`, whose density is 1 / (pi (1 + x^2)).

        >>> mxg.rng(42).standard_cauchy() == mxg.rng(42).standard_t(1)
        True
        """
        return draw(
            self, ROW["standard_t"], (_ONE,), size, real_type("standard_cauchy", dtype), out
        )

    @quick("integers", "low", "high")
    def integers(
        self,
        low: Any,
        high: Any = None,
        size: Size = None,
        dtype: DTypeLike = np.int64,
        endpoint: bool = False,
        *,
        out: Array | None = None,
    ) -> Any:
        """Integers from `low` up to `high`, or from 0 up to `low`, all equally likely.

        `high` is excluded, unless `endpoint` is true. The bounds may be arrays. `dtype` is any
        integer type or bool, and does not change the values.

        >>> mxg.rng(42).integers(1, 6, size=3, endpoint=True).shape
        (3,)
        """
        return integers(self, low, high, size, dtype, endpoint, out)

    def choice(
        self,
        a: Any,
        size: Size = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
        *,
        out: Array | None = None,
    ) -> Any:
        """Random elements of `a` along an axis, or integers below `a`.

        `p` has the probability of each, which are otherwise equal. If `replace` is false, none
        comes twice. The order is always random, so `shuffle` changes nothing.

        >>> mxg.rng(42).choice(["a", "b"], size=2, p=[0, 1]).tolist()
        ['b', 'b']
        """
        return choice(self, a, size, replace, p, axis, out)

    def shuffle(self, x: Any, axis: int = 0) -> None:
        """Put an array or a mutable sequence in a random order, in place.

        >>> cards = list(range(52))
        >>> mxg.rng(42).shuffle(cards)
        """
        _shuffle.shuffle(self._sampling, x, axis)

    def permutation(self, x: Any, axis: int = 0, *, out: Array | None = None) -> Any:
        """A shuffled copy of an array, or the integers below `x` in a random order.

        >>> sorted(mxg.rng(42).permutation(3).tolist())
        [0, 1, 2]
        """
        return _shuffle.permutation(self._sampling, x, axis, out)


def _rebuild(
    cls: type[Generator], bit_generator: BitGenerator, workers: int, attributes: dict[str, Any]
) -> Generator:
    """Pickles name this function, so it keeps its name and module."""
    new = cls.__new__(cls)
    Generator.__init__(new, bit_generator, workers=workers)
    vars(new).update(attributes)
    return new


def bits_in(seed: Any) -> Any:
    """The bit generator that a seed is or has, or else None."""
    if isinstance(seed, np.random.Generator | RandomState):
        return seed._bit_generator  # type: ignore[union-attr]
    return seed if hasattr(seed, "capsule") else None


def conflict(bits: BitGenerator, generator: Named) -> str | None:
    """The complaint, if a generator was named and the seed is already another."""
    if (
        generator is UNNAMED
        or getattr(bits, "generator", 0) == MXG(0, generator=generator).generator
    ):
        return None
    return f"the seed is already a generator, and not {name_of(generator)}; give an integer"


def default_rng(seed: Any = None, *, generator: Named = UNNAMED, workers: int = 1) -> Generator:
    """A `Generator`, in place of `numpy.random.default_rng(seed)`. New programs take `mxg.rng`.

    `seed` is an integer, a sequence of them, a `SeedSequence`, or None for fresh entropy. It may
    also be a bit generator, a `Generator` or a `RandomState`, whose stream is then shared.
    `generator` is one of `mxg.GENERATORS`, or a result of `mxg.lab`. `workers` is how many threads
    fill a large array, or -1 for all cores.
    """
    if type(seed) is int or (bits := bits_in(seed)) is None:
        bits = _USUAL(seed) if generator is UNNAMED else MXG(seed, generator=generator)
        return Generator(bits, workers=workers)
    if complaint := conflict(bits, generator):
        if generator != RECOMMENDED:
            raise ValueError(complaint)
        warnings.warn(complaint, stacklevel=2)
    if isinstance(seed, Generator) and workers in (1, seed.workers):
        return seed
    if getattr(bits, "_serves_rng", False):
        # This is how Dask rebuilds an Rng.
        from ._rng import Rng

        return Rng(bits, workers=workers)
    return Generator(bits, workers=workers)
