"""`mxg.Generator`. These run under NumPy 1.26 as well."""

import copy
import inspect
import itertools
import pickle
from collections import deque

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import mxg
from helpers import ROOT, SAMPLES, assert_known, generate
from mxg import MXG, Generator, default_rng

CALLS = {
    "uniform": (-1.0, 3.0),
    "normal": (1.0, 2.0),
    "exponential": (2.0,),
    "lognormal": (0.0, 0.5),
    "gamma": (0.7, 2.0),
    "standard_gamma": (2.5,),
    "beta": (2.0, 0.5),
    "chisquare": (3.0,),
    "standard_t": (4.0,),
    "poisson": (31.0,),
    "binomial": (100, 0.3),
    "integers": (-5, 1000),
    "random": (),
    "standard_normal": (),
    "standard_exponential": (),
    "standard_cauchy": (),
    "choice": (1000,),
}
WITH_ARRAYS = [name for name, parameters in CALLS.items() if parameters and name != "choice"]


def same_state(first, second):
    return first.bit_generator.state == second.bit_generator.state


def test_the_known_answers():
    for case in SAMPLES:
        rng, name, count = (
            default_rng(42, generator=case["generator"]),
            case["sampler"],
            case["count"],
        )
        parameters = [int(p) if p.lstrip("-").isdigit() else float(p) for p in case["parameters"]]
        if name == "uniform" and parameters[1] - parameters[0] == np.inf:
            with pytest.raises(OverflowError, match="halve"):
                rng.uniform(*parameters)
            continue
        if name == "weighted":
            values = rng.choice(len(parameters), count, p=np.divide(parameters, sum(parameters)))
        elif name == "choice":
            values = rng.choice(*parameters, replace=False)
        elif name == "permutation":
            values = rng.permutation(count)
        else:
            values = getattr(rng, name)(*parameters, size=count)
        assert_known(
            case, [*values.view(np.uint64).tolist(), int.from_bytes(rng.bytes(8), "little")]
        )


def test_every_kind_of_seed():
    expected = generate("-g", "mxg19937-me2", "--seed", 42, "-n", 2)
    for seed in 42, np.int8(42), [42], np.array([42]), np.random.SeedSequence(42):
        assert default_rng(seed).bit_generator.random_raw(2).tolist() == expected
    assert default_rng().random() != default_rng().random()
    for bits in MXG(1), np.random.PCG64(1):
        for seed in bits, np.random.Generator(bits), np.random.RandomState(bits):
            rng = default_rng(seed)
            assert type(rng) is mxg.Generator and rng.bit_generator is bits
        assert default_rng(rng) is np.random.default_rng(rng) is rng
        assert default_rng(rng, workers=2).workers == 2
    for options, error in [
        ({"workers": 0}, ValueError),
        ({"workers": 1.5}, TypeError),
        ({"seed": MXG(1), "generator": "mxg521-32"}, ValueError),
        ({"generator": 5}, TypeError),
    ]:
        with pytest.raises(error):
            default_rng(**options)


def test_another_bit_generator_feeds_the_same_samplers():
    class Relay(np.random.BitGenerator):
        def __init__(self, bits):
            super().__init__(0)
            self.bits = bits
            bits._core.bind(self.capsule)

    for name, parameters in CALLS.items():
        ours, relayed = default_rng(1), default_rng(Relay(default_rng(1).bit_generator), workers=2)
        assert_array_equal(
            getattr(ours, name)(*parameters, size=99), getattr(relayed, name)(*parameters, size=99)
        )
    twister = np.random.MT19937
    assert (
        default_rng(twister(1)).random(9).tolist()
        == np.random.default_rng(twister(1)).random(9).tolist()
    )


@pytest.mark.parametrize("name", CALLS)
def test_shapes_types_and_splits(name):
    rng, twin, numpy = default_rng(1), default_rng(1), np.random.default_rng(1)
    method, parameters = getattr(rng, name), CALLS[name]
    parts = []
    for size in None, (), 0, 3, np.int8(2), (2, 0), (4, 5), [600, 1], (1,) * 9:
        found, expected = (
            method(*parameters, size=size),
            getattr(numpy, name)(*parameters, size=size),
        )
        assert type(found) is type(expected) and np.shape(found) == np.shape(expected), size
        parts.append(np.ravel(found))
        assert parts[-1].dtype == np.ravel(expected).dtype
    out = np.empty((3, 7), parts[-1].dtype)
    for size in None, (3, 7):
        assert method(*parameters, size=size, out=out) is out
        parts.append(out.flatten())
    whole = np.concatenate(parts)
    assert_array_equal(getattr(twin, name)(*parameters, size=len(whole)), whole)
    for options, error in [
        ({"size": -1}, ValueError),
        ({"size": 2.0}, TypeError),
        ({"out": out[:, ::2]}, ValueError),
        ({"out": out.astype(np.int16)}, TypeError),
        ({"out": out, "size": 4}, ValueError),
        ({"out": [0.0]}, TypeError),
    ]:
        with pytest.raises(error):
            method(*parameters, **options)
    assert same_state(rng, twin)


def test_the_signatures_are_those_of_numpy():
    for name in [*CALLS, "shuffle", "permutation", "bytes", "spawn"]:
        try:
            theirs = inspect.signature(getattr(np.random.default_rng(), name)).parameters
        except ValueError:
            pytest.skip("this NumPy has no signatures")
        ours = list(inspect.signature(getattr(default_rng(), name)).parameters.values())
        assert [(p.name, p.default) for p in ours[: len(theirs)]] == [
            (p.name, p.default) for p in theirs.values()
        ]


@pytest.mark.parametrize("name", WITH_ARRAYS)
def test_arrays_of_parameters_give_what_single_calls_give(name):
    rng, twin, (first, *rest) = default_rng(1), default_rng(1), CALLS[name]
    column = (first + np.arange(0, 12, dtype=np.int16 if isinstance(first, int) else ">f4"))[
        ::-2, None
    ]
    rest = [[value + (name == "uniform") * 20] * 5 for value in rest]
    for size in None, (2, 6, 5), (1200, 6, 5):
        found = getattr(rng, name)(column, *rest, size=size)
        columns = [np.broadcast_to(c, found.shape).ravel().tolist() for c in (column, *rest)]
        assert found.ravel().tolist() == list(map(getattr(twin, name), *columns))
    bad = np.append(np.full(40_000, first), {"integers": 2000, "uniform": 9}.get(name, -1))
    for arguments in (bad, *CALLS[name][1:]), (bad[-9:], *CALLS[name][1:]):
        if name in ("normal", "lognormal"):
            arguments = first, arguments[0]
        with pytest.raises((ValueError, OverflowError)):
            getattr(rng, name)(*arguments)
    with pytest.raises(ValueError):
        getattr(rng, name)(column, *rest, size=7)
    assert same_state(rng, twin)


def test_out_may_be_a_parameter():
    for count in 99, 99_999:
        x = np.arange(float(count))
        for loc in x, x[::-1]:
            expected = default_rng(1).normal(loc.copy())
            assert_array_equal(default_rng(1).normal(loc, out=x), expected)


def test_float32_is_the_double_rounded():
    for name, parameters in (
        ("standard_normal", ()),
        ("standard_exponential", ()),
        ("standard_gamma", (0.5,)),
        ("standard_gamma", ([1, 2],)),
    ):
        found = getattr(default_rng(1), name)(*parameters, size=(99, 2), dtype="f4")
        assert_array_equal(
            found,
            getattr(default_rng(1), name)(*parameters, size=(99, 2)).astype("f4"),
            strict=True,
        )
    for generator in "mxg19937-me2", "mxg521-32":
        expected = np.random.Generator(MXG(1, generator=generator)).random(999, "f4")
        assert_array_equal(
            default_rng(1, generator=generator).random(999, "f4"), expected, strict=True
        )


@pytest.mark.parametrize("name", WITH_ARRAYS)
def test_empty_parameters_broadcast_like_others(name):
    method = getattr(default_rng(1), name)
    for place, value in enumerate(CALLS[name]):
        parameters = list(CALLS[name])
        parameters[place] = np.full(0, value)
        empty = method(*parameters)
        assert empty.shape == (0,)
        assert method(*parameters, size=(2, 0)).shape == (2, 0)
        assert method(*parameters, out=empty) is empty
        for wanted in ({"size": 3}, {"size": (2, 1)}, {"out": np.zeros(3, empty.dtype)}):
            with pytest.raises(ValueError, match="broadcast"):
                method(*parameters, **wanted)


def test_integers_of_every_type():
    expected = default_rng(1).integers(2, size=99)
    for dtype in bool, int, "i1", "i2", "i4", "u1", "u2", "u4", "u8", np.longlong:
        for high in 1, [1]:
            found = default_rng(1).integers(0, high, 99, dtype, endpoint=True)
            assert_array_equal(found, expected.astype(dtype), strict=True)
        assert type(default_rng(1).integers(2, dtype=dtype)) is type(
            np.random.default_rng(1).integers(2, dtype=dtype)
        )
    everything = default_rng(1).integers(2**64, size=9, dtype="u8")
    for high, endpoint in ([2**64], False), (np.array([2**64 - 1], "u8"), True):
        assert_array_equal(default_rng(1).integers(0, high, 9, "u8", endpoint), everything)
    with pytest.warns(UserWarning, match="fraction"):
        assert default_rng(1).integers(1.5) == 0


@pytest.mark.parametrize("generator", ["mxg19937-me2", "mxg521-32", "mxg521-128"])
def test_workers_change_nothing(generator):
    count, varying = (3 << 20) + 7, np.linspace(1, 2**33, 400_001)
    for call in [
        lambda rng: rng.standard_t(3, count),
        lambda rng: rng.random(count, "f4"),
        lambda rng: rng.standard_normal(count, "f4"),
        lambda rng: np.frombuffer(rng.bytes(8 * count + 3), np.uint8),
        lambda rng: rng.choice(2, count, p=[0.2, 0.8]),
        lambda rng: rng.choice(2**40, count),
        lambda rng: rng.poisson(varying),
        lambda rng: rng.integers(varying.astype(np.int64)),
    ]:
        serial, parallel = (
            default_rng(1, generator=generator, workers=workers) for workers in (1, 3)
        )
        assert np.array_equal(call(serial), call(parallel)) and same_state(serial, parallel)


def test_long_calls_are_cut_without_a_trace():
    count = (2 << 20) + 3
    rng, twin = default_rng(1), default_rng(1)
    assert_array_equal(
        rng.normal(size=count), np.concatenate([twin.normal(size=n) for n in (1 << 20, 3, 1 << 20)])
    )
    items = list(range(count))
    twin.shuffle(items)
    assert rng.permutation(count).tolist() == items
    assert_array_equal(
        rng.choice(2**40, count, replace=False)[:99], twin.choice(2**40, 99, replace=False)
    )


def test_everything_is_shuffled_in_the_order_of_the_permutation():
    order, cube = default_rng(1).permutation(7), np.arange(343).reshape(7, 7, 7)
    arrays = [
        cube.copy(),
        cube.T.copy("F"),
        np.tile(cube, 2)[..., ::-2],
        cube.astype("U3"),
        cube.astype(object),
        np.ma.masked_less(cube, 99),
    ]
    for array, axis in itertools.product(arrays, (0, 1, -1)):
        expected = array.take(order, axis)
        assert default_rng(1).permutation(array, axis).tolist() == np.asarray(expected).tolist()
        default_rng(1).shuffle(array, axis)
        assert array.tolist() == expected.tolist()
    for items in list(range(7)), deque(range(7)), bytearray(range(7)), np.arange(7, dtype="f4"):
        default_rng(1).shuffle(items)
        assert list(items) == order.tolist()


def test_choice_takes_the_chosen_indices():
    items = np.arange(30.0).reshape(2, 5, 3)
    for size, replace, p in itertools.product(
        (None, 4, (2, 2)), (True, False), (None, [0.1, 0, 0.2, 0.3, 0.4])
    ):
        indices = default_rng(1).choice(5, size, replace, p)
        assert_array_equal(
            default_rng(1).choice(items, size, replace, p, -2), items.take(indices, 1), strict=True
        )
        assert p is None or 1 not in np.ravel(indices)
        assert replace or len(set(np.ravel(indices))) == np.size(indices)


class Tagged(mxg.Generator):
    def __init__(self, bit_generator):
        super().__init__(bit_generator, workers=3)
        self.tag = "ours"


def test_copies_and_children_keep_the_class_and_its_settings():
    for rng in (
        default_rng(1, generator="mxg2281-64", workers=3),
        Tagged(MXG(1, generator="mxg2281-64")),
    ):
        rng.normal()
        copies = [pickle.loads(pickle.dumps(rng)), copy.deepcopy(rng), next(rng.streams())]
        for other in *copies, *rng.spawn(2):
            assert (type(other), other.workers, other.bit_generator.generator) == (
                type(rng),
                3,
                "mxg2281-64",
            )
            assert vars(other).keys() == vars(rng).keys()
        assert {other.normal() for other in copies} == {rng.normal()}


def test_a_pickle_of_version_0_2_opens():
    rng = pickle.loads((ROOT / "tests/data/generator-0.2.pickle").read_bytes())
    assert (
        rng.workers == 2
        and rng.normal() == default_rng(42, generator="mxg521-32").normal(size=4)[3]
    )


def test_streams_are_those_of_the_command():
    rng = default_rng(42)
    streams = rng.streams()
    rng.random()
    for k, stream in zip(range(3), streams, strict=False):
        assert stream.bit_generator.random_raw(2).tolist() == generate(
            "-g", "mxg19937-me2", "--seed", 42, "--stream", k, "-n", 2
        )


def test_numpy_and_our_samplers_take_turns_on_one_stream():
    rng, twin = default_rng(1), np.random.Generator(MXG(1, generator="mxg19937-me2"))
    for count in range(0, 900, 37):
        assert rng.laplace(size=count).tolist() == twin.laplace(size=count).tolist()
        assert rng.random(count).tolist() == twin.random(count).tolist()


def test_a_native_method_is_called_like_any_other():
    expected = default_rng(1).normal(2, size=3).tolist()
    # A name that is made at run time is not interned.
    options = {"".join(["si", "ze"]): 3}
    assert default_rng(1).normal(2, **options).tolist() == expected
    assert Generator.normal.__call__(default_rng(1), 2, size=3).tolist() == expected
    assert Generator.normal(self=default_rng(1), loc=2, size=3).tolist() == expected
    for arguments, keywords in [((1, 2, 3, 4), {}), ((1,), {"loc": 1}), ((), {"mean": 1})]:
        with pytest.raises(TypeError, match="argument"):
            default_rng(1).normal(*arguments, **keywords)
    for method in Generator.normal, Generator.random:
        for stranger in (), (3,), (None,), (np.random.default_rng(1),):
            with pytest.raises(TypeError):
                method(*stranger)
        with pytest.raises(AttributeError):
            method(Generator.__new__(Generator))
