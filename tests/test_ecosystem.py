"""SciPy, numba, Dask, and NumPy's own tests."""

import os
import sys
import threading

import dask.array as da
import numba
import numpy as np
import pandas as pd
import pytest
import scipy.stats
from astropy.utils.masked import Masked
from distributed import Client
from sklearn import cluster, datasets, ensemble, linear_model, mixture, model_selection

import mxg
from helpers import ROOT, run
from mxg import MXG, default_rng


def test_scipy():
    drawn = scipy.stats.norm.rvs(size=9, random_state=np.random.Generator(MXG(1)))
    assert (drawn == np.random.Generator(MXG(1)).standard_normal(9)).all()
    first, second = (
        scipy.stats.qmc.Sobol(2, rng=np.random.Generator(MXG(1))).random(4) for _ in range(2)
    )
    assert (first == second).all()


def test_numba():
    @numba.njit
    def draw(rng):
        return rng.random(5)

    rng = np.random.Generator(MXG(1))
    assert [*draw(rng), rng.random()] == MXG(1).random(6).tolist()


def test_scipy_uses_our_samplers_and_keeps_the_generator():
    assert (
        scipy.stats.gamma.rvs(2.5, size=9, random_state=default_rng(1))
        == default_rng(1).gamma(2.5, size=9)
    ).all()
    sobol = scipy.stats.qmc.Sobol(2, rng=np.random.Generator(MXG(1, generator="mxg2281-64")))
    assert sobol.rng.bit_generator.generator == "mxg2281-64"


def test_numba_threads_that_race_crash_nothing():
    @numba.njit(nogil=True)
    def draw(rng):
        total = 0.0
        for _ in range(5_000_000):
            total += rng.random() + rng.random(dtype=np.float32)
        return total / 1e7

    for generator in "mxg19937-me2", "mxg521-32":
        rng, means = default_rng(1, generator=generator), []
        threads = [
            threading.Thread(target=lambda r=rng, m=means: m.append(draw(r))) for _ in range(3)
        ]
        for thread in threads:
            thread.start()
        while any(thread.is_alive() for thread in threads):
            rng.normal(size=999)
            rng.bit_generator.state = rng.bit_generator.state
        assert np.allclose(means, [0.5] * 3, atol=0.05)


def test_dask_runs_our_samplers_on_a_cluster_too():
    def arrays():
        rng = da.random.default_rng(MXG(1, generator="mxg2281-64"))
        return [
            rng.normal(size=8, chunks=4),
            rng.random(8, dtype="f4"),
            rng.integers(5, 99, size=8),
            rng.poisson(np.arange(8.0), chunks=4),
            rng.standard_exponential(8),
            rng.standard_gamma(2.0, size=8),
            rng.laplace(size=8),
            rng.choice(9, size=8, chunks=4),
            rng.choice(np.arange(3.0), size=8, p=np.array([0.5, 0, 0.5])),
            rng.permutation(8),
        ]

    local = [array.compute(scheduler="threads") for array in arrays()]
    children = MXG(1, generator="mxg2281-64").spawn(2)
    assert local[0].tolist() == [x for child in children for x in default_rng(child).normal(size=4)]
    with Client(n_workers=1, host="127.0.0.1", dashboard_address=None):
        assert all(
            (array.compute() == expected).all()
            for array, expected in zip(arrays(), local, strict=True)
        )


def test_an_rng_survives_dask_and_scipy():
    children = default_rng(1).bit_generator.spawn(2)
    expected = [x for child in children for x in mxg.rng(child).gumbel(size=4)]
    array = da.random.default_rng(mxg.rng(1)).gumbel(size=8, chunks=4)
    assert array.compute(scheduler="processes", num_workers=1).tolist() == expected
    drawn = scipy.stats.wald.rvs(size=9, random_state=mxg.rng(1))
    assert (drawn == mxg.rng(1).wald(1, 1, 9)).all()
    values = scipy.stats.Normal(mu=[0, np.nan], sigma=1).sample(3, rng=mxg.rng(1))
    assert np.isnan(values).tolist() == [[False, True]] * 3


def test_pandas_and_astropy():
    counts = pd.Series([10, None, 4]).dropna()
    assert mxg.rng(1).binomial(counts, 0.5).tolist() == mxg.rng(1).binomial([10, 4], 0.5).tolist()
    assert mxg.rng(1).normal(counts.astype(object)).tolist() == mxg.rng(1).normal([10, 4]).tolist()
    masked = Masked(np.arange(20), np.arange(20) < 5)
    mxg.rng(1).shuffle(masked)
    assert masked.unmasked.tolist() == mxg.rng(1).permutation(20).tolist()
    assert (masked.mask == (masked.unmasked < 5)).all()


def test_scikit_learn():
    def results():
        x, y = datasets.make_classification(200, random_state=mxg.RandomState(1))
        models = [
            ensemble.RandomForestClassifier(9, n_jobs=2),
            linear_model.SGDClassifier(),
            mixture.GaussianMixture(2),
            cluster.KMeans(2),
        ]
        folds = model_selection.ShuffleSplit(2, random_state=mxg.RandomState(2))
        return [
            model_selection.cross_val_score(
                model.set_params(random_state=mxg.RandomState(3)), x, y, cv=folds
            ).mean()
            for model in models
        ]

    first = results()
    assert first == results() and min(first[:2]) > 0.7


@pytest.mark.parametrize("name", ["Generator", "Rng", "RandomState"])
def test_numpy_s_own_tests(name, tmp_path):
    """They run on MT19937, PCG64 and NumPy's other bit generators."""
    modules = ["generator_mt19937", "generator_mt19937_regressions", "smoke"]
    modules = ["randomstate", "randomstate_regression"] if name == "RandomState" else modules
    path = os.pathsep.join([str(ROOT / "tests"), *sys.path])
    command = [sys.executable, "-m", "pytest", "-q", "-p", "numpy_suite", "--pyargs"]
    command += [f"numpy.random.tests.test_{module}" for module in modules]
    run(*command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": path, "MXG_CLASS": name})
    found, expected = (
        [line.rsplit(maxsplit=1) for line in (tmp_path / file).read_text().splitlines()]
        for file in ("outcomes", "expected")
    )
    # Each listed test must differ. Every other must pass, unless NumPy's own code skips it.
    for (test, outcome), wanted in zip(found, expected, strict=True):
        assert [test, outcome] == wanted or outcome == "skipped"
    assert {outcome for _, outcome in found} >= {"passed", "differs"}
