"""Keyed streams."""

# mypy: disable-error-code="override, misc"

import operator
from typing import Any, Self, SupportsIndex, TypeVar

import numpy as np

from . import _native
from ._convert import checked_workers
from ._methods import NumpyMethods, OwnMethods, ReleasedMethods
from ._methods_in_rust import with_native_methods
from ._native import Source
from ._standard import StandardMethods
from ._vector_methods import VectorMethods

Kind = TypeVar("Kind", bound="Keyed")


@with_native_methods
class Keyed(OwnMethods, NumpyMethods, VectorMethods, StandardMethods, ReleasedMethods):
    """A stream for each element of an address. Its numbers depend on its own address alone.

    `mxg.keyed(*parts)` makes one. It has the methods of `mxg.rng`. A call gives one value for each
    stream. `size` is the shape of the whole result: it begins with `shape`, and its further axes
    take consecutive values from each stream. Parameters broadcast to the result.

    The bits come from Philox4x32-10. The same address gives the same numbers again.
    """

    __slots__ = ("__weakref__", "_depth", "_sampling")

    def __init__(self, *parts: Any, workers: int = 1) -> None:
        workers = 1 if type(workers) is int and workers == 1 else checked_workers(workers)
        self._sampling, self._depth = _native.keyed(None, parts, 0, workers), len(parts)

    @property
    def shape(self) -> tuple[int, ...]:
        """What the parts broadcast to. It is empty for a single stream."""
        return self._sampling.shape

    @property
    def position(self) -> int:
        """How many draws of each stream lie before the next."""
        return _native.advance(self._sampling, 0)

    @property
    def workers(self) -> int:
        """How many threads fill a large array, or -1 for all cores."""
        return self._sampling.workers

    def at(self, *parts: Any) -> Self:
        """The start of the streams whose addresses have these further parts.

        >>> mxg.keyed(42, "kick").at(7).normal() == mxg.keyed(42, "kick", 7).normal()
        True
        """
        source = _native.keyed(self._sampling, parts, self._depth, self._sampling.workers)
        return _made(type(self), source, self._depth + len(parts))

    def advance(self, delta: SupportsIndex) -> Self:
        """Move every stream by so many draws, forwards or backwards, and return self.

        >>> mxg.keyed(42).advance(2).random() == float(mxg.keyed(42).random(3)[2])
        True
        """
        _native.advance(self._sampling, min(max(operator.index(delta), -(1 << 64)), 1 << 64))
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        words = _native.words(self._sampling).astype("<u8", copy=False).tobytes()
        state = self.shape, words, self.position, self._depth, self.workers
        return _rebuild, (type(self), *state), getattr(self, "__dict__", None)

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of shape {self.shape}, at draw {self.position}>"


def _made(cls: type[Kind], source: Source, depth: int) -> Kind:
    new = object.__new__(cls)
    new._sampling, new._depth = source, depth
    return new


def _rebuild(
    cls: type[Keyed], shape: tuple[int, ...], words: bytes, position: int, depth: int, workers: int
) -> Any:
    """Pickles name this function, so it keeps its name and module."""
    array = np.frombuffer(words, "<u8").astype(np.uint64, copy=False).reshape(*shape, 3)
    return _made(cls, _native.restored(array, workers), depth).advance(position)


def keyed(*parts: Any, workers: int = 1) -> Keyed:
    """The keyed streams with this address. The first part serves as the seed.

    A part is an integer, a whole float, a text or bytes; or a list, range, array or pandas column
    of those. Arrays broadcast, and each element is a stream. `workers` is how many threads fill a
    large array, or -1 for all cores.

    >>> everyone = mxg.keyed(42, "infection", 365, [17, 5, 99]).normal()
    >>> float(everyone[1]) == mxg.keyed(42, "infection", 365, 5).normal()
    True
    """
    return Keyed(*parts, workers=workers)
