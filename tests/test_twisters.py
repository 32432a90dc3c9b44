"""The replacements for `RandomState` and `random.Random`. These run under NumPy 1.26 too."""

import copy
import hashlib
import math
import pickle
import random
import unittest

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import mxg


def test_random_state_has_the_values_of_rng():
    for name, theirs, arguments in [
        ("randint", "integers", (3, 99, 9)),
        ("random_sample", "random", (9,)),
        ("choice", "choice", (5, 2, False, [0.2] * 5)),
        ("multivariate_normal", "multivariate_normal", ([0, 1], np.eye(2), 3)),
        *((name, name, (2.5, 9)) for name in ("standard_gamma", "zipf", "weibull", "poisson")),
        *((name, name, (9,)) for name in ("permutation", "bytes", "standard_cauchy")),
    ]:
        mxg.random.seed(7)
        expected = getattr(mxg.rng(7), theirs)(*arguments)
        assert_array_equal(getattr(mxg.RandomState(7), name)(*arguments), expected, strict=True)
        assert_array_equal(getattr(mxg.random, name)(*arguments), expected)
    assert_array_equal(mxg.RandomState([7]).randn(2, 3), mxg.rng(7).normal(size=(2, 3)))
    assert mxg.RandomState(np.uint32(7)).rand() == mxg.rng(7).random()
    assert type(mxg.RandomState(7).randint(5)) is int
    values = mxg.RandomState(7).uniform([5, 0], [1, 1], (99, 2))
    assert 1 < values[:, 0].min() < values[:, 0].max() <= 5 and values[:, 1].max() < 1


def test_the_module_has_numpy_s_functions():
    assert set(np.random.mtrand.__all__) - set(mxg.random.__all__) <= {
        "get_bit_generator",
        "set_bit_generator",
    }
    assert mxg.random.RandomState is np.random.RandomState


def test_states_and_pickles():
    legacy, plain = mxg.RandomState(1), mxg.Random(1)
    for rng, get, put in [
        (legacy, legacy.get_state, legacy.set_state),
        (legacy, lambda: legacy.get_state(legacy=False), legacy.set_state),
        (plain, plain.getstate, plain.setstate),
    ]:
        state, copies = get(), [pickle.loads(pickle.dumps(rng)), copy.deepcopy(rng)]
        expected = rng.random()
        put(state)
        assert {other.random() for other in [rng, *copies]} == {expected}
        assert {type(other) for other in copies} == {type(rng)}
    for put, state in (
        (legacy.set_state, np.random.get_state()),
        (plain.setstate, random.getstate()),
    ):
        with pytest.warns(UserWarning, match="Mersenne"):
            put(state)


def test_random_has_the_values_of_rng():
    rng, plain, items, weights = mxg.rng(7), mxg.Random(-7), list(range(52)), [0.5, 0.25, 0.25]
    for _ in range(3):
        assert plain.random() == rng.random()
        assert plain.gauss(1, 2) == rng.normal(1, 2)
        assert plain.normalvariate(1, -2) == 1 - 2 * rng.normal()
        assert plain.expovariate(3) == rng.exponential(1 / 3)
        assert plain.uniform(1, 3) == rng.uniform(1, 3)
        assert plain.lognormvariate(1, 2) == rng.lognormal(1, 2)
        assert plain.gammavariate(2, 3) == rng.gamma(2, 3)
        assert plain.betavariate(2, 3) == rng.beta(2, 3)
        assert plain.triangular(0, 4, 1) == rng.triangular(0, 1, 4)
        assert plain.vonmisesvariate(1, 2) == rng.vonmises(1, 2) % math.tau
        assert plain.paretovariate(2) == rng.pareto(2) + 1
        assert plain.weibullvariate(3, 2) == 3 * rng.weibull(2)
        assert plain.randrange(10**12) == rng.integers(10**12)
        assert plain.randrange(2**64) == rng.integers(2**64, dtype="u8")
        assert plain.randrange(5, 50, 5) == 5 + 5 * rng.integers(9)
        assert plain.randint(1, 6) == rng.integers(1, 7)
        assert [plain.choice(items), plain.choice(range(52))] == rng.choice(52, 2).tolist()
        assert plain.choices(items, k=9) == rng.choice(52, 9).tolist()
        assert plain.choices(range(3), weights, k=9) == rng.choice(3, 9, p=weights).tolist()
        assert plain.choices(range(3), cum_weights=[2, 3, 4]) == [rng.choice(3, p=weights)]
        assert plain.sample(items, 5) == rng.choice(52, 5, replace=False).tolist()
        assert plain.randbytes(11) == rng.bytes(11)
        cards = items.copy()
        plain.shuffle(cards)
        assert cards == rng.permutation(52).tolist()


def test_seeds_that_are_not_integers_are_frozen():
    """The keys are the seed's SHA-512 and Python's hash, which is the same on all 64-bit builds."""
    digest = int(hashlib.sha512(b"mxg").hexdigest(), 16)
    for seed, key in (
        ("mxg", digest),
        (bytearray(b"mxg"), digest),
        (0.5, 2**60),
        (2**200, 2**200),
        (0, 0),
    ):
        assert mxg.Random(seed).random() == mxg.rng(key).random()


def test_cpython_s_own_tests():
    theirs = pytest.importorskip("test.test_random")

    class Basic(theirs.TestBasicOps, unittest.TestCase):
        gen = mxg.Random()

    class General(theirs.MersenneTwister_TestBasicOps):
        gen = mxg.Random()

    result = unittest.TestResult()
    for case in Basic, General:
        unittest.defaultTestLoader.loadTestsFromTestCase(case).run(result)
    failed = {
        test._testMethodName.removeprefix("test_") for test, _ in result.failures + result.errors
    }
    # These pin the Twister's values, or how the standard library cuts them from its 32-bit words.
    pinned = """bug_27706 bug_31482 getrandbits guaranteed_stable randbelow_without_getrandbits
        randbytes randbytes_getrandbits randrange_uses_getrandbits referenceImplementation
        strong_reference_implementation"""
    assert failed == set(pinned.split())
    assert result.testsRun > 70
