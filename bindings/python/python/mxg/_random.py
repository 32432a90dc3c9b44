"""A `random.Random` on our samplers."""

import hashlib
import math
import operator
import os
import random
import sys
import warnings
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any, TypeVar

from . import _jumps, _shuffle
from ._bit_generator import RECOMMENDED
from ._methods_in_rust import native, with_native_methods
from ._native import Core, Lock, Source, draw_bytes, picks, sample, shuffle_list
from ._repeats import checked_stream, note_seed

T = TypeVar("T")
_BUILT_IN = (list, tuple, range, str)


def _key(seed: Any, version: int) -> int:
    """The integer that a seed stands for."""
    if seed is None:
        return int.from_bytes(os.urandom(16))
    if isinstance(seed, (str, bytes, bytearray)):
        text = seed.encode() if isinstance(seed, str) else bytes(seed)
        return int.from_bytes(hashlib.sha512(text).digest()) + (version == 1)
    if isinstance(seed, int):
        return int.__abs__(seed)
    if isinstance(seed, float):
        return hash(seed) % 2**64
    raise TypeError(f"the seed is a {type(seed).__name__}; give None, int, float, str or bytes")


@with_native_methods
class Random(random.Random):
    """A `random.Random` with mxg's generator and samplers.

    It has the standard library's methods, and takes the same seeds. For an integer seed, its values
    are those of `mxg.rng` for the same distribution, and not those of the Mersenne Twister.
    `stream` picks one of the seed's streams.

    As in the standard library, a subclass that overrides `random` or `getrandbits` has the other
    methods built on those. They then run the standard library's code.
    """

    __slots__ = ("_core", "_float_sampling", "_integer_sampling", "_sampling")
    _core: Core
    _sampling: Source
    # The same again, for the methods that rest on `random` and on `_randbelow`, unless a subclass
    # has its own.
    _float_sampling: Source | None
    _integer_sampling: Source | None

    def __init__(self, x: Any = None, *, stream: int = 0) -> None:
        # A subclass's `seed` need not know of streams.
        self.seed(x, **({"stream": stream} if stream else {}))
        self.gauss_next = None

    def __new__(cls, *_arguments: Any, **_keywords: Any) -> Any:
        # A subclass's __init__ need not call ours, so the state must be there already.
        new = super().__new__(cls)
        if cls.__init__ is not Random.__init__:
            Random.seed(new)
        return new

    def _adopt(self, core: Core) -> None:
        if hasattr(self, "_core"):
            with self._sampling.lock:
                self._core.assign(core)
        else:
            self._core, self._sampling = core, Source(core, Lock(), 1)
            cls = type(self)
            has_own = cls._randbelow is Random._randbelow and cls.randrange is Random.randrange
            self._integer_sampling = self._sampling if has_own else None
            self._float_sampling = self._sampling if cls.random is Random.random else None
        self.gauss_next = None

    def seed(self, a: Any = None, version: int = 2, *, stream: int = 0) -> None:
        """Start again from None, an int, a float, a str or bytes. An int's sign is ignored."""
        key, stream = _key(a, version), checked_stream(stream)
        core = Core.of_key(RECOMMENDED, key.to_bytes((key.bit_length() + 31) // 32 * 4, "little"))
        if stream:
            _jumps.jump(core, stream)
        self._adopt(core)
        if isinstance(a, int):
            note_seed("random", key, stream)

    def getstate(self) -> tuple[Any, ...]:
        """The state for `setstate`. Its second item is what every language loads."""
        with self._sampling.lock:
            state = "MXG", self._core.save().hex()
        return state if self.gauss_next is None else (*state, self.gauss_next)

    def setstate(self, state: tuple[Any, ...]) -> None:
        """Go on from a result of `getstate`. A Mersenne Twister's serves as a seed, and warns."""
        if state[0] == "MXG":
            self._adopt(Core.load(state[1].encode()))
            self.gauss_next = state[2] if len(state) > 2 else None
            return
        twister = random.Random(0)
        twister.setstate(state)
        warnings.warn(
            "this is the state of a Mersenne Twister; mxg takes it as a seed, so the values that "
            "follow are not the Twister's",
            stacklevel=2,
        )
        self.seed(twister.getrandbits(256))

    # The bodies of the native methods serve the calls that are not usual.

    @native("floats", "uniform", 0.0, 1.0)
    def random(self) -> Any:
        """A uniform value on [0, 1)."""

    @native("bits", "integers", "k")
    def getrandbits(self, k: int, /) -> int:
        """An integer of k random bits: the top ones of as many draws as they need."""
        if (k := operator.index(k)) < 0:
            raise ValueError("number of bits must be non-negative")
        return int.from_bytes(draw_bytes(self._sampling, (k + 63) // 64 * 8), "little") >> (-k % 64)

    def randbytes(self, n: int) -> bytes:
        """The generator's draws, in little-endian order."""
        if type(self).getrandbits is not Random.getrandbits:
            return super().randbytes(n)
        if operator.index(n) < 0:
            raise ValueError("number of bytes must be non-negative")
        return draw_bytes(self._sampling, n)

    def _randbelow(self, n: int) -> int:
        if n <= 1 << 32:
            return self.getrandbits(64) * n >> 64
        if n <= 1 << 64:
            return (self.getrandbits(64) << 64 | self.getrandbits(64)) * n >> 128
        bits = n.bit_length() + 64
        return self.getrandbits(bits) * n >> bits

    @native("open_range", "integers", "start", "stop", slot="_integer_sampling")
    def randrange(self, start: int, stop: int | None = None, step: int = 1) -> int:
        """An item of `range(start, stop, step)`."""
        if stop is None and type(step) is int and step == 1:
            return super().randrange(start)
        return super().randrange(start, stop, step)

    @native("closed_range", "integers", "a", "b", slot="_integer_sampling")
    def randint(self, a: int, b: int) -> int:
        """An integer from a to b, both included."""
        return super().randint(a, b)

    @native("item", "integers", "seq", slot="_integer_sampling")
    def choice(self, seq: Any) -> Any:
        """An item of a sequence that is not empty."""
        return super().choice(seq)

    def choices(
        self, population: Any, weights: Any = None, *, cum_weights: Any = None, k: int = 1
    ) -> list[Any]:
        """A list of k items with replacement, in proportion to their weights."""
        if self._float_sampling is None:
            return super().choices(population, weights, cum_weights=cum_weights, k=k)
        if weights is cum_weights is None:
            return picks(self._sampling, population, len(population), k if k > 0 else 0, None)
        try:
            if cum_weights is None and type(weights) is list:
                return picks(self._sampling, population, len(population), k, weights)
            if cum_weights is None or weights is None:
                if not isinstance(weights, Iterable):
                    weights = [b - a for a, b in pairwise([0, *cum_weights])]
                weights, cum_weights = list(weights), None
                return picks(self._sampling, population, len(population), k, weights)
        except (TypeError, ValueError, OverflowError):
            pass  # The standard library refuses those in its own words, or allows them.
        return super().choices(population, weights, cum_weights=cum_weights, k=k)

    def sample(
        self, population: Sequence[T], k: int, *, counts: Iterable[int] | None = None
    ) -> list[T]:
        """A list of k items without replacement, in a random order."""
        is_usual = type(population) in _BUILT_IN or isinstance(population, Sequence)
        if is_usual and self._integer_sampling and counts is None and 0 <= k <= len(population):
            return sample(self._sampling, population, len(population), k)
        return super().sample(population, k, counts=counts)

    def shuffle(self, x: Any) -> None:
        """Put a mutable sequence in a random order, in place."""
        if self._integer_sampling is None:
            super().shuffle(x)
        elif type(x) is list:
            shuffle_list(self._sampling, x)
        elif len(x) > 1:
            _shuffle.shuffle(self._sampling, x, 0, quiet=True)

    @native("shortcut", "uniform", "a", "b", slot="_float_sampling")
    def uniform(self, a: float, b: float) -> float:
        """A uniform value between a and b."""
        return super().uniform(a, b)

    @native("shortcut", "normal", "mu", "sigma", slot="_float_sampling")
    def gauss(self, mu: float = 0.0, sigma: float = 1.0) -> float:
        """A normal value with mean mu and standard deviation sigma."""
        if self._float_sampling is None:
            return super().gauss(mu, sigma)
        return mu + sigma * Random.gauss(self)

    @native("shortcut", "normal", "mu", "sigma", slot="_float_sampling")
    def normalvariate(self, mu: float = 0.0, sigma: float = 1.0) -> float:
        """The same as `gauss`."""
        if self._float_sampling is None:
            return super().normalvariate(mu, sigma)
        return Random.gauss(self, mu, sigma)

    @native("shortcut", "lognormal", "mu", "sigma", slot="_float_sampling")
    def lognormvariate(self, mu: float, sigma: float) -> float:
        """A value whose logarithm is normal."""
        return super().lognormvariate(mu, sigma)

    @native("inverse", "exponential", "lambd", slot="_float_sampling")
    def expovariate(self, lambd: float = 1.0) -> float:
        """An exponential value with mean 1 / lambd."""
        if self._float_sampling is None:
            return super().expovariate(lambd)
        return Random.expovariate(self) / lambd

    @native("shortcut", "gamma", "alpha", "beta", slot="_float_sampling")
    def _gamma(self, alpha: float, beta: float) -> float:
        return super().gammavariate(alpha, beta)

    def gammavariate(self, alpha: float, beta: float) -> float:
        """A gamma value of shape alpha and scale beta."""
        return self._gamma(alpha, beta) if alpha > 0 < beta else super().gammavariate(alpha, beta)

    @native("shortcut", "beta", "alpha", "beta", slot="_float_sampling")
    def betavariate(self, alpha: float, beta: float) -> float:
        """A beta value from 0 to 1."""
        return super().betavariate(alpha, beta)

    @native("shortcut", "triangular", "low", "mode", "high", slot="_float_sampling")
    def _triangular(self, low: float, high: float, mode: float) -> float:
        return super().triangular(low, high, mode)

    def triangular(self, low: float = 0.0, high: float = 1.0, mode: float | None = None) -> float:
        """A value whose density is a triangle. Its peak is in the middle unless mode is given."""
        if self._float_sampling is None:
            return super().triangular(low, high, mode)
        return self._triangular(low, high, (low + high) / 2 if mode is None else mode)

    @native("shortcut", "vonmises", "mu", "kappa", slot="_float_sampling")
    def _vonmises(self, mu: float, kappa: float) -> float:
        return super().vonmisesvariate(mu, kappa)

    def vonmisesvariate(self, mu: float, kappa: float) -> float:
        """An angle from 0 to 2 pi, of the von Mises distribution."""
        return self._vonmises(mu, kappa) % math.tau

    @native("shortcut", "pareto", "alpha", slot="_float_sampling")
    def _pareto(self, alpha: float) -> float:
        return super().paretovariate(alpha) - 1

    def paretovariate(self, alpha: float) -> float:
        """A Pareto value, from 1 on."""
        return self._pareto(alpha) + 1 if self._float_sampling else super().paretovariate(alpha)

    @native("shortcut", "weibull", "beta", "alpha", slot="_float_sampling")
    def weibullvariate(self, alpha: float, beta: float) -> float:
        """A Weibull value of scale alpha and shape beta."""
        return super().weibullvariate(alpha, beta)

    if sys.version_info >= (3, 12):

        @native("shortcut", "binomial", "n", "p", slot="_float_sampling")
        def _binomial(self, n: int, p: float) -> int:
            return super().binomialvariate(n, p)

        def binomialvariate(self, n: int = 1, p: float = 0.5) -> int:
            """The successes in n trials of chance p."""
            return self._binomial(n, p)
