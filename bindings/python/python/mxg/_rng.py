"""The class of `mxg.rng`, in which every method runs on our samplers."""

# mypy: disable-error-code="override, misc"

from ._generator import Generator
from ._methods import NumpyMethods, OwnMethods
from ._methods_in_rust import with_native_methods
from ._vector_methods import VectorMethods


@with_native_methods
class Rng(OwnMethods, NumpyMethods, VectorMethods, Generator):
    """A `numpy.random.Generator` in which every method runs on mxg's samplers.

    `mxg.rng(seed)` makes one. Its values are the same in every release, on every machine and in
    every language, however the calls are split. The methods have NumPy's signatures. They also take
    `out`, and those with real values take `dtype`.
    """
