"""The methods of NumPy's `Generator` that are no row of the catalogue, and make no vectors."""

import builtins
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _shuffle
from ._arrays import Array, Drawing, Size
from ._choice import choice
from ._methods_in_rust import native
from ._native import draw_bytes


class StandardMethods:
    __slots__ = ()

    @native("floats", "uniform", 0.0, 1.0)
    def random(
        self: Drawing, size: Size = None, dtype: DTypeLike = np.float64, out: Array | None = None
    ) -> Any:
        """Uniform values on [0, 1), as float64 or float32.

        A value is the top 53 or 24 bits of a draw, as a fraction. `size` is the shape of the
        result, and `out` an array to fill.

        >>> mxg.rng(42).random((2, 3)).shape
        (2, 3)
        """

    def bytes(self: Drawing, length: SupportsIndex) -> builtins.bytes:
        """The generator's draws, in little-endian order. A partly used last draw is spent.

        >>> len(mxg.rng(42).bytes(5))
        5
        """
        length = int(length)
        if length < 0:
            raise ValueError("length must not be negative")
        return draw_bytes(self._sampling, length)

    @native("integers", "integers", "low", "high")
    def integers(
        self: Drawing,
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

    def choice(
        self: Drawing,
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
        return choice(self._sampling, a, size, replace, p, axis, out)

    def shuffle(self: Drawing, x: Any, axis: int = 0) -> None:
        """Put an array or a mutable sequence in a random order, in place.

        >>> cards = list(range(52))
        >>> mxg.rng(42).shuffle(cards)
        """
        _shuffle.shuffle(self._sampling, x, axis)

    def permutation(self: Drawing, x: Any, axis: int = 0, *, out: Array | None = None) -> Any:
        """A shuffled copy of an array, or the integers below `x` in a random order.

        >>> sorted(mxg.rng(42).permutation(3).tolist())
        [0, 1, 2]
        """
        return _shuffle.permutation(self._sampling, x, axis, out)
