"""The ways to get the same numbers twice by accident, and their cures."""

import warnings
from itertools import islice

import pytest
from numpy.testing import assert_array_equal

import mxg
from helpers import generate, script


def test_stream_k_is_the_same_in_every_class():
    draws = generate("-g", "mxg19937-me2", "--seed", 42, "--stream", 3, "-n", 1)
    with warnings.catch_warnings(action="ignore", category=mxg.RepeatWarning):
        for make in mxg.rng, mxg.RandomState, mxg.Random:
            assert make(42, stream=3).random() == (draws[0] >> 11) / 2**53
            with pytest.raises(ValueError, match="stream"):
                make(42, stream=-1)


@pytest.mark.parametrize(
    "second", ["mxg.random.seed(42)", "mxg.rng(42)", "mxg.RandomState(np.int64(42))"]
)
def test_one_seed_in_both_families_warns_once(second):
    script(f"""
import warnings
with warnings.catch_warnings(record=True, action="always") as caught:
    mxg.rng(7), mxg.rng(7), mxg.Random(7, stream=1), mxg.Random().seed(42)
    assert not caught
    {second}
    mxg.Random(42), mxg.Random(7)
[warning] = caught
assert warning.category is mxg.RepeatWarning and "stream=1" in str(warning.message)
assert warning.filename == "<string>"
""")


def test_a_new_seed_or_state_decides_the_children():
    def child(change):
        legacy = mxg.RandomState(0)
        change(legacy)
        return mxg.rng(legacy).spawn(1)[0].random()

    for change in [
        lambda s: lambda legacy: legacy.seed(s),
        lambda s: lambda legacy: legacy.set_state(mxg.RandomState(s).get_state(legacy=False)),
    ]:
        assert child(change(5)) == child(change(5)) != child(change(6))
    assert child(lambda legacy: legacy.seed(5)) == mxg.rng(5).spawn(1)[0].random()


def test_the_streams_of_a_stream_warn():
    root = mxg.rng(1)
    with warnings.catch_warnings(action="error"):
        first, second = islice(root.streams(), 2)
        next(root.streams()), next(second.spawn(1)[0].streams())
    for nested in first, second.bit_generator, mxg.rng(1, stream=2):
        with pytest.warns(mxg.RepeatWarning, match="spawn"):
            next(nested.streams())


def test_a_trailing_zero_is_no_other_seed():
    assert_array_equal(mxg.RandomState([42, 0]).rand(3), mxg.RandomState(42).rand(3))
