"""Lets Rust own the calls of a method, without a Python frame."""

import inspect
import struct
import sys
from collections.abc import Callable
from types import FunctionType, SimpleNamespace
from typing import Any, TypeVar

from ._native import method

Function = TypeVar("Function", bound=Callable[..., Any])
Class = TypeVar("Class", bound=type)


def native(
    kind: str,
    row: str,
    *parameters: str | float,
    slot: str = "_sampling",
    retries: bool = False,
) -> Callable[[Function], Function]:
    """Marks a method for `with_native_methods`. The function gives it its signature and its help.

    `kind` is one of those in signature.rs. Each parameter is an argument's name, or a constant. The
    function's body gets the calls that have any other argument than those, `size`, `dtype`,
    `endpoint` and `out`; those whose `slot` has no `Source`; and, if it `retries`, those that
    raise ValueError or TypeError.
    """

    def mark(function: Function) -> Function:
        vars(function)["_native"] = (kind, row), parameters, slot, retries
        return function

    return mark


def _without_annotations(function: FunctionType) -> inspect.Signature:
    """They would bury the signature in `help`."""
    formals = inspect.signature(function).parameters.values()
    return inspect.Signature([formal.replace(annotation=formal.empty) for formal in formals])


def _method(cls: type, name: str, function: FunctionType) -> Any:
    (kind, row), parameters, slot, retries = vars(function)["_native"]
    formals = list(vars(function)["__signature__"].parameters.values())[1:]
    is_spread = any(formal.kind is formal.VAR_POSITIONAL for formal in formals)
    formals = [] if is_spread else formals
    # The order of the places in request.rs.
    parameters = [*parameters, 0.0, 0.0, 0.0, 0.0][:4]
    places = [*parameters, "size", "dtype", "endpoint", "out"]
    defaults = {f.name: f.default for f in formals if isinstance(f.default, float)}
    numbers = [defaults.get(p, 0.0) if isinstance(p, str) else p for p in parameters]
    words = struct.unpack("4Q", struct.pack("4d", *numbers))
    signature = SimpleNamespace(
        owner=kind,
        subject=SimpleNamespace(name=function.__name__, row=row, defaults=words),
        gives_double=kind == "floats",
        formals=[(sys.intern(f.name), [*places, f.name].index(f.name)) for f in formals],
        required=sum(formal.default is formal.empty for formal in formals),
        positional=sum(formal.kind is not formal.KEYWORD_ONLY for formal in formals),
        is_spread=is_spread,
        retries=retries,
    )
    kept = "__doc__", "__name__", "__qualname__", "__module__", "__signature__"
    attributes = {key: getattr(function, key) for key in kept}
    attributes["__reduce_ex__"] = lambda _protocol: (getattr, (cls, name))
    return method(function, inspect.getattr_static(cls, slot), signature, attributes)


def with_native_methods(cls: Class) -> Class:
    for name in dir(cls):
        function = getattr(cls, name, None)
        if isinstance(function, FunctionType) and not name.startswith("__"):
            if "__signature__" not in vars(function):
                vars(function)["__signature__"] = _without_annotations(function)
            if "_native" in vars(function):
                setattr(cls, name, _method(cls, name, function))
    return cls
