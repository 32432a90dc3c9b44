"""A `numpy.random.RandomState` on our samplers."""

# mypy: disable-error-code="override, misc"

import builtins
import warnings
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from . import _shuffle, _vectors
from ._arrays import Array, Size
from ._bit_generator import MXG, RECOMMENDED, source_of, variant
from ._choice import choice
from ._convert import real
from ._factories import seeded
from ._methods import NumpyMethods, ReleasedMethods
from ._methods_in_rust import native, with_native_methods
from ._native import Core, draw_bytes
from ._normal_vectors import multivariate_normal
from ._saved import loaded, sequence_of

_Twister = np.random.RandomState
_BITS = variant(RECOMMENDED, "weyl", False)


def _key(seed: Any) -> Any:
    if seed is None or type(seed) is int:
        return seed
    key = np.asarray(seed).squeeze() if hasattr(seed, "squeeze") else np.asarray(seed)
    if key.dtype.kind in "biu" and (key.ndim > 1 or not key.size):
        raise ValueError("Seed array must be 1-d, and not empty")
    if not key.size:
        raise ValueError("Seed must be non-empty")
    return key.tolist() if key.dtype.kind in "biu" else seed


@with_native_methods
class RandomState(NumpyMethods, ReleasedMethods, np.random.RandomState):
    """A `numpy.random.RandomState` with mxg's generator and samplers.

    It has NumPy's methods and signatures. Its values are those of `mxg.rng` for the same seed and
    distribution, and not those of the Mersenne Twister. `stream` picks one of the seed's streams.
    """

    __slots__ = ("__dict__", "__weakref__", "_sampling")

    def __init__(self, seed: Any = None, *, stream: int = 0) -> None:
        if hasattr(seed, "capsule") and stream:
            raise ValueError(
                "the seed is already a generator, so it has no stream; give an integer"
            )
        bits: Any = seed if hasattr(seed, "capsule") else seeded(_BITS, _key(seed), stream)
        super().__init__(bits)
        self._sampling = source_of(bits)

    def __reduce__(self) -> tuple[Any, ...]:
        return _rebuild, (type(self), self._bit_generator, dict(vars(self)))

    def seed(self, seed: Any = None, *, stream: int = 0) -> None:
        """Start again from an integer, an array of them, or None for fresh entropy."""
        own = self._bit_generator
        if not isinstance(own, MXG):
            if stream:
                raise ValueError("only mxg's own generators have streams")
            super().seed(seed)
            return
        bits = seeded(variant(own._core.name(), own._core.output(), False), _key(seed), stream)
        self._take_over(bits._core, bits.seed_seq)

    def _take_over(self, core: Core, sequence: Any = None) -> None:
        """SciPy spawns from the seed sequence, so that must follow the state."""
        bits: Any = self._bit_generator
        with bits.lock:
            bits._adopt(core, sequence_of(core) if sequence is None else sequence)

    def get_state(self, legacy: bool = True) -> Any:
        """The state for `set_state`: a tuple of five, as NumPy's is, or else a dict."""
        bits = self._bit_generator
        if not isinstance(bits, MXG):
            return super().get_state(legacy)  # type: ignore[call-overload]
        if not legacy:
            return bits.state | {"has_gauss": 0, "gauss": 0.0}
        saved = bits._saved()
        words = np.frombuffer(saved + bytes(-len(saved) % 4), "<u4").copy()
        return "MXG", words, len(saved), 0, 0.0

    def set_state(self, state: Any) -> None:
        """Go on from a result of `get_state`. A Mersenne Twister's serves as a seed, and warns."""
        bits = self._bit_generator
        if not isinstance(bits, MXG):
            super().set_state(state)
        elif isinstance(state, Mapping) and state.get("bit_generator") == "MXG":
            self._take_over(loaded(state, bits.generator))
        elif isinstance(state, tuple | list) and state[0] == "MXG":
            saved = np.asarray(state[1], "<u4").tobytes()[: state[2]]
            self._take_over(loaded(saved, bits.generator))
        else:
            twister = _Twister(0)
            twister.set_state(state)
            warnings.warn(
                "this is the state of a Mersenne Twister; mxg takes it as a seed, so the values "
                "that follow are not the Twister's",
                stacklevel=2,
            )
            self.seed(twister.randint(1 << 32, size=8, dtype=np.uint32))

    @native("floats", "uniform", 0.0, 1.0)
    def random_sample(self, size: Size = None) -> Any:
        """Uniform values on [0, 1)."""

    random = random_sample

    @native("floats", "uniform", 0.0, 1.0)
    def rand(self, *shape: int) -> Any:
        """Uniform values on [0, 1), in an array with these lengths."""

    @native("row", "normal", 0.0, 1.0)
    def randn(self, *shape: int) -> Any:
        """Standard normal values, in an array with these lengths."""

    @native("row", "exponential", 1.0)
    def standard_exponential(self, size: Size = None) -> Any:
        """The values of `exponential(1)`."""

    _uniform = ReleasedMethods.uniform

    @native("row", "uniform", "low", "high", retries=True)
    def uniform(self, low: Any = 0.0, high: Any = 1.0, size: Size = None) -> Any:
        """Uniform values from `low` to `high`, which is excluded. It may be the lesser."""
        low, high = real(low), real(high)
        signs = np.where(high < low, -1.0, 1.0)
        values = self._uniform(signs * low, signs * high, size) * signs
        return values if size is not None or signs.ndim else float(values)

    @native("python_integers", "integers", "low", "high")
    def _randint(self, low: Any, high: Any, size: Size, dtype: DTypeLike) -> Any: ...

    @native("python_integers", "integers", "low", "high", retries=True)
    def randint(self, low: Any, high: Any = None, size: Size = None, dtype: DTypeLike = int) -> Any:
        """Integers from `low` up to `high`, which is excluded; or from 0 up to `low`."""
        if not np.dtype(dtype).isnative:
            warnings.warn(
                "a non-native byteorder is not supported, and is ignored",
                DeprecationWarning,
                stacklevel=2,
            )
            dtype = np.dtype(dtype).newbyteorder()
        return self._randint(low, high, size, dtype)

    def tomaxint(self, size: Size = None) -> Any:
        """Integers from 0 to 2^63 - 1."""
        return self.randint(1 << 63, None, size)

    def bytes(self, length: int) -> builtins.bytes:
        """The generator's draws, in little-endian order."""
        if length < 0:
            raise ValueError("length must not be negative")
        return draw_bytes(self._sampling, int(length))

    def choice(self, a: Any, size: Size = None, replace: bool = True, p: Any = None) -> Any:
        """Random elements of the vector `a`, or integers below `a`, with the probabilities `p`."""
        items = np.asarray(a)
        if items.ndim > 1:
            raise ValueError("a must be 1-dimensional")
        return choice(self._sampling, items, size, replace, p, 0, None)

    def shuffle(self, x: Any) -> None:
        """Put an array or a mutable sequence in a random order, in place."""
        _shuffle.shuffle(self._sampling, x, 0)

    def permutation(self, x: Any) -> Any:
        """A shuffled copy of an array, or the integers below `x` in a random order."""
        return _shuffle.permutation(self._sampling, x, 0, None)

    def multivariate_normal(
        self,
        mean: ArrayLike,
        cov: ArrayLike,
        size: Size = None,
        check_valid: str = "warn",
        tol: float = 1e-8,
    ) -> Array:
        """Normal vectors with this mean and covariance, as from `mxg.rng`."""
        return multivariate_normal(
            self._sampling, mean, cov, size, np.float64, None, "svd", check_valid, tol
        )

    def dirichlet(self, alpha: ArrayLike, size: Size = None) -> Array:
        """Vectors of shares that sum to 1, as from `mxg.rng`."""
        return _vectors.dirichlet(self, alpha, size, np.float64, None)

    @native("counts", "multinomial", "n", "pvals")
    def multinomial(self, n: int, pvals: ArrayLike, size: Size = None) -> Array:
        """How often each outcome comes in `n` trials, as from `mxg.rng`."""
        if np.ndim(pvals) != 1:
            raise TypeError("pvals must be a 1-d sequence")
        if not np.size(pvals):
            return _vectors.multinomial(self, n, [1.0], size, None)[..., :0]
        return _vectors.multinomial(self, n, pvals, size, None)


def _rebuild(cls: type[RandomState], bits: Any, attributes: dict[str, Any]) -> RandomState:
    """Pickles name this function, so it keeps its name and module."""
    new = cls.__new__(cls)
    RandomState.__init__(new, bits)
    vars(new).update(attributes)
    return new
