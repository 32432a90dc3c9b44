"""The forms of a saved state."""

import hashlib
from collections.abc import Mapping
from typing import Any, TypeAlias

from numpy.random import SeedSequence

from ._native import Core

Saved: TypeAlias = bytes | str | Mapping[str, Any]


def sequence_of(core: Core) -> SeedSequence:
    """That of a loaded or jumped generator. Its children are reproducible, and its own."""
    return SeedSequence(int.from_bytes(hashlib.sha256(core.save()).digest(), "little"))


def loaded(saved: Saved, generator: str | None = None) -> Core:
    """A saved state in any of its forms: of any generator, or only of the named one."""
    if isinstance(saved, Mapping):
        if saved.get("bit_generator") != "MXG" or "state" not in saved:
            raise ValueError(
                f"this state is for {saved.get('bit_generator')}, or incomplete; "
                "give one that an MXG saved"
            )
        saved = saved["state"]
    if not isinstance(saved, (str, bytes, bytearray, memoryview)):
        raise TypeError(f"a saved state is bytes, text or a dict, not {type(saved).__name__}")
    return Core.load(
        saved.encode(errors="replace") if isinstance(saved, str) else bytes(saved), generator
    )
