"""`mxg.rng` and `mxg.default_rng`: from any kind of seed to a generator."""

import warnings
from typing import Any

import numpy as np
from numpy.random import BitGenerator, RandomState

from ._bit_generator import MXG, RECOMMENDED, SeedLike, variant
from ._generator import Generator
from ._names import Named, name_of
from ._repeats import checked_stream, note_seed
from ._rng import Rng

_USUAL, _OF_RNG = variant(RECOMMENDED, "weyl", False), variant(RECOMMENDED, "weyl", True)


class _Default(str):
    """A default that can be told from the same name when that is given."""


UNNAMED = _Default(RECOMMENDED)


def _named(generator: Named) -> Named | None:
    return None if generator is UNNAMED else generator


def seeded(cls: type[MXG], seed: Any, stream: int, generator: Named | None = None) -> MXG:
    """The start of a seed's stream, for one of the NumPy classes."""
    bits = cls(seed) if generator is None else cls(seed, generator=generator)
    stream = 0 if type(stream) is int and not stream else checked_stream(stream)
    if isinstance(seed, (int, np.integer)) and bits._defaults[0] == RECOMMENDED:
        note_seed("numpy", int(seed), stream)
    return bits._jumped(stream, True) if stream else bits


def bits_in(seed: Any) -> Any:
    """The bit generator that a seed is or has, or else None."""
    if isinstance(seed, (np.random.Generator, RandomState)):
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
        return Generator(seeded(_USUAL, seed, 0, _named(generator)), workers=workers)
    if complaint := conflict(bits, generator):
        if generator != RECOMMENDED:
            raise ValueError(complaint)
        warnings.warn(complaint, stacklevel=2)
    if isinstance(seed, Generator) and workers in (1, seed.workers):
        return seed
    if getattr(bits, "_serves_rng", False):
        # This is how Dask rebuilds an Rng.
        return Rng(bits, workers=workers)
    return Generator(bits, workers=workers)


def rng(
    seed: SeedLike
    | np.random.BitGenerator
    | np.random.Generator
    | np.random.RandomState
    | None = None,
    *,
    stream: int = 0,
    generator: Named = UNNAMED,
    workers: int = 1,
) -> Rng:
    """An `Rng`, in place of `numpy.random.default_rng(seed)`.

    `seed` is an integer, a sequence of them, a `SeedSequence`, or None for fresh entropy. It may
    also be a bit generator, a `Generator` or a `RandomState`, whose stream is then shared.
    `stream` picks one of the seed's streams, which do not overlap: give each task its own.
    `generator` is one of `mxg.GENERATORS`, or a result of `mxg.lab`. `workers` is how many threads
    fill a large array, or -1 for all cores.

    >>> mxg.rng(42).normal(size=3).shape
    (3,)
    """
    if type(seed) is int or (bits := bits_in(seed)) is None:
        return Rng(seeded(_OF_RNG, seed, stream, _named(generator)), workers=workers)
    if stream:
        raise ValueError("the seed is already a generator, so it has no stream; give an integer")
    if complaint := conflict(bits, generator):
        raise ValueError(complaint)
    if isinstance(seed, Rng) and workers in (1, seed.workers):
        return seed
    return Rng(bits, workers=workers)
