"""Our samplers inside numba."""

import os
import sys
import threading

import numba
import numpy as np
import pytest
from numba.core.errors import TypingError
from numpy.testing import assert_array_equal

import mxg
from generate import python
from generate.rows import rows
from helpers import run, script

CALLS = [
    f"{row.name}({', '.join(map(repr, row.arguments(row.cases[0])[: len(python.shown(row))]))})"
    for row in rows()
    if row.is_numbers and hasattr(mxg.Keyed, row.name)
] + [
    "random()", "uniform()", "normal(scale=0.1, loc=3)", "standard_normal()", "exponential()",
    "standard_gamma(0.5)", "integers(6)", "integers(-5, 2**40, endpoint=True)", "choice(7)",
    "choice(np.array([4, 5, 6]), p=[0.2, 0.3, 0.5])", "normal(0, np.inf)", "uniform(1, 1)",
]  # fmt: skip


def function_of(calls):
    lines = "".join(f"\n        out[i, {j}] = source.{call}" for j, call in enumerate(calls))
    names = {"np": np, "inf": np.inf}
    exec(f"def draw(source, out):\n    for i in range(len(out)):{lines}\n    return out", names)
    return names["draw"]


def test_every_distribution_of_a_wrapped_generator():
    plain = function_of(CALLS)
    compiled = numba.njit(plain, fastmath=True, nogil=True)
    for name in "mxg19937-me2", "mxg521-32":
        rng, twin = mxg.rng(1, generator=name), mxg.rng(1, generator=name)
        for _ in range(2):
            found = compiled(mxg.numba.wrap(rng), np.empty((900, len(CALLS))))
            assert_array_equal(found, plain(twin, found.copy()))
            assert rng.random(dtype="f4") == twin.random(dtype="f4")


def test_a_keyed_stream_as_an_argument():
    calls = [*CALLS[:5], *CALLS[-6:]]
    plain, stream, twin = function_of(calls), mxg.keyed(1, "a"), mxg.keyed(1, "a")
    found = numba.njit(plain)(stream, np.empty((900, len(calls))))
    assert_array_equal(found, plain(twin, found.copy()))
    assert stream.position == twin.position


def test_sizes_and_shuffles():
    def draw(rng, x):
        rng.shuffle(x)
        return x, rng.gamma(2.5, size=(2, 900)), rng.bernoulli(0.3, 5), rng.integers(9, size=0), (
            rng.choice(3, 4, p=np.array([0.5, 0, 0.5])) + rng.poisson(size=4), rng.random(1)[0]
        )  # fmt: skip

    found = numba.njit(draw)(mxg.numba.wrap(mxg.rng(1)), np.arange(12).reshape(6, 2))
    np.testing.assert_equal(found, draw(mxg.rng(1), np.arange(12).reshape(6, 2)))


ROOT = mxg.keyed(42)


@numba.njit(parallel=True, fastmath=True)
def step(parent, name, scales):
    x = np.ones((len(scales), 3))
    for i in numba.prange(len(x)):
        k = mxg.keyed(42, "kick", -1, i)
        x[i, 0] += k.normal(0, scales[i])
        x[i, 1] = k.gamma(2.5) + parent.at(name, i).poisson(3)
        x[i, 2] = ROOT.at(np.uint8(7), i).random()
    return x


def test_a_parallel_loop_gives_the_values_outside():
    ids, scales = np.arange(3000), np.linspace(0.1, 2, 3000)
    k = mxg.keyed(42, "kick", -1, ids)
    first = 1 + k.normal(0, scales)
    for threads, name in (1, "a"), (2, "Ångström"), (2, "λ"), (2, "🎲"):
        numba.set_num_threads(min(threads, numba.config.NUMBA_NUM_THREADS))
        x = step(mxg.keyed(7), name, scales)
        second = k.gamma(2.5) + mxg.keyed(7, name, ids).poisson(3)
        assert_array_equal(x.T, [first, second, mxg.keyed(42, 7, ids).random()])
        k.advance(1 - k.position)


@pytest.mark.parametrize("place", [0, -1])
def test_an_error_in_a_parallel_loop_is_not_lost(place):
    scales = np.ones(1000)
    scales[place] = -1
    with pytest.raises(ValueError, match=r"scale must be .* normal got -1"):
        step(ROOT, "a", scales)
    assert np.isfinite(step(ROOT, "a", abs(scales))).all()


def test_a_bad_parameter_raises_the_usual_error():
    @numba.njit(nogil=True)
    def draw(rng, shape, high):
        return rng.gamma(shape) + rng.integers(high)

    rng = mxg.rng(1)
    with pytest.raises(ValueError, match=r"shape must be .* gamma got -1"):
        draw(mxg.numba.wrap(rng), -1.0, 1)
    with pytest.raises(ValueError, match="low >= high"):
        draw(mxg.numba.wrap(mxg.rng(1)), 1.0, 0)
    # The state has not moved, and the lock is free.
    values = []
    thread = threading.Thread(target=lambda: values.append(rng.random()), daemon=True)
    thread.start(), thread.join(30)
    assert values == [mxg.rng(1).random()]
    with pytest.raises(TypeError, match=r"mxg.rng"):
        mxg.numba.wrap(np.random.default_rng(1))


def test_streams_pass_between_functions():
    @numba.njit
    def make(i):
        k = mxg.keyed(1, i)
        k.random()
        return k

    @numba.njit
    def use(k):
        k.random()
        return k

    @numba.njit
    def both():
        first, second = make(1), make(2)
        use(first), use(second), use(first)
        return use(first)

    stream = both()
    assert stream.position == 4 and stream.random() == mxg.keyed(1, 1).random(5)[4]
    assert use(stream) is stream and stream.position == 6


def test_what_could_repeat_numbers_is_refused():
    @numba.njit
    def displaced():
        old, total = mxg.keyed(0), 0.0
        for i in range(3):
            new = mxg.keyed(1, i)
            total += old.random()
            old = new
        return total

    @numba.njit(parallel=True)
    def shared(source, x):
        for i in numba.prange(len(x)):
            x[i] = source.normal()

    with pytest.raises(ValueError, match="displaced"):
        displaced()
    for source in mxg.keyed(1), mxg.numba.wrap(mxg.rng(1)):
        with pytest.raises(ValueError, match="prange"):
            shared(source, x := np.zeros(9))
        assert np.isnan(x).all()
    with pytest.raises(TypingError, match="cannot be stored"):
        numba.njit(lambda: len([mxg.keyed(1), mxg.keyed(2)]))()
    with pytest.raises(Exception, match="single keyed stream"):
        numba.njit(lambda k: k.random())(mxg.keyed(1, [1, 2]))


def test_a_cache_serves_a_new_process_and_streams_allocate_nothing(tmp_path):
    (tmp_path / "model.py").write_text("""
import numba, mxg
@numba.njit(parallel=True, cache=True)
def step(x, t):
    for i in numba.prange(len(x)):
        x[i] += mxg.keyed(42, "kick", t, i).gamma(2.5)
@numba.njit(cache=True)
def total(rng, scale):
    return rng.normal(0, scale) + mxg.keyed(1, "a").at(2).normal()
""")
    code = """
import numpy as np, mxg, pytest
from numba.core.runtime import rtsys
from model import step, total
step(x := np.zeros(9), 3)
assert (x == mxg.keyed(42, "kick", 3, range(9)).gamma(2.5)).all()
pytest.raises(ValueError, total, mxg.numba.wrap(mxg.rng(1)), -1).match("normal got -1")
before = rtsys.get_allocation_stats()
expected = mxg.rng(1).normal(0, 2) + mxg.keyed(1, "a", 2).normal()
assert total(mxg.numba.wrap(mxg.rng(1)), 2) == expected
assert rtsys.get_allocation_stats() == before
print(len(step.stats.cache_hits) + len(total.stats.cache_hits))
"""
    options = {"cwd": tmp_path, "env": os.environ | {"NUMBA_NRT_STATS": "1"}}
    assert [int(run(sys.executable, "-c", code, **options)) for _ in range(2)] == [0, 2]


def test_importing_mxg_does_not_import_numba():
    script("import sys; mxg.numba.wrap(mxg.rng(1)); assert 'numba' not in sys.modules")
