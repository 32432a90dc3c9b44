"""The methods of compiled code. Those of rows come from the ordinary ones."""

import inspect
from typing import Any

import numpy as np
from numba.core import errors, types
from numba.extending import overload_method

from .._keyed import Keyed
from .._native import describe
from ._common import IN_LINE, OPTIONS, compiled
from ._draws import many, one, refuse
from ._types import CONSTANTS, Source

_INTEGERS, _WEIGHTED = (describe(name)[0] for name in ("integers", "weighted"))
_integer = IN_LINE[_INTEGERS]
_PERMUTATION = CONSTANTS["permutation"] - 2**64
_NUMBER = {"d": "np.float64({})", "q": "np.int64({})"}
_VALUE = {"d": "np.int64({}).view(np.float64)", "q": "{}", "?": "{} > 0"}
_VALUES = {"d": "{}.view(np.float64)", "q": "{}", "?": "{} > 0"}


def _is_given(kind: Any) -> bool:
    return kind is not None and not isinstance(kind, types.NoneType | types.Omitted)


def _check(source: Source, size: Any, *numbers: Any) -> None:
    if source.is_keyed and _is_given(size):
        raise errors.TypingError(
            "in compiled code a keyed stream gives one value a call; use a loop"
        )
    if any(
        isinstance(kind, types.Type)
        and _is_given(kind)
        and not isinstance(kind, types.Integer | types.Float | types.Boolean)
        for kind in numbers
    ):
        raise errors.TypingError("in compiled code a parameter is one number; use a loop")


@compiled
def _array(source: Any, task: int, numbers: Any, size: Any) -> Any:
    out = np.empty(size, np.int64)
    many(source, task, numbers, out)
    return out


def _register(name: str, function: Any) -> None:
    (_, row_name), parameters, *_ = vars(function)["_native"]
    row, codes = describe(row_name)
    value, kinds = codes[0], codes[1:]
    formals = [
        formal.replace(annotation=formal.empty)
        for formal in inspect.signature(function).parameters.values()
        if formal.name in ("self", "size", *parameters)
    ]
    numbers = "".join(
        f"{_NUMBER[kind].format(p)}, " for kind, p in zip(kinds, parameters, strict=True)
    )
    # numba wants the very signature of the method, and tells cached functions apart by their names.
    signature = inspect.Signature(formals)
    text = f"""
def single_{name}{signature}:
    return {_VALUE[value].format(f"one(self, {row}, ({numbers}))")}
def several_{name}{signature}:
    return {_VALUES[value].format(f"_array(self, {row}, ({numbers}), size)")}
def choose{signature}:
    _check(self, size, {", ".join(map(str, parameters))})
    return several_{name} if _is_given(size) else single_{name}
"""
    names: dict[str, Any] = globals() | {"one": IN_LINE.get(row, one), "inf": np.inf}
    exec(text, names)
    overload_method(Source, name, jit_options=OPTIONS)(names["choose"])


for _name, _function in {
    k: v for base in reversed(Keyed.__mro__[1:]) for k, v in vars(base).items()
}.items():
    if getattr(_function, "_native", [[""]])[0][0] in ("row", "floats"):
        _register(_name, _function)


@compiled
def _bounds(source: Any, low: Any, high: Any, endpoint: Any) -> Any:
    """Both are included. Those that are refused stand for the value -1."""
    first, last = np.int64(low), np.int64(high)
    if (
        (first < 0 < low)
        | (last < 0 < high)
        | (not abs(np.float64(low)) + abs(np.float64(high)) < 2e19)
    ):
        refuse(source, "low or high is out of bounds for int64")
    elif last < first or (last == first and not endpoint):
        refuse(source, "low >= high")
    else:
        return first, last - np.int64(not endpoint)
    return -1, -1


@overload_method(Source, "integers", jit_options=OPTIONS, strict=False)
def _integers(
    self: Any,
    low: Any,
    high: Any = None,
    size: Any = None,
    dtype: Any = None,
    endpoint: Any = False,
) -> Any:
    _check(self, size, low, high)
    if _is_given(dtype):
        raise errors.TypingError("in compiled code integers are int64; convert them afterwards")
    has_high = _is_given(high)

    def integers(
        self: Any,
        low: Any,
        high: Any = None,
        size: Any = None,
        dtype: Any = None,
        endpoint: Any = False,
    ) -> Any:
        if has_high:
            return _values(self, _INTEGERS, _bounds(self, low, high, endpoint), size)
        return _values(self, _INTEGERS, _bounds(self, 0, low, endpoint), size)

    return integers


@compiled
def _values(source: Any, task: int, numbers: Any, size: Any) -> Any:
    if size is None:
        return _integer(source, task, numbers) if task == _INTEGERS else one(source, task, numbers)
    return _array(source, task, numbers, size)


@compiled
def _weighted(source: Any, count: int, size: Any, weights: Any, tolerance: float) -> Any:
    """The caller keeps the weights alive."""
    if weights.shape != (count,) or not abs(weights.sum() - 1) <= tolerance:
        refuse(source, "p must have one probability for each item, and they must sum to 1")
        return _values(source, _INTEGERS, (-1, -1), size)
    return _values(source, _WEIGHTED, (np.int64(weights.ctypes.data), count), size)


@overload_method(Source, "choice", jit_options=OPTIONS, strict=False)
def _choice(self: Any, a: Any, size: Any = None, replace: Any = True, p: Any = None) -> Any:
    _check(self, size)
    is_count, has_weights = isinstance(a, types.Integer), _is_given(p)
    if not is_count and getattr(a, "ndim", 0) != 1:
        raise errors.TypingError("in compiled code a is an integer, or an array of one dimension")
    is_coarse = getattr(p, "dtype", None) == types.float32
    tolerance = float(np.sqrt(np.finfo(np.float32 if is_coarse else np.float64).eps))

    def choice(self: Any, a: Any, size: Any = None, replace: Any = True, p: Any = None) -> Any:
        if not replace:
            refuse(self, "in compiled code a choice is with replacement; use shuffle")
        count = a if is_count else len(a)
        if has_weights:
            indices = _weighted(
                self, count, size, np.ascontiguousarray(np.asarray(p, np.float64)), tolerance
            )
        else:
            indices = _values(self, _INTEGERS, _bounds(self, 0, count, False), size)
        if is_count:
            return indices
        return np.take(a, indices)

    return choice


@overload_method(Source, "shuffle", jit_options=OPTIONS, strict=False)
def _shuffle(self: Any, x: Any) -> Any:
    if self.is_keyed or not isinstance(x, types.Array):
        raise errors.TypingError(
            "in compiled code only a wrapped generator shuffles, and only an array"
        )

    def shuffle(self: Any, x: Any) -> None:
        x[:] = x[_array(self, _PERMUTATION, (0,), len(x))]

    return shuffle
