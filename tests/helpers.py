"""What the test files share."""

import csv
import io
import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np

from generate.rows import rows

os.environ.setdefault("MXG", "mxg")
ROOT = Path(__file__).resolve().parent.parent
VECTORS = [
    case
    for name in (
        "vectors.json",
        "fitted-vectors.json",
        "successor-vectors.json",
        "tapped-vectors.json",
    )
    for case in json.loads((ROOT / "crates/mxg/tests/data" / name).read_text())
]


SAMPLES = json.loads((ROOT / "crates/mxg/tests/data/sample-vectors.json").read_text())
KEYED = json.loads((ROOT / "crates/mxg/tests/data/keyed-vectors.json").read_text())


ANSWERS = list(
    csv.DictReader(
        (ROOT / "crates/mxg-catalogue/tests/data/answers.tsv").read_text().splitlines(),
        delimiter="\t",
    )
)


def catalogue_answers():
    """Each known answer of a row, with that row and its arguments."""
    named = {row.name: row for row in rows()}
    return [
        (case, named[case["name"]], named[case["name"]].arguments(case["case"]))
        for case in ANSWERS
        if case["name"] in named
    ]


def assert_all_known(cases, printed):
    """Each line has the words of one answer, and the draw after them."""
    for case, line in zip(cases, printed.splitlines(), strict=True):
        assert_known(case, [int(word) % 2**64 for word in line.split()])


def assert_known(case, words):
    """The words are the bits of a sampler's known answer, and the draw after it."""
    digest = 0
    for word in words[:-1]:
        z = ((digest ^ word) + 0x9E3779B97F4A7C15) % 2**64
        z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        z = (z ^ z >> 27) * 0x94D049BB133111EB % 2**64
        digest = z ^ z >> 31
    assert (f"{digest:016x}", f"{words[-1]:016x}") == (case["digest"], case["next_draw"]), case


def run(*command, **options):
    """The output of a command that must succeed. `mxg` is found on PATH."""
    done = subprocess.run(
        [str(word) for word in command], capture_output=True, text=True, timeout=900, **options
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def generate(*options):
    return [int(line) for line in run("mxg", "generate", *options).split()]


def sample(name, case, count, seed=1):
    """Values of a row, from the command."""
    words = case.split()
    if name == "integers":
        words[1] = str(int(words[1]) + 1)
    command = [
        "mxg",
        "sample",
        name,
        *words,
        "-n",
        str(count),
        "--seed",
        str(seed),
        "--format",
        "npy",
    ]
    return np.load(io.BytesIO(subprocess.check_output(command)))


def keyed_answers():
    """The parts of each known address that a C string can hold, and its first five draws."""
    for case in KEYED:
        parts = [
            part["text"] if "text" in part else int(part["integer"]) for part in case["address"]
        ]
        parts = [str(p) if isinstance(p, int) and p >= 2**64 else p for p in parts]
        if "\0" not in parts:
            yield parts, [int(draw, 16) for draw in case["draws_0_to_4"]]


def script(code):
    """Runs in a process of its own, which a deadlock ends."""
    preamble = "import faulthandler, os, signal, threading, time, numpy as np, mxg\n"
    return run(
        sys.executable, "-c", f"{preamble}faulthandler.dump_traceback_later(60, exit=True)\n{code}"
    )
