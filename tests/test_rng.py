"""`mxg.rng`. These run under NumPy 1.26 as well."""

import copy
import doctest
import inspect
import pickle
import pydoc
import warnings

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

import mxg
from generate import python
from generate.rows import rows
from helpers import ANSWERS, ROOT, assert_known, catalogue_answers

NUMBERS = [row for row in rows() if row.is_numbers and row.name != "integers"]
NUMPYS = [name for name in dir(np.random.Generator) if name[0] != "_" and name != "bit_generator"]
each_row = pytest.mark.parametrize("row", NUMBERS, ids=lambda row: row.name)


def example(row):
    return row.arguments(row.cases[0])[: len(python.shown(row))]


def assert_answer(case, values, rng):
    values = np.asarray(values)
    words = values.astype(np.uint64) if values.dtype == bool else values.view(np.uint64)
    assert_known(case, [*words.ravel().tolist(), int.from_bytes(rng.bytes(8), "little")])


def test_the_known_answers():
    for case, row, arguments in catalogue_answers():
        rng, options = mxg.rng(42), {"size": 1000}
        if row.name == "weibull":
            values = rng.weibull(arguments[0], 1000) * arguments[1]
        elif row.name == "weighted":
            values = rng.choice(4, 1000, p=np.divide(arguments[0], sum(arguments[0])))
        elif row.name == "permuted":
            values = rng.permuted(np.tile(arguments[0], (1000, 1)), axis=1)
        else:
            if row.name == "integers":
                options["endpoint"] = True
            elif row.name == "categorical":
                options["size"] = 1000, len(arguments[0])
            elif row.name.startswith("multivariate_normal"):
                options["size"] = 1000, len(arguments[0])
                options["method"] = "factor" if row.name.endswith("factor") else "svd"
            values = getattr(rng, python.BY_HAND.get(row.name, row.name))(*arguments, **options)
        assert_answer(case, values, rng)
    case = next(case for case in ANSWERS if case["name"] == "weighted_choice")
    for rng in mxg.rng(42), mxg.default_rng(42):
        assert_answer(case, rng.choice(3, 3, False, [1, 1e-320, 1e-315]), rng)


def test_every_method_is_ours_and_has_numpy_s_signature():
    for name in NUMPYS:
        assert getattr(mxg.Rng, name) is not getattr(np.random.Generator, name), name
        ours = inspect.signature(getattr(mxg.rng(), name)).parameters
        if np.lib.NumpyVersion(np.__version__) >= "2.4.0":
            theirs = inspect.signature(getattr(np.random.default_rng(), name)).parameters
            assert [(p.name, p.default) for p in theirs.values()] == [
                (p.name, p.default) for p in list(ours.values())[: len(theirs)]
            ]


def test_default_rng_keeps_the_values_that_it_inherits():
    for row in NUMBERS:
        if row.name in python.NUMPY.split():
            plain = np.random.Generator(mxg.MXG(1, generator="mxg19937-me2"))
            found = getattr(mxg.default_rng(1), row.name)(*example(row), 9)
            assert_array_equal(found, getattr(plain, row.name)(*example(row), 9))
    assert not hasattr(mxg.default_rng(1), "bernoulli")


def test_the_help_is_readable_and_its_examples_run():
    text = pydoc.render_doc(mxg.rng().normal, renderer=pydoc.plaintext)
    # Newer versions of Python give each parameter a line.
    assert "normal(loc=0.0,scale=1.0,size=None" in "".join(text.split())
    assert "density" in text and ">>>" in text
    runner, parser = doctest.DocTestRunner(), doctest.DocTestParser()
    for name in dir(mxg.Rng):
        if not name.startswith("_"):
            text = getattr(mxg.Rng, name).__doc__
            runner.run(parser.get_doctest(text, {"mxg": mxg, "np": np}, name, None, 0))
    assert runner.failures == 0 and runner.tries > 45


@each_row
def test_every_way_to_ask_gives_the_same_values(row):
    first, *rest = example(row)
    expected = getattr(mxg.rng(1), row.name)(first, *rest, size=600)

    def ask(call):
        found = call(getattr(mxg.rng(1), row.name))
        # NumPy 1.26 on Windows makes 32-bit integers of a list of Python's.
        found = (
            np.array(found, np.int64) if type(found) is list and type(found[0]) is int else found
        )
        assert_array_equal(np.ravel(found), expected, strict=True)

    ask(lambda method: [method(np.asarray(first)[()], *rest) for _ in range(600)])
    ask(lambda method: [method(np.asarray(first), *rest) for _ in range(600)])
    ask(lambda method: method(first, *rest, (np.int16(20), 30)))
    ask(lambda method: method(first, *rest, [600]))
    ask(lambda method: method(first, *rest, out=np.empty_like(expected)))
    ask(lambda method: method(np.full((30, 40), first).T[::-2], *rest))
    ask(lambda method: method([first] * 3, *rest, size=(200, 3)))
    ask(lambda method: method(**dict(zip(row.names, [first, *rest], strict=False)), size=600))
    if row.type == "Real":
        for given in first, [first]:
            found = getattr(mxg.rng(1), row.name)(given, *rest, size=600, dtype="float32")
            assert_array_equal(found, expected.astype("f4"), strict=True)


@each_row
def test_what_is_not_finite_goes_as_in_numpy(row):
    """NumPy raises, or gives a value for that element alone."""
    if row.name == "zipf" and np.lib.NumpyVersion(np.__version__) < "2.0.0":
        # That version of NumPy never returns.
        assert mxg.rng(1).zipf([2, np.inf])[1] == 1
        return
    numpy = np.random.default_rng(1)
    for place, p in enumerate(python.shown(row)):
        for odd in (np.nan, np.inf, -np.inf) if p.type == "Real" and row.name in NUMPYS else ():
            given = example(row)
            expected = getattr(mxg.rng(1), row.name)(*given, size=3)
            given[place] = [given[place], odd, given[place]]
            try:
                theirs = getattr(numpy, row.name)(*given)
            except (ValueError, OverflowError) as error:
                with pytest.raises(type(error)):
                    getattr(mxg.rng(1), row.name)(*given)
                continue
            found = getattr(mxg.rng(1), row.name)(*given)
            assert_array_equal(found[::2], expected[::2])
            if (row.name, p.name) == ("wald", "scale") and odd == np.inf:
                # NumPy 2 gives the mean, and NumPy 1.26 gives NaN.
                theirs[1] = given[0]
            assert (np.isnan(found[1]), np.isinf(found[1])) == (
                np.isnan(theirs[1]),
                np.isinf(theirs[1]),
            )


def test_an_error_names_the_element_and_draws_nothing():
    rng, scale = mxg.rng(1), np.ones(2_000_000)
    scale[[5, -1]] = np.nan, -2
    with pytest.raises(ValueError, match=r"scale must .* normal got -2.0 at index 1999999"):
        rng.normal(0, scale)
    assert rng.random() == mxg.rng(1).random()
    signs = np.sign(mxg.default_rng(1).normal(0, np.inf, 99))
    assert set(signs) == {-1, 1} and np.isnan(mxg.default_rng(1).normal(np.nan))


def test_vectors_broadcast():
    rng, twin, cov = mxg.rng(1), mxg.rng(1), [[2, 1], [1, 2]]
    means, n, p = np.arange(12.0).reshape(3, 2, 2), [[5], [70], [900]], [[0.2, 0.8], [0.6, 0.1]]
    expected = [[twin.multivariate_normal(mean, cov) for mean in pair] for pair in means]
    assert_array_equal(rng.multivariate_normal(means, cov), expected)
    assert_array_equal(rng.multinomial(n, p), [[twin.multinomial(k, q) for q in p] for (k,) in n])
    assert_array_equal(
        rng.categorical(p, (9, 2)), [[twin.categorical(q) for q in p] for _ in range(9)]
    )
    out = np.empty((5, 3), "f4")
    assert rng.unit_vector(3, dtype="f4", out=out) is out
    assert_array_equal(out, twin.unit_vector(3, 5).astype("f4"))
    serial, parallel = (mxg.rng(1, workers=w).dirichlet([1, 2, 3], 900_001) for w in (1, 2))
    assert np.array_equal(serial, parallel)


def test_inputs_that_broke_other_libraries():
    rng, count = mxg.rng(1), 40_000
    x = mxg.rng(1).multivariate_normal([0, 0], np.diag([1, 4]), 9)
    assert_array_equal(x, mxg.rng(1).normal(size=(9, 2)) * [1, 2])
    factor = rng.normal(size=(40, 7))
    x = rng.multivariate_normal(np.zeros(40), factor @ factor.T, 50, check_valid="raise")
    assert np.linalg.matrix_rank(x, 1e-9) == 7
    for cov, cause in (
        ([[1, 2], [2, 1]], "semi-definite, but"),
        ([[1, 0.5], [0, 1]], "symmetric, but"),
    ):
        with pytest.raises(ValueError, match=cause):
            rng.multivariate_normal([0, 0], cov, check_valid="raise")
        with pytest.warns(RuntimeWarning, match=cause):
            rng.multivariate_normal([0, 0], cov)
    with pytest.raises(ValueError, match="limit"):
        rng.multivariate_normal(np.zeros(10**5), np.broadcast_to(0.0, (10**5, 10**5)))
    narrow = rng.truncated_normal(0, 1, 1, 1 + 1e-12, count) - 1
    assert 0 <= narrow.min() < narrow.max() <= 1.001e-12 and abs(narrow.mean() - 5e-13) < 1e-14
    shares = rng.dirichlet([1e-4, 0, 1e-4], count)
    assert_allclose(shares.sum(1), 1, 1e-15)
    assert not shares[:, 1].any() and abs(shares[:, 0].mean() - 0.5) < 0.01
    assert not rng.multinomial(10**9, np.float32([0.5, 0.5000001, 0]), 99)[:, 2].any()
    for values, variance in [
        (rng.hypergeometric(10**15, 10**15, 10**9, count), 2.5e8),
        (rng.negative_binomial(100, 1e-15, count), 1e32),
        (rng.vonmises(0, 1e15, count), 1e-15),
    ]:
        assert_allclose(values.var(), variance, 0.03)
    with pytest.raises(ValueError, match=r"below 2\^63"):
        rng.negative_binomial(100, 1e-17)
    for values in rng.zipf(1 + 1e-13, count), rng.geometric(1e-300, 9), rng.wald(1e8, 2.25, count):
        assert values.min() > 0
    assert (rng.zipf(1e4, 99) == 1).all() and (rng.f(*[np.finfo(float).max] * 2, 99) == 1).all()


def test_the_class_survives():
    rng = mxg.rng(1, generator="mxg2281-64", workers=2)
    copies = [pickle.loads(pickle.dumps(rng)), copy.deepcopy(rng), next(rng.streams())]
    for other in *copies, *rng.spawn(2):
        assert (type(other), other.workers) == (mxg.Rng, 2)
        # This is what Dask does.
        rebuilt = mxg.random.default_rng(pickle.loads(pickle.dumps(type(other.bit_generator)))(5))
        assert type(rebuilt) is mxg.Rng and rebuilt.bit_generator.generator == "mxg2281-64"
    assert {other.gumbel() for other in copies} == {rng.gumbel()}
    assert mxg.rng(rng) is mxg.default_rng(rng) is np.random.default_rng(rng) is rng
    assert pickle.loads(pickle.dumps(rng.normal))() == rng.normal()


def test_the_pickles_of_version_0_3_open():
    rng, legacy, plain = pickle.loads((ROOT / "tests/data/classes-0.3.pickle").read_bytes())
    assert (type(rng), type(legacy), type(plain)) == (mxg.Rng, mxg.RandomState, mxg.Random)
    assert rng.random() == legacy.rand() == plain.random() == mxg.rng(42).random(2)[1]


def test_a_generator_that_is_named_in_vain():
    with pytest.warns(UserWarning, match="already a generator"):
        assert (
            mxg.default_rng(mxg.MXG(1), generator="mxg19937-me2").bit_generator.generator
            == "mxg19937-me"
        )
    with pytest.raises(ValueError, match="already a generator"):
        mxg.rng(mxg.MXG(1), generator="mxg19937-me2")


def test_save_warns_once_children_were_spawned():
    rng = mxg.rng(1)
    with warnings.catch_warnings(action="error"):
        rng.bit_generator.save()
        rng.spawn(1)
        pickle.dumps(rng)
    with pytest.warns(UserWarning, match="pickle"):
        rng.bit_generator.save()


def test_a_container_of_views_loses_no_item():
    class Table:
        def __init__(self):
            self.rows = np.arange(40).reshape(20, 2)

        def __len__(self):
            return 20

        def __getitem__(self, i):
            return self.rows[i]

        def __setitem__(self, i, row):
            self.rows[i] = row

    table = Table()
    with pytest.warns(UserWarning, match="Sequence"):
        mxg.rng(1).shuffle(table)
    assert_array_equal(table.rows, mxg.rng(1).permutation(Table().rows))


def test_permuted_shuffles_each_line():
    cube = np.arange(120).reshape(4, 5, 6)
    for array in cube, cube.T, cube.astype(object), cube.astype("U3"):
        for axis in 0, 1, -1:
            twin = mxg.rng(1)
            expected = np.apply_along_axis(twin.permutation, axis, array)
            assert_array_equal(mxg.rng(1).permuted(array, axis=axis), expected)
        assert_array_equal(
            mxg.rng(1).permuted(array).ravel(), mxg.rng(1).permutation(array.ravel())
        )
