"""Inputs that the originals accept, and on which ours could differ from them."""

import copy
import pickle
import random
import warnings

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import mxg


@pytest.mark.parametrize("make", [mxg.rng, mxg.default_rng, mxg.RandomState, mxg.Random, mxg.keyed])
def test_every_method_pickles(make):
    owner = make(5 + (make is mxg.Random))
    for name in dir(owner):
        if not name.startswith("_") and callable(getattr(type(owner), name, None)):
            for method in getattr(owner, name), getattr(type(owner), name):
                assert pickle.loads(pickle.dumps(method)).__name__ == method.__name__
    sent, copied = pickle.loads(pickle.dumps(owner.uniform)), copy.deepcopy(owner.uniform)
    assert sent(0, 1) == copied(0, 1) == owner.uniform(0, 1)


def test_any_kind_of_number_is_a_parameter():
    expected = mxg.rng(1).normal(1, size=10)
    for one in np.longdouble(1), np.float16(1), np.array(1, ">i2"), np.True_, [np.longdouble(1)]:
        assert_array_equal(mxg.rng(1).normal(one, size=[10]), expected)
    for bits in np.int64(65), np.uint8(250), np.int8(127), True:
        assert mxg.Random(2).getrandbits(bits) == mxg.Random(2).getrandbits(int(bits))


@pytest.mark.parametrize("make", [mxg.rng, mxg.default_rng, mxg.RandomState, mxg.keyed])
def test_values_of_infinite_parameters_do_not_depend_on_splitting(make):
    for name, given in ("normal", (0, np.inf)), ("lognormal", (0, np.inf)), ("gamma", (np.nan,)):
        whole, split = make(1), make(1)
        parts = [getattr(split, name)(*given, size=size) for size in (None, 3, 36)]
        assert_array_equal(getattr(whole, name)(*given, size=40), np.hstack(parts))
        assert whole.random() == split.random()


def test_out_may_overlap_the_parameters():
    weights = np.arange(6000, dtype=np.int64).reshape(3000, 2) % 7 + 1
    expected = mxg.rng(1).categorical(weights)
    assert_array_equal(mxg.rng(1).categorical(weights, out=weights.ravel()[3000:]), expected)
    means = np.arange(5001.0)
    expected = mxg.rng(1).normal(means[:-1])
    assert_array_equal(mxg.rng(1).normal(means[:-1], out=means[1:]), expected)


CALLS = [
    "randrange(10**30)", "randint(1, 6)", "choice('abc')", "choices('abc', k=3)", "uniform(1, 2)",
    "choices('abc', [1, 2, 3])", "sample(range(99), 3)", "shuffle(items)", "gauss(0, 1)",
    "normalvariate(0, 1)", "expovariate(2)", "gammavariate(2, 1)", "betavariate(2, 3)",
    "triangular()", "lognormvariate(0, 1)", "vonmisesvariate(0, 2)", "paretovariate(2)",
    "weibullvariate(1, 2)", "randbytes(3)",
]  # fmt: skip


@pytest.mark.parametrize("overridden", ["random", "getrandbits", "random getrandbits"])
def test_a_subclass_of_random_is_honoured_as_in_the_standard_library(overridden):
    def outcome(base, call):
        source, used, items = random.Random(1), [], list(range(9))

        def method(name):
            return lambda _, *given: used.append(name) or getattr(source, name)(*given)

        own = type("Own", (base,), {name: method(name) for name in overridden.split()})(11)
        with warnings.catch_warnings(action="ignore"):
            value = eval(f"own.{call}", {"own": own, "items": items})
        return used and (used, value, items)

    for call in CALLS:
        assert outcome(mxg.Random, call) == outcome(random.Random, call), call


def test_the_module_has_numpy_s_names():
    assert mxg.random.SeedSequence is np.random.SeedSequence
    assert mxg.random.BitGenerator is np.random.BitGenerator


def posterior(n):
    x = np.linspace(0, 1, n)
    kernel = np.exp(-((x[:, None] - x) ** 2) / 0.08)
    return kernel - kernel[:, ::7] @ np.linalg.solve(kernel[::7, ::7], kernel[::7])


@pytest.mark.parametrize("make", [mxg.rng, mxg.default_rng, mxg.RandomState, mxg.keyed])
def test_a_covariance_is_judged_as_in_numpy_and_without_lapack(make, monkeypatch):
    matrices = [posterior(50), posterior(57), *(np.diag([1, -x]) for x in (1e-16, 1e-10, 1e-3))]

    def warns(rng, cov):
        with warnings.catch_warnings(record=True, action="always") as caught:
            rng.multivariate_normal(np.zeros(len(cov)), cov)
        return [warning.category for warning in caught]

    expected = [warns(np.random.default_rng(1), cov) for cov in matrices]
    for name in ("svd", "eigh", "cholesky") * (make is not mxg.default_rng):
        monkeypatch.delattr(np.linalg, name)
    assert [warns(make(1), cov) for cov in matrices] == expected
    values = make(1).multivariate_normal(np.zeros(50), matrices[0], 20000)
    assert_allclose(np.cov(values.T), matrices[0], atol=0.05 * matrices[0].max())


def test_floats_keep_their_bounds():
    rng = mxg.rng(1)
    assert float(rng.truncated_normal(0, 0.001, 0.7, 1, 9999, dtype="f4").min()) >= 0.7
    assert (rng.truncated_normal(0, 1e308, -1e308, 1e308, 9999) < 1e308).all()
