# mypy: disable-error-code="override, overload-overlap"

import builtins
from collections.abc import MutableSequence, Sequence
from typing import Any, Literal, SupportsIndex, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

_Shape: TypeAlias = SupportsIndex | Sequence[SupportsIndex]
_Whole: TypeAlias = int | np.integer[Any]
_Real: TypeAlias = float | np.floating[Any] | np.integer[Any]
_Double: TypeAlias = type[float | np.float64] | np.dtype[np.float64] | Literal["d", "f8", "float64"]

class StandardMethods:
    def bytes(self, length: SupportsIndex) -> builtins.bytes: ...
    @overload
    def random(self, size: None = None, dtype: DTypeLike = ..., out: None = None) -> float: ...
    @overload
    def random(
        self,
        size: _Shape | None = None,
        dtype: _Double = ...,
        out: NDArray[np.float64] | None = None,
    ) -> NDArray[np.float64]: ...
    @overload
    def random(
        self,
        size: _Shape | None = None,
        dtype: DTypeLike = ...,
        out: NDArray[np.float32] | None = None,
    ) -> NDArray[np.float32]: ...
    @overload
    def integers(
        self,
        low: _Whole,
        high: _Whole | None = None,
        size: None = None,
        *,
        endpoint: bool = False,
        out: None = None,
    ) -> np.int64: ...
    @overload
    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: _Shape | None = None,
        *,
        endpoint: bool = False,
        out: NDArray[np.int64] | None = None,
    ) -> NDArray[np.int64]: ...
    @overload
    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: _Shape | None = None,
        dtype: DTypeLike = ...,
        endpoint: bool = False,
        *,
        out: NDArray[Any] | None = None,
    ) -> Any: ...
    @overload
    def choice(
        self,
        a: _Whole,
        size: None = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
        *,
        out: None = None,
    ) -> int: ...
    @overload
    def choice(
        self,
        a: ArrayLike,
        size: _Shape,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
        *,
        out: NDArray[Any] | None = None,
    ) -> NDArray[Any]: ...
    @overload
    def choice(
        self,
        a: ArrayLike,
        size: None = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
        *,
        out: NDArray[Any] | None = None,
    ) -> Any: ...
    def shuffle(self, x: NDArray[Any] | MutableSequence[Any], axis: int = 0) -> None: ...
    @overload
    def permutation(
        self, x: _Whole, axis: int = 0, *, out: NDArray[np.int64] | None = None
    ) -> NDArray[np.int64]: ...
    @overload
    def permutation(
        self, x: ArrayLike, axis: int = 0, *, out: NDArray[Any] | None = None
    ) -> NDArray[Any]: ...
