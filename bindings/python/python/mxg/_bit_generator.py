"""The NumPy bit generator."""

import functools
import inspect
import operator
import warnings
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Literal, Self, SupportsIndex, TypeAlias, TypeVar, cast, overload

import numpy as np
from numpy.random import BitGenerator, SeedSequence
from numpy.random.bit_generator import ISeedSequence, ISpawnableSeedSequence
from numpy.typing import DTypeLike, NDArray

from . import _jumps
from ._methods_in_rust import native, with_native_methods
from ._names import Named, name_of
from ._native import DEFAULT, Core, Lock, Source, fill_raw
from ._repeats import RepeatWarning
from ._saved import Saved, loaded, sequence_of

SeedLike: TypeAlias = (
    int | np.integer[Any] | Sequence[int] | NDArray[np.integer[Any]] | ISeedSequence
)
Array = TypeVar("Array", bound=NDArray[Any])

RECOMMENDED = "mxg19937-me2"
# Bit generators may share a SeedSequence, whose spawn() is not thread-safe.
_SPAWNING = Lock()


@with_native_methods
class MXG(BitGenerator):
    """A bit generator for `numpy.random.Generator`, with fast fills of its own.

    `seed` is anything that `SeedSequence` takes, or a `SeedSequence`; None takes fresh entropy.
    `generator` is one of `mxg.GENERATORS`, or a result of `mxg.lab`; the default is mxg19937-me.
    `output` and `seeding` are for research: the tempered and plain outputs are linear, and the
    xorgens seeding is the paper's, for a seed of one word.

    A name and a seed give the same raw stream in every release. NumPy makes no such promise for
    the distributions that it builds on top.

    Libraries rebuild a bit generator as `type(bits)(seed)`. So one with another generator or output
    belongs to a subclass that has those as its defaults.
    """

    __slots__ = ("__dict__", "__weakref__", "_core", "_sampling")
    _core: Core
    _sampling: Source
    _defaults = (DEFAULT, "weyl")
    _serves_rng = False
    _is_stream = False

    def __init__(
        self,
        seed: SeedLike | None = None,
        *,
        generator: Named | None = None,
        output: Literal["weyl", "tempered", "plain"] | None = None,
        seeding: Literal["seedseq", "xorgens"] = "seedseq",
    ) -> None:
        generator = self._defaults[0] if generator is None else name_of(generator)
        is_sequence = type(seed) is not int and isinstance(seed, (SeedSequence, ISeedSequence))
        sequence: Any = seed if is_sequence else SeedSequence(seed)  # type: ignore[arg-type]
        if seeding == "seedseq" and type(sequence) is SeedSequence:
            core = Core.pooled(generator, sequence.pool.tolist())
        elif seeding == "seedseq":
            words = sequence.generate_state(Core.seed_words(generator), np.uint32)
            core = Core.expanded(generator, words.tolist())
        elif seeding != "xorgens":
            raise ValueError(f"unknown seeding {seeding!r}; use 'seedseq' or 'xorgens'")
        elif isinstance(seed, (int, np.integer)):
            core = Core.xorgens(generator, int(seed))
        else:
            raise TypeError("the xorgens seeding takes one integer; give one as the seed")
        mode = self._defaults[1] if output is None else output
        if mode != "weyl":
            core.set_output(mode)
        if hasattr(self, "_core"):
            # A Generator may hold the address of the first one.
            raise RuntimeError("this MXG is already seeded; create a new one, or set its state")
        self._start(core, sequence)
        if (generator, mode) != self._defaults:
            self._join_variant()

    def _start(self, core: Core, sequence: Any) -> None:
        BitGenerator.__init__(self, sequence)
        self._core, self._sampling = core, Source(core, Lock(), 1)
        core.bind(self.capsule)

    def _adopt(self, core: Core, sequence: Any) -> None:
        if hasattr(self, "_core"):
            BitGenerator.__init__(self, sequence)
            self._core.assign(core)
            self._core.bind(self.capsule)
        else:
            self._start(core, sequence)
        self._join_variant()

    def _join_variant(self) -> None:
        if self._is_ours():
            self.__class__ = variant(self._core.name(), self._core.output(), self._serves_rng)

    @classmethod
    def _is_ours(cls) -> bool:
        return "_defaults" in vars(cls)

    @classmethod
    def _from_core(cls, core: Core, sequence: ISeedSequence | None = None) -> Self:
        # As in NumPy, a subclass gets to set its attributes.
        new = cls() if cls.__init__ is not MXG.__init__ and _takes(cls) else cls.__new__(cls)
        new._adopt(core, sequence_of(core) if sequence is None else sequence)
        return new

    @classmethod
    def load(cls, saved: Saved) -> Self:
        """Resume from `save()`, from `state`, or from what another language saved."""
        return cls._from_core(loaded(saved))

    @property
    def lock(self) -> Any:  # type: ignore[override]
        """Held by all that draws. It is re-entrant, so a signal handler can read the state."""
        return self._sampling.lock

    def random_raw(self, size: Any = None, output: bool = True) -> Any:
        """Draws, as uint64."""
        # The inherited method takes another lock than ours.
        with self.lock:
            return cast(Any, super()).random_raw(size, output)

    def save(self) -> bytes:
        """The name, output mode and position, in the format that every language loads.

        It lacks the number of children that were spawned, so it warns if there were any. A pickle
        has that too.
        """
        if getattr(self.seed_seq, "n_children_spawned", 0):
            warnings.warn(
                "this generator has spawned children (Dask does so for every array), which a saved "
                "state does not record, so a loaded copy can repeat their numbers; "
                "pickle it instead",
                stacklevel=2,
            )
        return self._saved()

    def _saved(self) -> bytes:
        with self.lock:
            return self._core.save()

    @property
    def generator(self) -> str:
        """The generator's name."""
        with self.lock:
            return self._core.name()

    @property
    def state(self) -> dict[str, Any]:
        """A dict of strings, so it survives JSON. Only the same generator's can be assigned."""
        saved = self._saved().hex()
        return {"bit_generator": "MXG", "generator": self.generator, "state": saved}

    @state.setter
    def state(self, value: Mapping[str, Any]) -> None:
        if not isinstance(value, Mapping):
            raise TypeError("state must be a dict, as the property gives it; bytes go to MXG.load")
        core = loaded(value, self.generator)
        with self.lock:
            self._core.assign(core)

    def advance(self, delta: SupportsIndex) -> Self:
        """Move by any number of draws, forwards or backwards, and return self.

        A draw is one value of `random_raw`. A double takes one 64-bit draw or two 32-bit ones.
        """
        with self.lock:
            _jumps.advance(self._core, operator.index(delta))
        return self

    def jumped(self, jumps: SupportsIndex = 1) -> Self:
        """A copy that is `jumps` streams ahead: stream `jumps`, if this one is freshly seeded."""
        if count := operator.index(jumps):
            self._warn_if_stream()
        return self._jumped(count, self._is_stream)

    def _jumped(self, jumps: int, is_stream: bool) -> Self:
        with self.lock:
            core = self._core.copy()
        _jumps.jump(core, jumps)
        new = self._from_core(core)
        if is_stream:
            new._is_stream = True
        return new

    def _warn_if_stream(self) -> None:
        if self._is_stream:
            warnings.warn(
                "this generator is itself one of several streams, so the streams after it are "
                "those of its siblings, and repeat their numbers; use spawn for streams within one",
                RepeatWarning,
                stacklevel=3,
            )

    def streams(self) -> Iterator[Self]:
        """Streams 0, 1, 2, ... from the present position, without end, for one jump each."""

        def endless(following: Self) -> Iterator[Self]:
            while True:
                stream, following = following, following._jumped(1, True)
                yield stream

        self._warn_if_stream()
        return endless(self._jumped(0, True))

    def spawn(self, n_children: int) -> list[Self]:
        """Independent children of the seed sequence, with the same generator and output mode."""
        sequence = self.seed_seq
        if not isinstance(sequence, ISpawnableSeedSequence):
            raise TypeError("this seed sequence cannot spawn; seed with a SeedSequence")
        if operator.index(n_children) < 0:
            raise ValueError("n_children must not be negative")
        with _SPAWNING:
            children = sequence.spawn(n_children)
        with self.lock:
            name, output = self._core.name(), cast(Any, self._core.output())
        settings = {"generator": name, "output": output}
        if (name, output) == self._defaults and self._is_ours():
            is_plain = output == "weyl" and type(sequence) is SeedSequence
            return list(map(self._child if is_plain else type(self), children))
        if not self._is_ours() and not _takes(type(self), sequence, **settings):
            return [type(self)(child) for child in children]
        return [type(self)(child, **settings) for child in children]

    @classmethod
    def _child(cls, sequence: Any) -> Self:
        """`cls(sequence)`, without the checks that a spawned `SeedSequence` does not need."""
        new = cls.__new__(cls)
        new._start(Core.pooled(cls._defaults[0], sequence.pool.tolist()), sequence)
        return new

    def fill(self, out: Array) -> Array:
        """Fill an array of float64, float32, uint64 or uint32 in C order, and return it.

        Floats are those of `Generator.random`. The GIL is released meanwhile. Arrays that are
        strided, unaligned or byte-swapped go through a buffer.
        """
        if not isinstance(out, np.ndarray):
            raise TypeError(f"out is a {type(out).__name__}; give a NumPy array")
        kind = out.dtype.str[1:]
        if kind not in ("f8", "f4", "u8", "u4"):
            raise TypeError(f"cannot fill {out.dtype}; use float64, float32, uint64 or uint32")
        if not out.flags.writeable:
            raise ValueError("out is read-only; give a writable array")
        if out.flags.c_contiguous and out.flags.aligned and out.dtype.isnative:
            fill_raw(self._sampling, out)
            return out
        flags: Any = ["external_loop", "buffered", "zerosize_ok"]
        access: Any = [["writeonly", "contig", "aligned"]]
        with self.lock, np.nditer([out], flags, access, [kind], "C") as parts:
            for part in parts:
                fill_raw(self._sampling, cast(Any, part))
        return out

    @overload
    def random(self, size: None = None, dtype: DTypeLike = ...) -> float: ...
    @overload
    def random(self, size: int | Sequence[int], dtype: DTypeLike = ...) -> NDArray[Any]: ...
    @native("floats", "uniform", 0.0, 1.0, retries=True)
    def random(
        self, size: int | Sequence[int] | None = None, dtype: DTypeLike = np.float64
    ) -> float | NDArray[Any]:
        """A new array filled as by `fill`, or one number if `size` is None."""
        values = self.fill(np.empty(() if size is None else size, dtype))
        return cast(float, values.item()) if size is None else values

    def __reduce__(self) -> tuple[Any, ...]:
        # NumPy 1.26 pickles a Generator with this function, its first argument and the state.
        cls = variant(DEFAULT, "weyl", self._serves_rng) if self._is_ours() else type(self)
        return (
            _rebuild,
            ((cls, self._saved(), self.seed_seq),),
            self.state | {"is_stream": True} if self._is_stream else self.state,
        )

    def __setstate__(self, state: Any) -> None:
        self.state = state
        if state.get("is_stream"):
            self._is_stream = True

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.generator}>"


def _rebuild(parts: tuple[type[MXG], bytes, ISeedSequence]) -> MXG:
    """Pickles name this function, so it keeps its name and module."""
    cls, saved, sequence = parts
    return cls._from_core(Core.load(saved), sequence)


@functools.cache
def variant(generator: str, output: str, serves_rng: bool) -> type[MXG]:
    """The class that has these as its defaults.

    Dask keeps nothing of a generator but this class, so the class says whether that was an `Rng`.
    """
    if (generator, output) == MXG._defaults and not serves_rng:
        return MXG
    members = {
        "_defaults": (generator, output),
        "_serves_rng": serves_rng,
        "__module__": __name__,
        "__qualname__": f"MXG/{generator}/{output}" + "/rng" * serves_rng,
    }
    return type("MXG", (MXG,), members)


def __getattr__(name: str) -> type[MXG]:
    """Lets pickle find those classes, which Dask sends to its workers."""
    match name.split("/"):
        case ["MXG", generator, output, *rest] if rest in ([], ["rng"]):
            return variant(generator, output, bool(rest))
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def _takes(cls: type, *arguments: object, **keywords: object) -> bool:
    try:
        inspect.signature(cls.__init__).bind(None, *arguments, **keywords)  # type: ignore[misc]
    except TypeError:
        return False
    return True


def source_of(bits: BitGenerator, workers: int = 1) -> Source:
    if not isinstance(bits, MXG):
        return Source(bits, Lock(bits.lock), workers)
    return bits._sampling if workers == 1 else Source(bits._core, bits._sampling.lock, workers)
