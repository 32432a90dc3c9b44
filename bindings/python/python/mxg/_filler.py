"""Long fills: cut into parts, so that Ctrl-C is heard, and spread over threads."""

import itertools
import operator
import os
import threading
from collections.abc import Callable, Iterator, Sequence
from typing import Protocol, TypeAlias

import numpy as np

from ._arrays import Array
from ._native import CHUNK, Core, Elements, Lock, Sampler, Sampling

Piece: TypeAlias = Callable[[Sampling, int, int], Iterator[object]]
"""Fills the values from one index to another, and yields now and then so that it can be stopped."""
Cuts: TypeAlias = list[tuple[int, int]]

# A thread must have work that outlasts its start and its jump.
_LEAST_FIXED, _LEAST_VARYING = 1 << 20, 1 << 17


class Drawing(Protocol):
    """Any of our generators."""

    _sampling: Sampling
    _workers: int


def checked_workers(workers: int) -> int:
    workers = operator.index(workers)
    if workers != -1 and not 1 <= workers <= 4096:
        raise ValueError(f"workers is {workers}; use 1 to 4096, or -1 for all cores")
    return workers


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _on_threads(tasks: Sequence[Iterator[object]]) -> None:
    """Run each to its end, the first here, where Ctrl-C is heard. An error stops them all."""
    errors: list[BaseException] = []

    def run(task: Iterator[object]) -> None:
        try:
            for _ in task:
                if errors:
                    break
        except BaseException as error:
            errors.append(error)

    threads: list[threading.Thread] = []
    try:
        for task in tasks[1:]:
            thread = threading.Thread(target=run, args=(task,))
            thread.start()
            threads.append(thread)
        run(tasks[0])
        for thread in threads:
            thread.join()
    except BaseException as error:
        errors.append(error)
        for thread in threads:
            thread.join()
    if errors:
        raise errors[0]


def _flat(out: Array) -> Array:
    """A contiguous array's elements, in the order of its memory."""
    return np.asarray(out).ravel("K")


def _cuts(rng: Drawing, count: int, least: int) -> Cuts:
    # Only our generators can jump over the values of other threads.
    if rng._workers == 1 or count < 2 * least or rng._sampling.core is None:
        return [(0, count)]
    pieces = min(_cores() if rng._workers == -1 else rng._workers, count // least)
    return list(itertools.pairwise(count * i // pieces for i in range(pieces + 1)))


def _run(sampling: Sampling, piece: Piece, cuts: Cuts, bits_each: Sequence[int]) -> None:
    """Fill the pieces, which take so many bits of the stream."""
    with sampling.lock:
        if sampling.core is None or len(cuts) == 1:
            for _ in piece(sampling, *cuts[0]):
                pass
            return
        copies = [sampling.core.copy() for _ in cuts]

        def jumped(core: Core, cut: tuple[int, int], bits: int) -> Iterator[object]:
            core.advance([bits // core.draw_bits()], False)
            yield from piece(Sampling(core, Lock()), *cut)

        _on_threads(list(map(jumped, copies, cuts, itertools.accumulate(bits_each, initial=0))))
        sampling.core.assign(copies[-1])


def fixed(
    rng: Drawing, fill: Callable[[Sampling, Array], object], out: Array, bits: int, length: int = 1
) -> None:
    """Fill a contiguous array. A value has this length, and takes so many bits of the stream."""
    flat = _flat(out)
    if flat.size <= CHUNK:
        fill(rng._sampling, flat)
        return
    step = max(CHUNK // length, 1)

    def piece(sampling: Sampling, start: int, stop: int) -> Iterator[object]:
        for i in range(start, stop, step):
            yield fill(sampling, flat[i * length : min(i + step, stop) * length])

    cuts = _cuts(rng, flat.size // length, max(_LEAST_FIXED // length, 1))
    _run(rng._sampling, piece, cuts, [(stop - start) * bits for start, stop in cuts])


def prepared(rng: Drawing, sampler: Sampler, out: Array) -> Array:
    """Fill a contiguous array from a sampler."""
    if out.size <= CHUNK and out.flags.c_contiguous:
        rng._sampling.fill(sampler, out)
    else:
        bits = 64 * sampler.draws
        fixed(rng, lambda sampling, part: sampling.fill(sampler, part), out, bits, sampler.length)
    return out


def raw(rng: Drawing, out: Array) -> Array:
    """Fill a contiguous array with the generator's own floats or words."""
    core = rng._sampling.core
    fixed(rng, Sampling.raw, out, core.draw_bits() if core and out.itemsize == 4 else 64)
    return out


def checked(elements: Elements, cuts: Cuts) -> tuple[list[int], str | None]:
    """The bits of the stream that each piece takes, and the first error."""
    bits: list[int] = [0] * len(cuts)
    errors: list[str | None] = [None] * len(cuts)

    def check(index: int, start: int, stop: int) -> Iterator[object]:
        for i in range(start, stop, CHUNK):
            draws, error = elements.check(i, min(i + CHUNK, stop))
            bits[index] += 64 * draws
            errors[index] = errors[index] or error
            yield None

    _on_threads([check(index, *cut) for index, cut in enumerate(cuts)])
    return bits, next(filter(None, errors), None)


def varying(rng: Drawing, elements: Elements, out: Array) -> None:
    """Fill a C-contiguous array with values that each have their own parameters."""
    if out.size <= _LEAST_VARYING:
        rng._sampling.each(elements, 0, out)
        return
    flat, cuts = _flat(out), _cuts(rng, out.size, _LEAST_VARYING)

    def piece(sampling: Sampling, start: int, stop: int) -> Iterator[object]:
        for i in range(start, stop, CHUNK):
            sampling.each(elements, i, flat[i : min(i + CHUNK, stop)])
            yield None

    _run(rng._sampling, piece, cuts, checked(elements, cuts)[0] if len(cuts) > 1 else [0])
