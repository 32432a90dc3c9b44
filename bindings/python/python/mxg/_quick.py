"""Lets the native side answer the plain calls of a method, without a Python frame."""

import inspect
import sys
from collections.abc import Callable
from types import FunctionType, SimpleNamespace
from typing import Any, TypeVar

import numpy as np

from ._arrays import READABLE
from ._native import method

Function = TypeVar("Function", bound=Callable[..., Any])
Class = TypeVar("Class", bound=type)

_DTYPES = {
    key: dtype for dtype in READABLE for key in (dtype, dtype.type, dtype.name, dtype.str[1:])
} | {key: np.dtype(key) for key in (float, int, bool)}


def quick(
    law: str, *parameters: str | float, plain: bool = False
) -> Callable[[Function], Function]:
    """Marks a method for `accelerated`.

    `law` is a row of the catalogue, or one of those in quick.rs. Each parameter is an argument's
    name, or a constant. `plain` makes a single integer Python's own.
    """

    def mark(function: Function) -> Function:
        vars(function)["_quick"] = law, parameters, plain
        return function

    return mark


def _signature(function: FunctionType) -> inspect.Signature:
    """Without annotations, which would bury it in `help`."""
    formals = inspect.signature(function).parameters.values()
    return inspect.Signature([formal.replace(annotation=formal.empty) for formal in formals])


def _native(function: FunctionType, signature: inspect.Signature, slot: object) -> Any:
    law, parameters, plain = vars(function)["_quick"]
    formals = list(signature.parameters.values())[1:]
    spread = any(formal.kind is formal.VAR_POSITIONAL for formal in formals)
    names = [] if spread else [sys.intern(formal.name) for formal in formals]
    places = {name: place for place, name in enumerate(names)}

    def source(parameter: str | float) -> tuple[int | None, float | None]:
        if not isinstance(parameter, str):
            return None, parameter
        default = formals[places[parameter]].default
        return places.pop(parameter), default if isinstance(default, float) else None

    description = SimpleNamespace(
        law=law,
        parameters=list(map(source, parameters)),
        **{name: places.pop(name, None) for name in ("size", "dtype", "endpoint", "out")},
        others=list(places.values()),
        spread=spread,
        plain_integers=plain,
        dtypes=_DTYPES,
        integer=np.integer,
        floating=np.floating,
    )
    positional = 8 if spread else sum(formal.kind is not formal.KEYWORD_ONLY for formal in formals)
    kept = "__doc__", "__name__", "__qualname__", "__module__", "__signature__"
    attributes = {name: getattr(function, name) for name in kept} | {"__wrapped__": function}
    return method(function, slot, names, positional, description, attributes)


def accelerated(cls: Class) -> Class:
    """Makes the marked methods of a class native. It must have a slot `_sampling`."""
    for name in dir(cls):
        function = getattr(cls, name, None)
        if isinstance(function, FunctionType) and not name.startswith("__"):
            if "__signature__" not in vars(function):
                vars(function)["__signature__"] = _signature(function)
            if "_quick" in vars(function):
                slot = inspect.getattr_static(cls, "_sampling")
                setattr(cls, name, _native(function, vars(function)["__signature__"], slot))
    return cls
