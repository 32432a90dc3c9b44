"""Warns where a program is about to get the same numbers twice."""

import operator
import warnings
from typing import Literal

_MOST_KEPT = 4096


class RepeatWarning(UserWarning):
    """Two generators are about to give the same numbers, which is rarely what is meant."""


_seeded: dict[str, dict[tuple[int, int], None]] = {"numpy": {}, "random": {}}
"""The latest seeds and streams of each family of classes. It is emptied after the warning."""


def checked_stream(stream: int) -> int:
    if not 0 <= (stream := operator.index(stream)) < 1 << 64:
        raise ValueError(f"stream is {stream}; use an integer from 0, and below 2^44")
    return stream


def note_seed(family: Literal["numpy", "random"], seed: int, stream: int) -> None:
    """The originals of the two families give different numbers for one seed, and ours do not."""
    own, other = _seeded.get(family), _seeded.get("numpy" if family == "random" else "random")
    if own is None or other is None:
        return
    if len(own) >= _MOST_KEPT:
        for old in list(own)[_MOST_KEPT // 4 : _MOST_KEPT // 2]:
            own.pop(old, None)
    own[seed, stream] = None
    if (seed, stream) in other:
        _seeded.clear()
        warnings.warn(
            "an mxg.Random and one of mxg's NumPy classes have the same seed and stream, so they "
            f"give the same numbers; give one of them stream={stream + 1}",
            RepeatWarning,
            stacklevel=4,
        )
