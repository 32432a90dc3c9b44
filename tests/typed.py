"""What users' type checkers must accept. `mypy` reads this file; it is not run."""

import random
from typing import assert_type

import numpy as np

import mxg

rng = mxg.rng(42)
kids: list[np.random.Generator] = rng.spawn(2)
older: list[np.random.Generator] = mxg.default_rng(42).spawn(2)
own: list[mxg.Rng] = rng.spawn(2)
state: np.random.RandomState = mxg.RandomState(42)
agent: random.Random = mxg.Random(42)
assert_type(rng.normal(), float)
assert_type(rng.laplace(0, 1), float)
assert_type(rng.poisson(3), int)
