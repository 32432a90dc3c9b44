"""The ways to name a generator."""

import json
from collections.abc import Mapping
from typing import Any, TypeAlias

from ._native import GENERATORS, name_in

Named: TypeAlias = str | Mapping[str, Any]
"""A name, or a result of `lab.search`, `lab.temper` or `lab.analyze`."""
_KNOWN = frozenset(GENERATORS)


def name_of(generator: Named) -> str:
    if isinstance(generator, str):
        return generator if generator in _KNOWN else name_in(generator)
    if isinstance(generator, Mapping) and isinstance(generator.get("name"), str):
        return name_in(
            json.dumps({key: generator.get(key) for key in ("name", "taps")}, default=int)
        )
    raise TypeError(
        f"generator is a {type(generator).__name__}; give one of mxg.GENERATORS, "
        "or one result of mxg.lab.search or mxg.lab.temper"
    )
