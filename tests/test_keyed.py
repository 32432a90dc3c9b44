"""Keyed streams. These run under NumPy 1.26 as well."""

import multiprocessing
import operator
import pickle
import pydoc

import numpy as np
import pytest
from numpy.testing import assert_array_equal

import mxg
from generate import python
from generate.rows import rows
from helpers import KEYED, ROOT, run

NUMBERS = [row for row in rows() if row.is_numbers]


def test_the_known_answers():
    for case in KEYED:
        parts = [p["text"] if "text" in p else int(p["integer"]) for p in case["address"]]
        expected = [int(draw, 16) >> 11 for draw in case["draws_0_to_4"]]
        assert (mxg.keyed(*parts).random(5) * 2**53).tolist() == expected
        assert (mxg.keyed(*([p, p] for p in parts)).random((2, 5))[1] * 2**53).tolist() == expected
        last = mxg.keyed(*parts).advance(2**63 - 1)
        assert last.random() * 2**53 == int(case["draw_2^63-1"], 16) >> 11
        with pytest.raises(ValueError, match=r"2\^63"):
            last.random()


def calls():
    """Each takes streams, and a factor near 1 for each of them."""

    def of_row(row):
        given = row.arguments(row.cases[0])[: len(python.shown(row))]
        *first, last = given
        varies = isinstance(last, float)
        return lambda k, x: getattr(k, row.name)(
            *first, last * (1 + (x - 1) / 9) if varies else last
        )

    yield from map(of_row, NUMBERS)
    yield lambda k, x: k.random(dtype="f4")
    yield lambda k, x: k.standard_normal((*k.shape, 3))
    yield lambda k, x: k.standard_exponential()
    yield lambda k, x: k.standard_gamma(x, dtype="f4")
    yield lambda k, x: k.integers(2**40)
    yield lambda k, x: k.integers(np.int64(200 * x), dtype="u1")
    yield lambda k, x: k.choice(9)
    yield lambda k, x: k.choice(["a", "b"], (*k.shape, 2), p=[0.3, 0.7])
    yield lambda k, x: k.piecewise_linear([0, 1], [1, 2])
    yield lambda k, x: k.categorical(np.stack([x, 1 + 0 * x], -1))
    yield lambda k, x: k.dirichlet([1, 2, 3])
    yield lambda k, x: k.multinomial(np.int64(50 * x), [0.2, 0.8])
    yield lambda k, x: k.multinomial(9, [0.2, 0.8])
    yield lambda k, x: k.multivariate_normal([0, 1], [[1, 0.5], [0.5, 1]])
    yield lambda k, x: k.multivariate_hypergeometric([5, 6, 7], 9)
    yield lambda k, x: k.unit_vector(3)


@pytest.mark.parametrize(("seed", "count"), [(0, 1), (1, 7), (2, 1500), (3, 150_000)])
def test_each_element_is_its_single_stream(seed, count):
    """Through a random sequence of calls, whatever the subset, the order and the threads."""
    chance, every = np.random.default_rng(seed), list(calls())
    ids, x = chance.integers(-(2**63), 2**63, count, np.int64), chance.uniform(1, 1.2, count)
    after, subset = ["late"] * (seed % 2), chance.permutation(count)[: count // 2 + 1]
    whole, part = (mxg.keyed(7, i, *after, workers=w) for i, w in ((ids, 2), (ids[subset], 1)))
    singles = {i: mxg.keyed(7, int(ids[i]), *after) for i in [0, count - 1, *subset[:3]]}
    for call in (every[i] for i in chance.permutation(len(every))):
        values = call(whole, x)
        assert_array_equal(call(part, x[subset]), values[subset], strict=True)
        for i, single in singles.items():
            assert_array_equal(call(single, x[i]), values[i])
            assert single.position == whole.position == part.position


def test_a_part_counts_by_its_value():
    def first(part):
        return mxg.keyed(1, part).random().tolist()

    expected = [mxg.keyed(1, i).random() for i in (2, 4, 6)]
    arrays = [
        np.array([2, 4, 6], t) for t in ("u1", ">i2", "i4", ">u8", "f2", "f4", ">f8", "g", "O")
    ]
    for part in [2, 4.0, np.int8(6)], (2, 4, 6), range(2, 8, 2), np.arange(7)[2::2], *arrays:
        assert first(part) == expected
    texts = [mxg.keyed(1, part).random() for part in ("a", "λ")]
    assert first(np.array(["a", "λ"])) == first([b"a", "λ".encode()]) == texts
    mixed = [7, "7", 2**64 - 1, 2**70]
    assert first(mixed) == [mxg.keyed(1, part).random() for part in mixed]
    assert first([-1]) == first([2**64 - 1]) and first([7]) != first(["7"])
    ids = np.arange(3)
    streams = mxg.keyed(1, ids)
    ids += 1
    assert streams.random().tolist() == first([0, 1, 2])


def test_columns_of_pandas():
    # The newest pandas refuses NumPy 1.26.
    pd = pytest.importorskip("pandas", exc_type=ImportError)
    for labels in ["b", "a", "b"], [9, 3, 9]:
        expected = mxg.keyed(1, labels).random()
        for dtype in None, "category", object, "string" if "a" in labels else "Int64":
            for part in pd.Series(labels, dtype=dtype), pd.Index(labels, dtype=dtype):
                assert_array_equal(mxg.keyed(1, part).random(), expected)
            with pytest.raises(ValueError, match=r"part 1 .* index 1"):
                mxg.keyed(1, pd.Series([labels[0], None], dtype=dtype))


def test_parts_broadcast_and_extend():
    grid = mxg.keyed(1, np.arange(2)[:, None], "x", range(3))
    assert grid.shape == (2, 3) and mxg.keyed(1, []).normal().shape == (0,)
    values = grid.normal([0, 10, 20], size=(2, 3, 3))
    assert_array_equal(values[1, 2], mxg.keyed(1, 1, "x", 2).normal([0, 10, 20]))
    extended = mxg.keyed(1, [[0], [1]]).advance(5).at("x", range(3))
    assert_array_equal(extended.normal([0, 10, 20], out=np.empty((2, 3, 3), order="C")), values)
    out = mxg.keyed(1, [[0], [1]], "x", range(3)).random(out=np.empty((2, 3), order="F"))
    assert_array_equal(out, grid.advance(-3).random())


def test_bad_input_is_refused_and_moves_nothing():
    masked = np.ma.masked_equal([1, 2], 2)
    for part in [1, 0.5], [1, None], np.array([1, np.nan]), np.array([1, 2.0**54]), masked:
        with pytest.raises(ValueError, match=r"part 1 .* index 1"):
            mxg.keyed(42, part)
    for parts in (), range(65), (1j,), ({1},), ([1, 2], [1, 2, 3]), (np.datetime64("2020"),):
        with pytest.raises(ValueError):
            mxg.keyed(*parts)
    streams = mxg.keyed(42, [1, 2])
    for call in [
        "normal(0, [1, -1])", "normal(size=3)", "normal([1, 2, 3])", "random((3, 2))",
        "integers([5, 2**40])", "choice(5, replace=False)", "advance(-1)", "dirichlet([1, 2], 3)",
        "categorical([[1, 2], [0, 0]])", "multinomial([1, 2, 3], [1])", "choice(5, 4)",
    ]:  # fmt: skip
        with pytest.raises(ValueError):
            eval(f"streams.{call}")
        assert streams.position == 0, call


def test_pickles():
    streams = mxg.keyed(42, "a", [[1, 2]], workers=2).advance(3)
    stored = pickle.loads((ROOT / "tests/data/keyed-0.4.pickle").read_bytes())
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        sent = pool.apply(operator.methodcaller("normal"), [streams])
    assert (stored.shape, stored.position, stored.workers) == ((1, 2), 3, 2)
    assert_array_equal(stored.at(9).normal(), streams.at(9).normal())
    assert sent.tolist() == stored.normal().tolist() == streams.normal().tolist()


def test_the_command_agrees():
    printed = run("mxg", "sample", "gamma", 2.5, "--keyed", "42,infection,5..7", "-n", 3)
    assert list(map(float, printed.split())) == list(
        mxg.keyed(42, "infection", [5, 6, 7]).gamma(2.5)
    )


def test_the_help():
    assert "poisson(" in pydoc.render_doc(mxg.Keyed, renderer=pydoc.plaintext)
