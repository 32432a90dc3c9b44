"""Moves a generator by draws, or by streams."""

import numpy as np

from ._native import STREAM, Core

_STREAM = sum(word << (64 * i) for i, word in enumerate(STREAM))
_MAX_DISTANCE_BITS = 1 << 20


def advance(core: Core, draws: int) -> None:
    if draws.bit_length() > _MAX_DISTANCE_BITS:
        raise ValueError(f"distances are limited to {_MAX_DISTANCE_BITS} bits; use a shorter one")
    magnitude = abs(draws).to_bytes(8 * (draws.bit_length() // 64 + 1), "little")
    core.advance(np.frombuffer(magnitude, "<u8").tolist(), draws < 0)


def jump(core: Core, streams: int) -> None:
    advance(core, streams * _STREAM)
