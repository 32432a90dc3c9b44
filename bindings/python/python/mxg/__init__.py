"""Fast random numbers for simulation, the same on every machine. Not for cryptography.

>>> import mxg
>>> rng = mxg.rng(42)  # in place of numpy.random.default_rng(42)
>>> normals = rng.normal(size=1000)

A generator name and a seed give the same numbers in every release, and the same as in every
other language.
"""

# Dask looks for these three in the package of a bit generator.
from numpy import arange as arange
from numpy import array as array

from . import _native, lab
from . import numba as numba
from . import random as random
from ._bit_generator import MXG
from ._factories import default_rng, rng
from ._generator import Generator
from ._keyed import Keyed, keyed
from ._random import Random
from ._random_state import RandomState
from ._repeats import RepeatWarning
from ._rng import Rng

__all__ = [
    "GENERATORS",
    "MXG",
    "Generator",
    "Keyed",
    "Random",
    "RandomState",
    "RepeatWarning",
    "Rng",
    "default_rng",
    "keyed",
    "lab",
    "rng",
]
__version__: str = _native.VERSION

GENERATORS: tuple[str, ...] = tuple(_native.GENERATORS)
"""The names of all generators."""
