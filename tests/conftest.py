"""Fixtures for the tests that cross languages. `./test` builds what they need."""

import os
import subprocess
from pathlib import Path

import pytest

from helpers import ROOT, run


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    """The C library, installed and then moved, as a package would be."""
    folder = tmp_path_factory.mktemp("c")
    run(ROOT / "bindings/c/install", folder / "staged here")
    return (folder / "staged here").rename(folder / "prefix")


@pytest.fixture(scope="session")
def compile_c(prefix):
    """Compiles a file against the installed copy, under the sanitizers."""

    def compile_c(source, *options, compiler=None, sanitized=True):
        environment = os.environ | {"PKG_CONFIG_PATH": str(prefix / "lib/pkgconfig")}
        flags = subprocess.check_output(
            ["pkg-config", "--cflags", "--libs", "mxg"], env=environment, text=True
        )
        source = Path(source)
        program = prefix.parent / f"{source.stem}-{source.suffix[1:]}"
        strict = [
            "-Wall",
            "-Wextra",
            "-Wpedantic",
            "-Werror",
            *(["-fsanitize=address,undefined", "-fno-sanitize-recover=all"] * sanitized),
        ]
        compiler = compiler or {".c": "cc", ".cpp": "c++"}[source.suffix]
        run(
            compiler,
            source,
            "-o",
            program,
            *strict,
            *options,
            *flags.split(),
            f"-Wl,-rpath,{prefix}/lib",
        )
        return program

    return compile_c
