"""C and C++, against an installed copy."""

import shutil
import subprocess

import pytest

from helpers import ROOT, SAMPLES, VECTORS, assert_known, generate, keyed_answers, run

C = ROOT / "bindings/c"


@pytest.fixture(scope="module")
def api(compile_c):
    return compile_c(C / "tests/api.c", "-std=c99")


@pytest.fixture(scope="module")
def engine(compile_c):
    return compile_c(C / "tests/engine.cpp", "-std=c++11")


def words(value, bits, count):
    return " ".join(str(value >> (bits * i) & (1 << bits) - 1) for i in range(count))


def test_the_c_interface(api):
    run(api)


def test_the_engine_requirements(engine, compile_c):
    run(engine)
    compile_c(C / "tests/engine.cpp", "-std=c++20", "-fsyntax-only")


def test_the_bytes_of_an_engine_resume_in_another_process(engine):
    def resumed(state):
        return subprocess.run([engine, "bytes"], input=state, capture_output=True)

    state = resumed(b"").stdout
    draws = generate("-g", "mxg19937-me2", "--seed", 42, "-n", 1700)
    assert list(map(int, resumed(state).stdout.split())) == draws[700:]
    for damaged in bytes(len(state)), b"\x5a" * len(state):
        done = resumed(damaged)
        assert done.returncode and not done.stdout and b"mxg::error" in done.stderr


@pytest.mark.parametrize("order", [1, -1])
def test_units_with_and_without_exceptions_link_in_any_order(order, prefix, compile_c, tmp_path):
    use = "mxg::engine::load(text); mxg::normal_distribution<>(0, -1);"
    units = {
        "plain": f"void plain(const char *text) {{ {use} }}",
        "catching": f"""int main(int, char **texts) {{ const char *text = texts[0];
            try {{ {use} }} catch (const mxg::error &) {{ return 0; }} return 1; }}""",
    }
    for name, text in units.items():
        (tmp_path / f"{name}.cpp").write_text(f"#include <mxg.hpp>\n{text}")
        flags = ["-fno-exceptions"] * (name == "plain")
        run("c++", "-c", *flags, f"-I{prefix}/include", f"{name}.cpp", cwd=tmp_path)
    library = [f"-L{prefix}/lib", f"-Wl,-rpath,{prefix}/lib", "-lmxg"]
    run("c++", *[f"{name}.o" for name in units][::order], *library, cwd=tmp_path)
    run(tmp_path / "a.out")


def test_keyed_streams(compile_c):
    compile_c(C / "tests/keyed.cpp", "-std=c++20", "-fsyntax-only")
    program = compile_c(C / "tests/keyed.cpp", "-std=c++11")
    run(program)
    for parts, draws in keyed_answers():
        words = [f"{'t' if isinstance(part, str) else 'i'}{part}" for part in parts]
        assert list(map(int, run(program, *words).split())) == draws


def test_c_gives_the_known_answers(api):
    lines = []
    for case in VECTORS:
        seed, skip = int(case["seed"]), int(case["skip"])
        key = f"{-(-seed.bit_length() // 32)} {words(seed, 32, 8)}"
        distance = f"{int(skip < 0)} {words(abs(skip), 64, 5)}"
        lines.append(f"{case['generator']} {case['seeding']} {case['output']} {key} {distance}")
    printed = run(api, "vectors", input="\n".join(lines))
    assert [line.split() for line in printed.splitlines()] == [case["draws"] for case in VECTORS]


def test_cpp_gives_the_known_answers_that_it_can_ask_for(engine):
    lines, expected = [], []
    for case in VECTORS:
        draws, seed, skip = (
            [int(d, 16) for d in case["draws"]],
            int(case["seed"]),
            int(case["skip"]),
        )
        if case["generator"].split(":")[0].endswith("-32"):
            draws, skip = [draws[1] << 32 | draws[0], draws[3] << 32 | draws[2]], -skip
        if (
            (case["seeding"], case["output"]) == ("seedseq", "weyl")
            and seed < 2**64
            and skip in (0, 9999)
        ):
            lines.append(f"{case['generator']} {seed} {skip}")
            expected += draws[:2]
    assert len(lines) > 2 * 56
    assert [
        int(word) for word in run(engine, "vectors", input="\n".join(lines)).split()
    ] == expected


def test_every_language_has_the_same_default():
    """It may never change. The next test holds C and C++ to it: `mxg::engine` loads no other."""
    import mxg

    expected = generate("-g", "mxg19937-me", "--seed", 42, "-n", 2)
    assert generate("--seed", 42, "-n", 2) == mxg.MXG(42).random_raw(2).tolist() == expected
    assert "[default: mxg19937-me]" in run("mxg", "generate", "--help")


def test_a_state_passes_through_every_language(api, engine, tmp_path):
    import mxg

    path = tmp_path / "state"
    draws = generate("--seed", 9, "-n", 3, "--save-state", path)
    draws.append(int(run(api, path)))
    python = mxg.MXG.load(path.read_bytes())
    draws.append(python.random_raw())
    draw, text = run(engine, "resume", input=python.state["state"]).split()
    path.write_text(text)
    assert [*draws, int(draw), *generate("--load-state", path, "-n", 2)] == generate(
        "--seed", 9, "-n", 8
    )


def test_the_examples_build_with_cmake(prefix, tmp_path):
    flags = [f"-DCMAKE_{language}_FLAGS=-fsanitize=address" for language in ("C", "CXX", "Fortran")]
    run("cmake", "-S", C / "examples", "-B", tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}", *flags)
    run("cmake", "--build", tmp_path, "--parallel")
    assert abs(float(run(tmp_path / "pi")) - 3.1416) < 0.05
    rolls = [line.split() for line in run(tmp_path / "dice").splitlines()]
    assert len(rolls) == 5 and all(a == b and a in "123456" for a, b in rolls)
    digits = (ROOT / "crates/mxg/examples/option_price.txt").read_text()
    assert run(tmp_path / "option_price", 1) == run(tmp_path / "option_price", 8) == digits
    assert run(tmp_path / "option_price_fortran") == digits


@pytest.mark.parametrize(
    ("source", "standard"), [("samplers.c", "c99"), ("distributions.cpp", "c++11")]
)
def test_the_samplers_and_their_known_answers(source, standard, compile_c):
    program = compile_c(C / "tests" / source, f"-std={standard}")
    run(program)
    # The standard library has no choice without replacement for C++ to take the place of.
    for case in (case for case in SAMPLES if standard == "c99" or case["sampler"] != "choice"):
        printed = run(
            program, case["sampler"], case["generator"], case["count"], *case["parameters"]
        )
        assert_known(case, [int(word) for word in printed.split()])


def test_the_header_as_it_is_really_compiled(compile_c):
    compile_c(C / "tests/distributions.cpp", "-std=c++20", "-fsyntax-only")
    program = compile_c(
        C / "tests/as_compiled.cpp", "-std=c++11", "-fno-exceptions", "-fno-rtti", "-O2"
    )
    run(program)
    done = subprocess.run([program, "fail"], capture_output=True, text=True)
    assert done.returncode != 0 and "not a saved mxg state" in done.stderr


def test_cmake_keeps_to_ranges_and_follows_links(prefix, tmp_path):
    shutil.copytree(prefix, tmp_path / "root/usr", symlinks=True)
    (tmp_path / "root/lib").symlink_to("usr/lib")
    version = run("mxg", "--version").split()[1]
    for index, (wanted, found) in enumerate(
        [
            ("0.0.1...0.0.9", False),
            (f"0.1...<{version}", False),
            ("99", False),
            (f"0.1...{version}", True),
            ("0.1", True),
        ]
    ):
        (tmp_path / "CMakeLists.txt").write_text(f"""
            cmake_minimum_required(VERSION 3.19)
            project(user NONE)
            find_package(mxg {wanted} REQUIRED PATHS "{tmp_path}/root" NO_DEFAULT_PATH)
            get_target_property(headers mxg::mxg INTERFACE_INCLUDE_DIRECTORIES)
            file(READ "${{headers}}/mxg.h" text)
        """)
        done = subprocess.run(
            ["cmake", "-S", tmp_path, "-B", tmp_path / str(index)], capture_output=True
        )
        assert (done.returncode == 0) == found, wanted
