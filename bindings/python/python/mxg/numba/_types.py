"""Keyed streams and wrapped generators as values of compiled code.

Such a value points to its position, so that all its names share one. A stream that compiled code
makes has that in a slot on the stack, one for each place in the source. The slot counts the streams
that it has served, so that one which was displaced is refused.
"""

from typing import Any

import numpy as np
from llvmlite import ir
from numba.core import cgutils, errors, types
from numba.core.imputils import lower_constant
from numba.extending import NativeValue, box, models, register_model, typeof_impl, unbox

from .. import _native
from .._keyed import Keyed, _made
from . import Wrapped

FUNCTION, _constants, FACTORS = _native.for_compilers()
CONSTANTS = dict(_constants)
WORD = ir.IntType(64)
BORROWED = -1
"""The ticket of a value that may give children, but no draws."""


class Source(types.Type):
    """Caches name this class, so it keeps its name and module."""

    def __init__(self, is_keyed: bool) -> None:
        self.is_keyed = is_keyed
        super().__init__("mxg.Keyed" if is_keyed else "mxg.numba.Wrapped")


STREAM, GENERATOR = Source(True), Source(False)
FIELDS = ["key", "low", "high", "place", "ticket", "flags", "frame", "owner"]
"""All are words. The ticket is 0 where `owner`, an object of Python's, has the position."""


def word(number: int) -> Any:
    return WORD(number - (number >> 63 > 0) * (1 << 64))


def fields(builder: Any, value: Any) -> dict[str, Any]:
    return {name: builder.extract_value(value, i) for i, name in enumerate(FIELDS)}


def made(builder: Any, **given: Any) -> Any:
    return cgutils.make_anonymous_struct(builder, [given.get(name, WORD(0)) for name in FIELDS])


def pointer(builder: Any, address: Any, index: int = 0) -> Any:
    return builder.gep(builder.inttoptr(address, WORD.as_pointer()), [WORD(index)])


def is_usable(builder: Any, own: dict[str, Any]) -> Any:
    has_slot = builder.icmp_signed(">", own["ticket"], WORD(0))
    count = cgutils.alloca_once_value(builder, WORD(0))
    with builder.if_then(has_slot):
        builder.store(builder.load(pointer(builder, own["place"], 1)), count)
    return builder.icmp_signed("==", builder.load(count), own["ticket"])


def _is_parallel(builder: Any) -> bool:
    """Whether the function that is being built is the body of a parallel loop."""
    return "numba_parfor_gufunc" in builder.function.name


def _frame(builder: Any) -> Any:
    """A number that tells this call of the function from all that are still running."""
    if not hasattr(builder.function, "mxg_frame"):
        builder.function.mxg_frame = cgutils.alloca_once(builder, WORD)
    return builder.ptrtoint(builder.function.mxg_frame, WORD)


def stream(builder: Any, address: dict[str, Any], position: Any) -> Any:
    """A new stream in this function, from its `key`, `low`, `high` and `flags`."""
    slot = builder.bitcast(cgutils.alloca_once(builder, ir.ArrayType(WORD, 2)), WORD.as_pointer())
    count = builder.gep(slot, [WORD(1)])
    ticket = builder.add(builder.load(count), WORD(1))
    builder.store(position, slot)
    builder.store(ticket, count)
    flags = builder.or_(address["flags"], WORD(CONSTANTS["is_parallel"] * _is_parallel(builder)))
    own = {"place": builder.ptrtoint(slot, WORD), "ticket": ticket, "frame": _frame(builder)}
    return made(builder, **address | own | {"flags": flags, "owner": WORD(0)})


@register_model(Source)
class Model(models.StructModel):
    def __init__(self, manager: Any, source: Source) -> None:
        super().__init__(manager, source, [(name, types.uint64) for name in FIELDS])

    def as_data(self, builder: Any, value: Any) -> Any:
        raise errors.TypingError(
            f"an {self.fe_type} cannot be stored, yielded or returned in a tuple by compiled code; "
            "pass it as an argument, or keep the parts of its address"
        )

    def from_argument(self, builder: Any, value: Any) -> Any:
        """Every thread of a parallel loop gets the values from outside it."""
        value = super().from_argument(builder, value)
        shared = {"ticket": WORD(BORROWED), "flags": WORD(CONSTANTS["is_parallel"])}
        return made(builder, **fields(builder, value) | shared) if _is_parallel(builder) else value

    def as_return(self, builder: Any, value: Any) -> Any:
        """A stream of this frame leaves with its position in the place of its slot, and frame 1."""
        own, result = fields(builder, value), cgutils.alloca_once_value(builder, value)
        with builder.if_then(builder.icmp_unsigned("==", own["frame"], _frame(builder))):
            usable = is_usable(builder, own)
            leaving = {
                "place": builder.load(pointer(builder, own["place"])),
                "frame": builder.zext(usable, WORD),
                "ticket": WORD(BORROWED),
            }
            builder.store(made(builder, **own | leaving), result)
        return builder.load(result)

    def from_return(self, builder: Any, value: Any) -> Any:
        own = fields(builder, value)
        has_left = builder.icmp_unsigned("==", own["frame"], WORD(1))
        return builder.select(has_left, stream(builder, own, own["place"]), value)


@typeof_impl.register(Keyed)
def _type_of_stream(streams: Keyed, _: Any) -> Source:
    if streams.shape:
        raise errors.TypingError(
            "compiled code takes a single keyed stream; pass the parent, and call at(id) there"
        )
    return STREAM


@typeof_impl.register(Wrapped)
def _type_of_generator(*_: Any) -> Source:
    return GENERATOR


@lower_constant(Source)
def _constant(_context: Any, builder: Any, source: Source, streams: Any) -> Any:
    if not source.is_keyed:
        raise errors.TypingError(
            "compiled code would freeze a global generator; pass it as an argument"
        )
    key, low, high, _ = map(word, _native.source_for_compilers(streams._sampling))
    return made(builder, key=key, low=low, high=high, ticket=WORD(BORROWED))


def _enter(given: Keyed | Wrapped) -> tuple[Any, ...]:
    """A call has a generator to itself, even without the GIL. Caches name this function."""
    if isinstance(given, Keyed):
        return _native.source_for_compilers(given._sampling)
    source = given.rng._sampling
    source.lock.acquire()
    return *_native.source_for_compilers(source), source.lock


def _stream_of(key: int, low: int, high: int, position: int) -> Any:
    words = np.array([key, low, high], np.uint64)
    return _made(Keyed, _native.restored(words, 1), 1).advance(position)


def _run(api: Any, function: Any, *objects: Any) -> Any:
    callee = api.unserialize(api.serialize_object(function))
    result = api.call_function_objargs(callee, objects)
    api.decref(callee)
    return result


@unbox(Source)
def _unbox(source: Source, given: Any, c: Any) -> Any:
    builder, api = c.builder, c.pyapi
    words, value = _run(api, _enter, given), cgutils.alloca_once_value(builder, made(builder))
    has_entered = cgutils.is_not_null(builder, words)
    with builder.if_then(has_entered):
        own = {
            name: api.long_as_ulonglong(api.tuple_getitem(words, i))
            for i, name in enumerate(FIELDS[:4])
        }
        builder.store(made(builder, **own, owner=builder.ptrtoint(given, WORD)), value)

    def leave() -> None:
        """It runs no Python code, in which an error that is pending would be raised and lost."""
        with builder.if_then(has_entered), api.err_push():
            if not source.is_keyed:
                api.decref(api.call_method(api.tuple_getitem(words, 4), "release"))
            api.decref(words)

    return NativeValue(builder.load(value), builder.not_(has_entered), leave)


@box(Source)
def _box(_: Source, value: Any, c: Any) -> Any:
    builder, api, own = c.builder, c.pyapi, fields(c.builder, value)
    result = cgutils.alloca_once_value(builder, builder.inttoptr(own["owner"], api.pyobj))
    with builder.if_else(cgutils.is_null(builder, own["owner"])) as (is_new, is_old):
        with is_old:
            api.incref(builder.load(result))
        with is_new, builder.if_else(is_usable(builder, own)) as (usable, displaced):
            with usable:
                words = [
                    own["key"],
                    own["low"],
                    own["high"],
                    builder.load(pointer(builder, own["place"])),
                ]
                objects = list(map(api.long_from_ulonglong, words))
                builder.store(_run(api, _stream_of, *objects), result)
                for made_object in objects:
                    api.decref(made_object)
            with displaced:
                api.err_set_string("PyExc_ValueError", UNUSABLE)
    return builder.load(result)


UNUSABLE = (
    "compiled code cannot draw from a source that is global, comes from outside its prange loop, "
    "or was displaced by the next stream from the same line; make one there, with mxg.keyed or at"
)
