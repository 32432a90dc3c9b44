"""Prove periods, measure equidistribution, and design generators. Ctrl-C interrupts each."""

import json
import math
import operator
import os
import time as _time
from collections import deque
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, closing
from itertools import islice
from typing import Any, Literal, NotRequired, TypeAlias, TypedDict, cast

from . import _native
from ._names import Named, name_of

__all__ = ["Analysis", "Gaps", "Hit", "Tempering", "analyze", "search", "temper"]

Range: TypeAlias = int | tuple[int, int]
"""One value, or (first, last) with both included."""


class Gaps(TypedDict):
    """Total dimension gaps, and k(1), k(2), ... behind them."""

    untempered: int
    tempered: int
    k_untempered: list[int]
    k_tempered: list[int]


class Analysis(TypedDict):
    """A generator's period and equidistribution."""

    name: str
    word_bits: int
    degree: int
    weight: int
    irreducible: bool
    primitive: bool | None
    parts: list[Gaps]
    word: Gaps | None
    low_half: Gaps | None
    reversed: Gaps | None
    polynomial: str


class Tempering(Analysis):
    """The analysis of a tempered generator. It goes to `mxg.rng(generator=...)`."""

    taps: list[int]
    gap: int


class Hit(TypedDict):
    """Parameters of full period. They go to `temper`, or to `mxg.rng(generator=...)`."""

    name: str
    word: int
    bits: int
    params: list[int]
    lag: int
    delta: int
    weight: int
    preferred: bool
    index: int
    feedback: NotRequired[int]


def analyze(
    generator: Named | None = None,
    *,
    word: int | None = None,
    bits: int | None = None,
    params: Sequence[int] | None = None,
) -> Analysis:
    """Analyse a name or a hit, or the set with `word`, `bits` and `params` = (m, a, b, c, d)."""
    given = [value is not None for value in (word, bits, params)]
    if generator is not None and not any(given):
        name = name_of(generator)
    elif generator is None and params is not None and all(given):
        name = f"mxg{bits}-{word}:{','.join(map(str, params))}"
    else:
        raise TypeError("give either a generator, or all of word, bits and params")
    return cast(Analysis, json.loads(_native.analyze(name)))


def temper(
    generator: Named,
    *,
    taps: int = 2,
    seed: int = 1,
    tries: int = 50_000,
    time: float | None = None,
) -> Tempering:
    """Search for so many taps with the least dimension gap, among candidates that `seed` chooses.

    The search ends at a gap of 0, after `tries` candidates, or after `time` seconds.
    """
    taps, seed, tries = (
        _natural("taps", taps),
        _natural("seed", seed, 64),
        _natural("tries", tries, 60),
    )
    result = _native.temper(
        name_of(generator), taps, seed, tries, math.inf if time is None else time
    )
    return cast(Tempering, json.loads(result))


def search(
    word: int,
    bits: int,
    *,
    weight: Range | Literal["preferred"] | None = None,
    delta: Range | None = None,
    m: Range | None = None,
    lag: Range | None = None,
    lag_multiple: int = 1,
    shared_shift: bool = False,
    feedback: Range | bool = False,
    shard: tuple[int, int] = (0, 1),
    hits: int | None = None,
    time: float | None = None,
    checkpoint: str | os.PathLike[str] | None = None,
    executor: Executor | None = None,
    pending: int = 64,
    on_hit: Callable[[Hit], object] | None = None,
) -> list[Hit]:
    """Find parameters of full period. The manual's page on the lab explains the options.

    `feedback` asks for the form of mxg19937-me2: True for any feedback tap, or their range in bits.
    `checkpoint` is a file that records the search, and from which it resumes. Its earlier hits are
    returned too.

    The search ends with the space, at `hits` hits, or after `time` seconds. `executor` runs tasks
    of about a second each, at most `pending` at once, so make that a few times its number of
    workers; the default is a thread for each core. Hits come in the same order on any executor.
    `on_hit` hears of each as it comes, so that an interruption loses none.
    """
    text, preferred = _native.paper_space(
        _natural("word", word), _natural("bits", bits), feedback is not False
    )
    space = json.loads(text)
    ranges = {
        "weight": preferred if weight == "preferred" else weight,
        "delta": delta,
        "step": m,
        "lag": lag,
        "feedback": None if isinstance(feedback, bool) else feedback,
    }
    space |= {key: _range(key, value) for key, value in ranges.items() if value is not None}
    index, count = (_natural("shard", value) for value in shard)
    space["shard"] = [0 if index == count else index, count]
    space["lag_multiple"] = _natural("lag_multiple", lag_multiple)
    space["shared_shift"] = bool(shared_shift)
    if pending < 1 or (hits is not None and hits < 1):
        raise ValueError("pending and hits must be at least 1")

    text = json.dumps(space)
    total = _native.candidates(text)
    deadline = _time.monotonic() + (math.inf if time is None else time)
    # A candidate's cost grows about as p^1.5.
    size = max(1, int(2e8 / max(bits, 1) ** 1.5))
    journal, first, earlier = _native.Checkpoint.open(checkpoint, text)
    with ExitStack() as stack:
        stack.callback(journal.close)
        found: list[Hit] = json.loads(earlier)
        if hits is not None and len(found) >= hits:
            return found[:hits]
        if executor is None:
            executor = ThreadPoolExecutor(os.cpu_count())
            stack.callback(executor.shutdown, wait=False)
        results = _results(executor, text, range(first, total, size), pending, deadline)
        for end, batch in stack.enter_context(closing(results)):
            for hit in batch:
                journal.record(hit["index"] // count + 1, json.dumps(hit))
                found.append(hit)
                if on_hit is not None:
                    on_hit(hit)
                if len(found) == hits:
                    return found
            journal.record(end, "null")
    return found


def _natural(name: str, value: Any, bits: int = 32) -> int:
    number = operator.index(value)
    if not 0 <= number < 2**bits:
        raise ValueError(f"{name} is {number}; use 0 to {2**bits - 1}")
    return number


def _range(name: str, value: Any) -> dict[str, int]:
    if isinstance(value, range | str):
        raise TypeError(f"{name} is {value!r}; give a number, or a tuple (first, last)")
    first, last = value if isinstance(value, Sequence) else (value, value)
    return {"start": _natural(name, first), "end": _natural(name, last)}


def _task(space: str, start: int, end: int) -> list[Hit]:
    return cast(list[Hit], json.loads(_native.search(space, start, end)))


def _results(
    executor: Executor, space: str, tasks: range, pending: int, deadline: float
) -> Generator[tuple[int, list[Hit]], None, None]:
    """The end and the hits of each task, in order. Closing it cancels those not yet begun."""
    starts = iter(tasks)
    futures: deque[tuple[int, Future[list[Hit]]]] = deque()
    try:
        while True:
            for start in islice(starts, pending - len(futures)):
                end = min(start + tasks.step, tasks.stop)
                futures.append((end, executor.submit(_task, space, start, end)))
            left = deadline - _time.monotonic()
            if not futures or left <= 0:
                return
            end, future = futures[0]
            if wait([future], min(left, 3600)).done:
                yield end, future.result()
                futures.popleft()
    finally:
        for _, future in futures:
            future.cancel()
