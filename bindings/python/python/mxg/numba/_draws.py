"""The steps of compiled code that touch a source: a draw in line, and a call of the library."""

from typing import Any

from llvmlite import binding, ir
from numba.core import cgutils, types
from numba.extending import intrinsic

from .. import _native
from ._types import CONSTANTS, FUNCTION, UNUSABLE, WORD, fields, is_usable, pointer, word

_SYMBOL = "mxg_compiled_call_1"
binding.add_symbol(_SYMBOL, FUNCTION)


class ParameterError(ValueError):
    """The library's last refusal in this thread. Caches name this class."""

    def __init__(self, *message: object) -> None:
        super().__init__(*message or [_native.last_refusal()])


def philox(builder: Any, own: dict[str, Any], further: Any) -> list[Any]:
    """The halves of the block whose counter is so much further than the stream's."""
    half = ir.IntType(32)

    def split(whole: Any) -> list[Any]:
        return [builder.trunc(whole, half), builder.trunc(builder.lshr(whole, WORD(32)), half)]

    def product(x: Any, side: int) -> list[Any]:
        return split(
            builder.mul(builder.zext(x, WORD), WORD(CONSTANTS[f"philox_multiplier_{side}"]))
        )

    keys, (a, b), (c, d) = (
        split(own["key"]),
        split(builder.add(own["low"], further)),
        split(own["high"]),
    )
    for number in range(CONSTANTS["philox_rounds"]):
        first, second = (
            builder.add(keys[side], half(number * CONSTANTS[f"philox_step_{side}"] % 2**32))
            for side in (0, 1)
        )
        left, right = product(a, 0), product(c, 1)
        a, b = builder.xor(right[1], builder.xor(b, first)), right[0]
        c, d = builder.xor(left[1], builder.xor(d, second)), left[0]
    return [
        builder.or_(builder.zext(low, WORD), builder.shl(builder.zext(high, WORD), WORD(32)))
        for low, high in ((a, b), (c, d))
    ]


@intrinsic
def peek(_: Any, source: Any, skipped: Any) -> Any:
    """The draw after so many, and the place after it, or 0 if only the library can give it."""

    def lower(context: Any, builder: Any, signature: Any, given: Any) -> Any:
        own = fields(builder, given[0])
        draw, after = (cgutils.alloca_once_value(builder, WORD(0)) for _ in range(2))
        usable = (
            is_usable(builder, own) if source.is_keyed else cgutils.is_null(builder, own["ticket"])
        )
        with builder.if_then(usable, likely=True):
            step = WORD(1 if source.is_keyed else 8)
            place = builder.add(
                builder.load(pointer(builder, own["place"])), builder.mul(given[1], step)
            )
            # A generator's place is a cursor, in bytes, in the buffer that lies two words further.
            allowed = (1 << 63) - 1 if source.is_keyed else CONSTANTS["buffer_bytes"] - 8
            with builder.if_then(
                cgutils.is_null(builder, builder.and_(place, WORD(~allowed))), likely=True
            ):
                if source.is_keyed:
                    low, high = philox(
                        builder, own, builder.add(builder.lshr(place, WORD(1)), WORD(1))
                    )
                    builder.store(
                        builder.select(builder.trunc(place, ir.IntType(1)), high, low), draw
                    )
                else:
                    builder.store(
                        builder.load(pointer(builder, builder.add(own["place"], place), 2)), draw
                    )
                builder.store(builder.add(place, step), after)
        return context.make_tuple(
            builder, signature.return_type, [builder.load(draw), builder.load(after)]
        )

    return types.UniTuple(types.uint64, 2)(source, types.int64), lower


@intrinsic
def move(_: Any, source: Any, after: Any) -> Any:
    def lower(_context: Any, builder: Any, _signature: Any, given: Any) -> None:
        builder.store(given[1], pointer(builder, fields(builder, given[0])["place"]))

    return types.void(source, after), lower


@intrinsic
def rounds_to_nearest(_: Any) -> Any:
    """Every other mode moves one of two sums, which the compiler must not foresee."""

    def lower(_context: Any, builder: Any, *_: Any) -> Any:
        real = ir.DoubleType()
        hide = ir.InlineAsm(ir.FunctionType(WORD, [WORD]), "", "=r,0")
        one = builder.call(hide, [builder.bitcast(real(1.0), WORD)], attrs=["readnone", "nounwind"])
        one, tiny = builder.bitcast(one, real), real(1e-30)
        return builder.fcmp_ordered("==", builder.fsub(one, tiny), builder.fadd(one, tiny))

    return types.boolean(), lower


def call(context: Any, builder: Any, task: Any, flags: Any, *addresses_and_count: Any) -> None:
    """Calls the library, and raises what that refuses."""
    kind = ir.FunctionType(WORD, [WORD] * 6)
    function = cgutils.get_or_insert_function(builder.module, kind, _SYMBOL)
    status = builder.call(function, [task, flags, *addresses_and_count])
    with builder.if_then(cgutils.is_not_null(builder, status), likely=False):
        context.call_conv.return_user_exc(builder, ParameterError, ())


def on_stack(builder: Any, words: list[Any]) -> Any:
    return builder.ptrtoint(
        cgutils.alloca_once_value(builder, cgutils.pack_array(builder, words)), WORD
    )


def _text(context: Any, builder: Any, text: str) -> Any:
    return builder.ptrtoint(context.insert_const_string(builder.module, text), WORD)


def _run(
    context: Any,
    builder: Any,
    source: Any,
    value: Any,
    task: Any,
    words: list[Any],
    out: Any,
    count: Any,
) -> None:
    own = fields(builder, value)
    with builder.if_else(is_usable(builder, own), likely=True) as (usable, unusable):
        with unusable:
            message = on_stack(builder, [_text(context, builder, UNUSABLE), task])
            call(
                context,
                builder,
                word(CONSTANTS["refusal"]),
                own["flags"],
                WORD(0),
                message,
                out,
                count,
            )
        with usable:
            # The library gets a copy of a stream, whose own position can thus stay in a register.
            place, flags = pointer(builder, own["place"]), own["flags"]
            state = [own["place"]]
            if source.is_keyed:
                state = [own["key"], own["low"], own["high"], builder.load(place)]
                flags = builder.or_(flags, WORD(CONSTANTS["is_keyed"]))
            copy = on_stack(builder, state)
            call(context, builder, task, flags, copy, on_stack(builder, words), out, count)
            if source.is_keyed:
                builder.store(builder.load(pointer(builder, copy, 3)), place)


def _words(builder: Any, numbers: Any) -> list[Any]:
    return [builder.bitcast(number, WORD) for number in cgutils.unpack_tuple(builder, numbers)]


@intrinsic
def one(_: Any, source: Any, task: Any, numbers: Any) -> Any:
    """The word of one value. The numbers are a tuple of doubles and integers of 64 bits."""

    def lower(context: Any, builder: Any, _signature: Any, given: Any) -> Any:
        out = on_stack(builder, [WORD(0)])
        _run(context, builder, source, given[0], given[1], _words(builder, given[2]), out, WORD(1))
        return builder.load(pointer(builder, out))

    return types.int64(source, types.int64, numbers), lower


@intrinsic
def many(_: Any, source: Any, task: Any, numbers: Any, out: Any) -> Any:
    """Fills a contiguous array of words."""

    def lower(context: Any, builder: Any, _signature: Any, given: Any) -> None:
        array = context.make_array(out)(context, builder, given[3])
        first = builder.ptrtoint(array.data, WORD)
        _run(
            context,
            builder,
            source,
            given[0],
            given[1],
            _words(builder, given[2]),
            first,
            array.nitems,
        )

    return types.void(source, types.int64, numbers, out), lower


@intrinsic(prefer_literal=True)
def refuse(_: Any, source: Any, message: Any) -> Any:
    """Raises ValueError. In a parallel loop it returns, and the error comes afterwards."""

    def lower(context: Any, builder: Any, _signature: Any, given: Any) -> None:
        words = on_stack(builder, [_text(context, builder, message.literal_value), WORD(-1)])
        flags = fields(builder, given[0])["flags"]
        call(context, builder, word(CONSTANTS["refusal"]), flags, WORD(0), words, words, WORD(0))

    return (
        (types.void(source, message), lower) if isinstance(message, types.StringLiteral) else None
    )
