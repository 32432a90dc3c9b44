"""A pytest plugin that puts one of our classes in the place of NumPy's, for NumPy's own tests.

MXG_CLASS names it. `numpy_differences.txt` lists the tests that must then fail, and why.
"""

import os
from pathlib import Path

import numpy as np
import pytest

import mxg

CLASS = os.environ["MXG_CLASS"]
if CLASS == "RandomState":
    np.random.RandomState = mxg.RandomState
    for name in set(mxg.random.__all__) - {"Generator", "RandomState", "default_rng"}:
        setattr(np.random, name, getattr(mxg.random, name))
else:
    np.random.Generator = getattr(mxg, CLASS)


def differences():
    """The reason for each test, from paragraphs of a heading "classes: reason" and names."""
    text = Path(__file__).with_name("numpy_differences.txt").read_text()
    for paragraph in text.strip().split("\n\n"):
        heading, names = paragraph.split("\n", 1)
        classes, reason = heading.split(": ", 1)
        if CLASS in classes.split():
            yield from ((name, reason) for name in names.split())


def pytest_collection_modifyitems(items):
    reasons = dict(differences())
    for item in items:
        group = item.cls.__name__.removeprefix("Test") if item.cls else ""
        names = (f"{group}.{name.removeprefix('test_')}" for name in (item.name, item.originalname))
        if reason := next(filter(None, map(reasons.get, names)), None):
            # Any other error than a failed comparison still counts.
            raises = AssertionError if "values" in reason else None
            item.add_marker(pytest.mark.xfail(reason=reason, raises=raises, strict=True))


def pytest_collection_finish(session):
    """Writes what each test should do to the file `expected`."""
    kinds = ("differs" if item.get_closest_marker("xfail") else "passed" for item in session.items)
    lines = (f"{item.nodeid} {kind}\n" for item, kind in zip(session.items, kinds, strict=True))
    Path("expected").write_text("".join(lines))


def pytest_runtest_logreport(report):
    """Writes what each test did to the file `outcomes`."""
    if report.when == "call" or not report.passed:
        outcome = "differs" if hasattr(report, "wasxfail") else report.outcome
        with open("outcomes", "a") as file:
            print(report.nodeid, outcome, file=file)
