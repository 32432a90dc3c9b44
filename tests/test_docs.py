"""The manual's examples and generated tables. Its Rust examples are doctests of `mxg-docs`."""

import json
import os
import re
import sys

import pytest

import mxg
from helpers import KEYED, ROOT, run
from model import keyed

PAGES = [
    page
    for folder in (".", "results", "results/speed", "docs")
    for page in sorted((ROOT / folder).glob("*.md"))
]
STORIES = {"tutorial": "escape.svg", "keyed": "epidemic.svg"}
"""Pages whose programs are files that the shell then runs, and the picture that each draws."""


def blocks(*languages):
    pattern = re.compile(rf"^```({'|'.join(languages)})\n(.*?)^```", re.M | re.S)
    return [
        pytest.param(language, code, id=f"{page.stem}-{index}")
        for page in PAGES
        if page.stem not in STORIES
        for index, (language, code) in enumerate(pattern.findall(page.read_text()))
    ]


@pytest.fixture(scope="module")
def fortran(prefix, tmp_path_factory):
    """The command that compiles a program, but for its source."""
    folder = tmp_path_factory.mktemp("fortran")
    run(
        "gfortran",
        "-c",
        prefix / "share/mxg/mxg_core.f90",
        prefix / "share/mxg/mxg.f90",
        cwd=folder,
    )
    return [
        "gfortran",
        f"-I{folder}",
        *folder.glob("*.o"),
        prefix / "lib/libmxg.a",
        "-lpthread",
        "-ldl",
    ]


@pytest.mark.parametrize(("language", "code"), blocks("python", "r", "c", "cpp", "fortran"))
def test_programs_run(language, code, tmp_path, request):
    source = tmp_path / f"example.{language.replace('fortran', 'f90')}"
    source.write_text(code)
    if language == "fortran":
        compiler, *rest = request.getfixturevalue("fortran")
        run(compiler, source, *rest, cwd=tmp_path)
        command = [tmp_path / "a.out"]
    elif language in ("c", "cpp"):
        command = [request.getfixturevalue("compile_c")(source, "-pthread", "-lgsl")]
    else:
        command = [sys.executable if language == "python" else "Rscript", source]
    run(*command, cwd=tmp_path)


def assert_printed(session, folder):
    for command, shown in re.findall(r"^\$ (.*)\n((?:[^$].*\n|\n)*)", session, re.M):
        pattern = ".*".join(re.escape(part) for part in shown.split("...\n"))
        assert re.fullmatch(pattern, run("bash", "-c", command, cwd=folder), re.S), command


@pytest.mark.parametrize(("language", "code"), blocks("console"))
def test_commands_print_what_is_shown(language, code, tmp_path):
    assert_printed(code, tmp_path)


@pytest.mark.parametrize("name", STORIES)
def test_the_stories(name, tmp_path):
    text = (ROOT / f"docs/{name}.md").read_text()
    for file, code in re.findall(r"^```python\n# (\S+)\n(.*?)^```", text, re.M | re.S):
        (tmp_path / file).write_text(code)
    assert_printed("".join(re.findall(r"^```console\n(.*?)^```", text, re.M | re.S)), tmp_path)
    assert (tmp_path / STORIES[name]).exists()


@pytest.mark.parametrize(("language", "code"), blocks("bash"))
def test_job_scripts_run(language, code, tmp_path):
    """A job that its time ends is queued again, and one that is done is not."""
    scontrol = tmp_path / "scontrol"
    scontrol.write_text('#!/bin/sh\necho "$@" >>requeued\n')
    scontrol.chmod(0o755)
    environment = os.environ | {
        "PATH": f"{tmp_path}:{os.environ['PATH']}",
        "SLURM_ARRAY_TASK_ID": "5",
        "SLURM_JOB_ID": "77",
        "SLURM_CPUS_PER_TASK": "2",
    }
    assert re.search(r"^#SBATCH .*--time=", code, re.M)
    run("bash", "-c", code, cwd=tmp_path, env=environment | {"SEARCH_TIME": "0"})
    assert '"shard":[5,64]' in (tmp_path / "shard5.jsonl").read_text()
    (tmp_path / "shard5.jsonl").unlink()
    run("bash", "-c", code.replace("44497", "521"), cwd=tmp_path, env=environment)
    assert (tmp_path / "requeued").read_text() == "requeue 77\n"


def anchors(page):
    """As GitHub makes them from the headings."""
    prose = re.sub(r"^```.*?^```", "", page.read_text(), flags=re.M | re.S)
    headings = re.findall(r"^#+ (.*)", prose, re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere_and_rust_examples_are_doctests(page):
    text = page.read_text()
    assert "```rust" not in text or page.name in (ROOT / "crates/mxg-docs/src/lib.rs").read_text()
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / file if file else page
        assert target.exists() and (not anchor or anchor in anchors(target)), f"{file}#{anchor}"


def test_the_version_is_the_same_everywhere():
    version = run("mxg", "--version").split()[1]
    assert mxg.__version__ == version
    assert f"\nVersion: {version}\n" in (ROOT / "bindings/r/DESCRIPTION").read_text()
    assert re.findall("^## (.*)", (ROOT / "CHANGELOG.md").read_text(), re.M)[0] == version
    for manifest in ROOT / "Cargo.toml", *ROOT.glob("crates/*/Cargo.toml"):
        assert set(re.findall('path = .*version = "(.*?)"', manifest.read_text())) <= {version}


def test_the_package_s_page_needs_no_other_file():
    assert not re.findall(r"\]\((?!http)", (ROOT / "PACKAGE.md").read_text())


def test_generated_files_are_fresh():
    run(sys.executable, "-m", "generate", "--check", cwd=ROOT)


def test_the_known_answers_and_tables_are_those_of_the_model():
    run(sys.executable, "-m", "model", "--check", cwd=ROOT)


def test_the_model_gives_the_known_answers_of_keyed_streams():
    assert [keyed.known_answer(case["address"]) for case in KEYED] == KEYED


def test_the_tables_and_the_chart_show_the_results():
    assert run("mxg", "report", ROOT / "results") in (ROOT / "results/README.md").read_text()
    run(sys.executable, ROOT / "results/publish.py", "--check")


def test_the_list_names_the_generators_that_failed():
    rows = [row.split(" | ") for row in run("mxg", "report", ROOT / "results").splitlines()]
    failed = {row[1] for row in rows if "**fail**" in row and "output" not in row[2]}
    assert failed == {
        row["name"] for row in json.loads(run("mxg", "list", "--json")) if row["weakness"]
    }
