"""Checks an installed package against known answers. It needs only NumPy: python -I installed.py"""

import json
from pathlib import Path

import mxg

DATA = Path(__file__).resolve().parent.parent / "crates/mxg/tests/data"

count = 0
for case in json.loads((DATA / "sample-vectors.json").read_text("utf-8")):
    if case["sampler"] in ("normal", "gamma", "poisson", "beta"):
        rng = mxg.rng(int(case["seed"]), generator=case["generator"])
        values = getattr(rng, case["sampler"])(*map(float, case["parameters"]), int(case["count"]))
        assert values[: len(case["first"])].tolist() == list(map(json.loads, case["first"])), case
        assert rng.bytes(8)[::-1].hex() == case["next_draw"], case
        count += 1
for case in json.loads((DATA / "keyed-vectors.json").read_text("utf-8")):
    parts = [
        [part["text"] if "text" in part else int(part["integer"])] * 9 for part in case["address"]
    ]
    expected = [(int(draw, 16) >> 11) / 2**53 for draw in case["draws_0_to_4"]]
    assert mxg.keyed(*parts).random((9, 5)).tolist() == [expected] * 9, case
    count += 1
print(f"mxg {mxg.__version__} gives {count} known answers")
