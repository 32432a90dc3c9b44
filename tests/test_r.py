"""The R package. `./test r` installs it."""

import os
import signal
import struct
from functools import partial

import numpy as np

from helpers import ROOT, assert_known, catalogue_answers, generate, keyed_answers, run, sample


def rscript(code, folder):
    (folder / "script.R").write_text(f"suppressMessages(library(mxg))\n{code}")
    return run("Rscript", "script.R", cwd=folder)


def literal(value):
    if isinstance(value, list):
        return f"{'rbind' if isinstance(value[0], list) else 'c'}({', '.join(map(literal, value))})"
    # R's own reader of decimals is not always exact.
    return repr(value) if isinstance(value, int) else f"bits('{struct.pack('>d', value).hex()}')"


def test_r_has_every_known_answer(tmp_path):
    # R's counts are doubles, which hold integers up to 2^53.
    answers = [
        (case, row, arguments)
        for case, row, arguments in catalogue_answers()
        if row.type != "Integer" or sample(row.name, case["case"], 1000, 42).max() <= 2**53
    ]
    code = """bits <- function(x) {
        readBin(as.raw(strtoi(substring(x, 1:8 * 2 - 1, 1:8 * 2), 16)), 0, endian = "big")
    }\n"""
    for i, (_, row, arguments) in enumerate(answers):
        given = ", ".join(map(literal, arguments))
        code += f"""rng <- mxg_rng(42)
            values <- t(mxg_sample("{row.name}", 1000, {given}, rng = rng))
            writeBin(as.double(values), "{i}"); cat(mxg_save(rng), "\\n")\n"""
    for i, (state, (case, row, _)) in enumerate(
        zip(rscript(code, tmp_path).split(), answers, strict=True)
    ):
        values = np.fromfile(tmp_path / str(i))
        if row.type != "Real":
            values = values.astype(np.int64) - row.is_index
        (tmp_path / "state").write_text(state)
        assert_known(
            case,
            values.view(np.uint64).tolist() + generate("--load-state", tmp_path / "state", "-n", 1),
        )


def test_use_mxg_prints_what_the_command_does(tmp_path):
    printed = rscript(
        "use_mxg(); set.seed(42); cat(sprintf('%a', c(rnorm(3), stats::rnorm(2))))", tmp_path
    )
    expected = run("mxg", "sample", "normal", "--seed", 42, "-n", 5)
    assert list(map(float.fromhex, printed.split())) == list(map(float, expected.split()))


def test_r_has_the_keyed_answers(tmp_path):
    def part(given):
        if isinstance(given, str):
            return f"intToUtf8(c({', '.join(str(ord(letter)) for letter in given)}))"
        return str((given + 2**63) % 2**64 - 2**63)

    cases = [
        (list(map(part, parts)), draws) for parts, draws in keyed_answers() if -(2**63) not in parts
    ]
    code = "".join(
        f"cat(sprintf('%a', runif(5, rng = mxg_keyed({', '.join(parts)}))), '')\n"
        for parts, _ in cases
    )
    expected = [(draw >> 11) / 2**53 for _, draws in cases for draw in draws]
    assert list(map(float.fromhex, rscript(code, tmp_path).split())) == expected


def test_the_package_s_own_tests():
    """MXG_R_TESTS may name another script that runs them."""
    script = os.environ.get("MXG_R_TESTS", "testthat.R")
    # A job in the background ignores Ctrl-C, which one of them needs.
    hears = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    assert "FAIL 0" in run("Rscript", script, cwd=ROOT / "bindings/r/tests", preexec_fn=hears)
