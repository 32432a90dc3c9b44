"""The NumPy `Generator` of `mxg.default_rng`, whose commonest methods run on our samplers."""

# mypy: disable-error-code="override, misc"

from collections.abc import Iterator
from typing import Any, Self

import numpy as np
from numpy.random import BitGenerator
from numpy.typing import DTypeLike

from ._arrays import Array, Size
from ._bit_generator import MXG, source_of
from ._convert import checked_workers
from ._methods import ReleasedMethods
from ._methods_in_rust import native, with_native_methods
from ._standard import StandardMethods


@with_native_methods
class Generator(StandardMethods, ReleasedMethods, np.random.Generator):
    """A `numpy.random.Generator` whose commonest methods run on mxg's samplers.

    Those methods have NumPy's signatures, and also take `out`. Their values are the same in every
    release, on every machine and in every language, however the calls are split. All other methods
    are NumPy's own; in `mxg.Rng` they are ours too.

    `workers` is how many threads fill a large array, or -1 for all cores. It does not change the
    values. Any bit generator will do, but only an `MXG` can use several threads.
    """

    __slots__ = ("__dict__", "__weakref__", "_sampling")

    def __init__(self, bit_generator: BitGenerator, *, workers: int = 1) -> None:
        workers = 1 if type(workers) is int and workers == 1 else checked_workers(workers)
        super().__init__(bit_generator)
        self._sampling = source_of(bit_generator, workers)

    @property
    def workers(self) -> int:
        """How many threads fill a large array, or -1 for all cores."""
        return self._sampling.workers

    def _like(self, bit_generator: BitGenerator) -> Self:
        new = type(self)(bit_generator)
        if new._sampling.workers != self._sampling.workers:
            new._sampling = source_of(new.bit_generator, self._sampling.workers)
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

    @native("row", "exponential", 1.0)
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
        return Generator.exponential(self, 1.0, size, dtype=dtype, out=out)


def _rebuild(
    cls: type[Generator], bit_generator: BitGenerator, workers: int, attributes: dict[str, Any]
) -> Generator:
    """Pickles name this function, so it keeps its name and module."""
    new = cls.__new__(cls)
    Generator.__init__(new, bit_generator, workers=workers)
    vars(new).update(attributes)
    return new
