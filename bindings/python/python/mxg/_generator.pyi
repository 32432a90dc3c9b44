# mypy: disable-error-code="override, overload-overlap"

from collections.abc import Iterator, Sequence
from typing import Any, Literal, Self, SupportsIndex, TypeAlias, overload

import numpy as np
from numpy.random import BitGenerator
from numpy.typing import DTypeLike, NDArray

from ._methods import ReleasedMethods
from ._native import Source
from ._standard import StandardMethods

_Shape: TypeAlias = SupportsIndex | Sequence[SupportsIndex]
_Whole: TypeAlias = int | np.integer[Any]
_Real: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Double: TypeAlias = type[float | np.float64] | np.dtype[np.float64] | Literal["d", "f8", "float64"]

class Generator(StandardMethods, ReleasedMethods, np.random.Generator):  # type: ignore[misc]
    _sampling: Source
    def __init__(self, bit_generator: BitGenerator, *, workers: int = 1) -> None: ...
    @property
    def workers(self) -> int: ...
    def spawn(self, n_children: int) -> list[Self | Any]: ...
    def streams(self) -> Iterator[Self]: ...
    @overload
    def standard_exponential(
        self,
        size: None = None,
        dtype: DTypeLike = ...,
        method: Literal["zig", "inv"] = "zig",
        out: None = None,
    ) -> float: ...
    @overload
    def standard_exponential(
        self,
        size: _Shape | None = None,
        dtype: _Double = ...,
        method: Literal["zig", "inv"] = "zig",
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def standard_exponential(
        self,
        size: _Shape | None = None,
        dtype: DTypeLike = ...,
        method: Literal["zig", "inv"] = "zig",
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
