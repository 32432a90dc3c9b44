"""Our samplers inside numba. This module does not import it; numba finds the rest by itself."""

import importlib

from .._bit_generator import MXG
from .._generator import Generator

__all__ = ["Wrapped", "wrap"]


class Wrapped:
    """An argument for a compiled function, which draws from the state of the generator `rng`."""

    __slots__ = ("rng",)

    def __init__(self, rng: Generator) -> None:
        if not isinstance(rng, Generator) or not isinstance(rng.bit_generator, MXG):
            raise TypeError("only a generator on an MXG can be wrapped; give mxg.rng(seed)")
        self.rng = rng


def wrap(rng: Generator) -> Wrapped:
    """An argument for a compiled function, with the methods of `mxg.rng` for single numbers.

    It draws from the state of `rng`. Compiled and ordinary calls may alternate, and give the values
    of ordinary calls alone.
    """
    return Wrapped(rng)


def _register() -> None:
    """The entry point that numba calls before it compiles, or reads its cache."""
    for module in "_addresses", "_methods":
        importlib.import_module(f"{__name__}.{module}")
