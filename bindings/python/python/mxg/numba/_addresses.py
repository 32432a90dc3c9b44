"""`mxg.keyed` and `at` in compiled code."""

from typing import Any

from numba.core import cgutils, errors, types
from numba.core.typing import templates
from numba.extending import lower_builtin

from .. import _native
from .._keyed import keyed
from ._draws import call, on_stack, philox
from ._types import CONSTANTS, STREAM, WORD, Source, fields, pointer, stream, word


def _checked(parts: Any, keywords: Any) -> list[Any]:
    kinds = types.Integer, types.Boolean, types.UnicodeType, types.StringLiteral
    if keywords or not 1 <= len(parts) <= 64 or not all(isinstance(part, kinds) for part in parts):
        raise errors.TypingError(
            "in compiled code an address has 1 to 64 parts, each an integer or a text"
        )
    return [
        part if isinstance(part, types.StringLiteral) else types.unliteral(part) for part in parts
    ]


@templates.infer_global(keyed)
class _Keyed(templates.AbstractTemplate):
    prefer_literal = True

    def generic(self, parts: Any, keywords: Any) -> Any:
        return STREAM(*_checked(parts, keywords))


@templates.infer_getattr
class _Attributes(templates.AttributeTemplate):
    key = Source

    def resolve_at(self, source: Source) -> Any:
        return types.BoundFunction(_At, source) if source.is_keyed else None


class _At(templates.AbstractTemplate):
    key, prefer_literal = "mxg.at", True

    def generic(self, parts: Any, keywords: Any) -> Any:
        return templates.signature(STREAM, *_checked(parts, keywords), recvr=STREAM)


def _word_of(context: Any, builder: Any, kind: Any, part: Any) -> Any:
    if isinstance(kind, types.StringLiteral):
        return word(int(_native.words_of([kind.literal_value])[0]))
    if not isinstance(kind, types.UnicodeType):
        return context.cast(builder, part, kind, types.int64)
    text, out = (
        cgutils.create_struct_proxy(kind)(context, builder, part),
        on_stack(builder, [WORD(0)]),
    )
    words = [builder.ptrtoint(text.data, WORD), text.length, builder.zext(text.kind, WORD)]
    call(
        context,
        builder,
        word(CONSTANTS["text"]),
        WORD(0),
        WORD(0),
        on_stack(builder, words),
        out,
        WORD(1),
    )
    return builder.load(pointer(builder, out))


@lower_builtin(keyed, types.VarArg(types.Any))
@lower_builtin("mxg.at", STREAM, types.VarArg(types.Any))
def _address(context: Any, builder: Any, signature: Any, given: Any) -> Any:
    own: dict[str, Any] = {}
    for kind, part in zip(signature.args, given, strict=True):
        if kind == STREAM:
            own = fields(builder, part)
            continue
        key, low = philox(builder, own, WORD(0)) if own else (WORD(0), WORD(0))
        own = {
            "key": key,
            "low": builder.lshr(low, WORD(1)),
            "high": _word_of(context, builder, kind, part),
            "flags": own.get("flags", WORD(0)),
        }
    return stream(builder, own, WORD(0))
