"""The whole catalogue in C, C++ and Fortran; GSL; and the ways in through CMake."""

import os
import random
import shutil
import struct
import subprocess

import pytest

import mxg
from generate import c, cpp
from helpers import ROOT, assert_all_known, catalogue_answers, generate, run

C = ROOT / "bindings/c"


def flat(value):
    return [x for part in value for x in flat(part)] if isinstance(value, list) else [value]


def braced(value):
    if isinstance(value, list):
        return "{" + ", ".join(map(braced, value)) + "}"
    return repr(value).replace("inf", "INFINITY")


def length(row, arguments):
    """The components of a value."""
    if row.name == "multinomial":
        return len(arguments[1])
    if row.name in ("unit_vector", "categorical"):
        return arguments[0] if row.name == "unit_vector" else len(arguments[0])
    return len(flat(arguments[0])) if row.length else 1


def test_c_has_every_known_answer(compile_c, tmp_path):
    cases, calls = [], []
    for case, row, arguments in catalogue_answers():
        if row.number < c.IN_LIBRARY:
            continue
        given = []
        for p, value in zip(row.parameters, arguments, strict=True):
            array = f"(const {'double' if p.type == 'Real' else 'int64_t'}[]){braced(flat(value))}"
            if p.rank == "Number":
                given.append(braced(value))
            else:
                given += [array, len(value), *([len(value[0])] if p.rank == "Matrix" else [])]
        count = int(case["count"]) * length(row, arguments)
        calls.append(
            f"RUN({c.VALUES[row.type][0]}, {row.name}, {count}, {', '.join(map(str, given))})"
        )
        cases.append(case)
    source = tmp_path / "answers.c"
    source.write_text(f"""
        #include <inttypes.h>
        #include <math.h>
        #include <mxg.h>
        #include <stdio.h>
        #include <string.h>
        #define RUN(T, name, count, ...) {{ static T x[count]; mxg_rng *rng; \\
            const int each = count / 1000; \\
            if (mxg_new("mxg19937-me2", 42, &rng)) return 1; \\
            for (int i = 0; i < 600; i++) if (mxg_fill_##name(rng, x + i * each, each, __VA_ARGS__)) return 1; \\
            if (mxg_fill_##name(rng, x + 600 * each, 400 * each, __VA_ARGS__)) return 1; \\
            for (int i = 0; i < count; i++) {{ uint64_t w = 0; memcpy(&w, x + i, sizeof *x); printf("%" PRIu64 " ", w); }} \\
            printf("%" PRIu64 "\\n", mxg_next_u64(rng)); mxg_free(rng); }}
        int main(void) {{ {" ".join(calls)} return 0; }}
    """)  # noqa: E501
    assert_all_known(cases, run(compile_c(source, "-std=c99", sanitized=False)))


def test_cpp_has_every_known_answer(compile_c, tmp_path):
    cases, calls = [], []
    for case, row, arguments in catalogue_answers():
        kind = {"Real": "<>", "Integer": "<int64_t>", "Bool": ""}[row.type]
        given = list(map(braced, arguments))
        if row.name == "exponential":
            given = [f"1. / {given[0]}"]
        elif row.name.startswith("piecewise"):
            given = [f"e.begin(), e.end(), std::vector<double>{given[1]}.begin()"]
        elif row.name.startswith("multivariate_normal"):
            given[0] = braced(arguments[0][0])
            if len(arguments[0]) > 1:
                continue
        elif row.name == "negative_binomial":
            given[0] = str(int(arguments[0]))
            if arguments[0] % 1:
                continue
        edges = f"e = {braced(arguments[0])};" if row.name.startswith("piecewise") else ""
        offset = int(row.name == "geometric")
        calls.append(
            f"{edges} run(mxg::{cpp.class_name(row)}{kind}({', '.join(given)}), {offset});"
        )
        cases.append(case)
    source = tmp_path / "answers.cpp"
    source.write_text(f"""
        #include <mxg.hpp>
        #include <iostream>
        template <class T> void show(T x, int offset) {{
            uint64_t w = 0; std::memcpy(&w, &x, sizeof x); std::cout << w + offset << ' ';
        }}
        template <class T> void show(std::vector<T> xs, int) {{ for (T x : xs) show(x, 0); }}
        template <class D> void run(D d, int offset) {{
            mxg::mxg19937_me2 e(42);
            for (int i = 0; i < 1000; i++) show(d(e), offset);
            std::cout << e() << '\\n';
        }}
        int main() {{ std::vector<double> e; {" ".join(calls)} }}
    """)
    assert_all_known(cases, run(compile_c(source, "-std=c++11", sanitized=False)))


def test_the_prepared_sampler_and_the_flat_generator(compile_c):
    run(compile_c(C / "tests/catalogue.c", "-std=c99"))


@pytest.mark.parametrize(
    "command",
    [
        "g++ -O3 -march=native -ffast-math",
        "clang++ -O3 -march=native -ffast-math -Wno-unknown-warning-option"
        " -Wno-nan-infinity-disabled",
        "g++ -O1 -DMXG_NO_INLINE_ARITHMETIC -U__SIZEOF_INT128__",
    ],
)
def test_flags_and_modes_change_no_single_value(command, compile_c):
    compiler, *flags = command.split()
    run(compile_c(C / "tests/modes.cpp", *flags, compiler=compiler, sanitized=False))


def test_a_wrong_type_does_not_compile(prefix, tmp_path):
    uses = [
        "uniform_int_distribution a(-5.0, 5.0)",
        "poisson_distribution<double> b",
        "discrete_distribution<float> c",
        "normal_distribution<int> d",
    ]
    (tmp_path / "wrong.cpp").write_text(
        "#include <mxg.hpp>\n" + "".join(f"mxg::{use};" for use in uses)
    )
    command = ["c++", "-std=c++17", "-fsyntax-only", f"-I{prefix}/include", tmp_path / "wrong.cpp"]
    errors = subprocess.run(command, capture_output=True, text=True).stderr
    assert errors.count("static assertion failed: this distribution has") == len(uses)


def test_programs_of_the_released_header_run_on_this_library(prefix, tmp_path):
    archive = subprocess.run(
        ["git", "archive", "89d367f", "bindings/c"], cwd=ROOT, capture_output=True
    )
    if archive.returncode:
        pytest.skip("this copy has no history")
    subprocess.run(["tar", "-x"], input=archive.stdout, cwd=tmp_path, check=True)
    old, library = tmp_path / "bindings/c", [f"-L{prefix}/lib", f"-Wl,-rpath,{prefix}/lib", "-lmxg"]
    for compiler, source in ("cc", "samplers.c"), ("c++", "distributions.cpp"):
        run(compiler, old / "tests" / source, f"-I{old}/include", *library, "-o", tmp_path / "old")
        run(tmp_path / "old")


def test_gsl(compile_c, tmp_path):
    program = compile_c(C / "tests/gsl.c", "-std=c99", "-lgsl")
    draws = generate("-g", "mxg19937-me2", "--seed", 42, "-n", 1400)
    written = run(program, "write", tmp_path / "state").split()
    assert list(map(int, written)) == [draw >> 32 for draw in draws[:700]]
    # Version 0.3 wrote the second, on a little-endian machine.
    for state in tmp_path / "state", ROOT / "tests/data/gsl-0.3.state":
        resumed = run(program, "read", state).split()
        assert list(map(float, resumed)) == [(draw >> 11) / 2**53 for draw in draws[700:]]


def test_gsl_stops_at_the_first_draw_of_a_damaged_state(compile_c, tmp_path):
    program = compile_c(C / "tests/gsl.c", "-std=c99", "-lgsl")
    whole = (ROOT / "tests/data/gsl-0.3.state").read_bytes()
    cut = [whole[:length].ljust(len(whole), b"\0") for length in (0, 8, 2000, 4300, 6000)]
    for state in *cut, random.Random(1).randbytes(len(whole)), whole[:8] + whole[:-8]:
        (tmp_path / "state").write_bytes(state)
        done = subprocess.run([program, "first", tmp_path / "state"], capture_output=True)
        assert done.returncode and not done.stdout and b"cannot be used" in done.stderr


def fortran(value):
    if isinstance(value, list) and isinstance(value[0], list):
        return f"reshape({fortran(flat(value))}, [{len(value)}, {len(value[0])}], order=[2, 1])"
    if isinstance(value, list):
        return "[" + ", &\n".join(map(fortran, value)) + "]"
    if isinstance(value, int):
        return f"{value}_int64"
    # By its bits, so that subnormal numbers and infinities compile.
    bits = struct.unpack("q", struct.pack("d", value))[0]
    return f"transfer({bits}_int64, 1d0)"


def fortran_answers(path):
    cases, calls = [], []
    for case, row, arguments in catalogue_answers():
        if row.name.startswith("multivariate_normal"):
            if len(arguments[0]) > 1:
                continue
            arguments[0] = arguments[0][0]
        array = {"Real": "x", "Integer": "k", "Bool": "b"}[row.type]
        part = f"{array}(:{1000 * length(row, arguments)})"
        origin = int(row.name in ("weighted", "categorical"))
        words = {
            "x": f"transfer({part}, k)",
            "k": f"{part} - {origin}",
            "b": f"merge(1, 0, {part})",
        }
        given = ", &\n".join(map(fortran, arguments))
        calls.append(f"""
            call rng%seed(42)
            call mxg_{row.name}(rng, {part}, &\n{given})
            write (*, "(*(i0, 1x))", advance="no") {words[array]}
            print "(1x, a)", rng%save()""")
        cases.append(case)
    path.write_text(f"""
        use, intrinsic :: iso_fortran_env
        use mxg
        type(mxg_rng) :: rng
        real(real64) :: x(9000)
        integer(int64) :: k(9000)
        logical :: b(1000)
        {"".join(calls)}
        end
    """)
    return cases


def fortran_builder(compiler, flags, prefix, folder, edit=str):
    """Compiles the module, and gives a function that builds a program on it."""

    def build(source):
        library = [f"-L{prefix}/lib", f"-Wl,-rpath,{prefix}/lib", "-lmxg"]
        run(compiler, *flags, source, "mxg_core.o", "mxg.o", *library, "-o", "program", cwd=folder)
        return folder / "program"

    for name in "mxg_core.f90", "mxg.f90":
        (folder / name).write_text(edit((prefix / "share/mxg" / name).read_text()))
        run(compiler, *flags, "-c", name, cwd=folder)
    return build


def assert_fortran(compiler, flags, prefix, folder):
    build = fortran_builder(compiler, flags, prefix, folder)
    done = subprocess.run([build(C / "tests/module.f90")], capture_output=True, text=True)
    # -fcheck=all also reports the copy of the section.
    assert (done.returncode, done.stdout) == (0, "") and "IEEE" not in done.stderr, done.stderr
    done = subprocess.run([folder / "program", "fail"], capture_output=True, text=True)
    assert done.returncode and "normal got -1.0" in done.stderr
    order = list(map(int, run(build(C / "tests/arrays.f90")).split()))
    assert order == (mxg.rng(42).permutation(12) + 1).tolist()
    normals = list(map(float, run(build(C / "tests/values.f90")).split()))
    assert normals == mxg.keyed(42, "infection", 365, 1000003).normal(size=3).tolist()

    cases, lines = fortran_answers(folder / "answers.f90"), []
    for line in run(build(folder / "answers.f90")).splitlines():
        words, state = line.rsplit(maxsplit=1)
        (folder / "state").write_text(state)
        lines.append(f"{words} {generate('--load-state', folder / 'state', '-n', 1)[0]}")
    assert_all_known(cases, "\n".join(lines))


@pytest.mark.parametrize(
    "flags",
    [
        "-std=f2018 -fcheck=all -fopenmp -ffpe-trap=invalid,zero,overflow -fsanitize=address",
        "-fdefault-integer-8 -fno-automatic -O2",
    ],
)
def test_gfortran(flags, prefix, tmp_path):
    assert_fortran("gfortran", flags.split(), prefix, tmp_path)


def test_a_compiler_whose_descriptors_are_unknown(prefix, tmp_path):
    def edit(text):
        return text.replace('"GCC"', '"another"')

    build = fortran_builder("gfortran", [], prefix, tmp_path, edit)
    run(build(C / "tests/module.f90"))
    run(build(C / "tests/arrays.f90"), "without arrays of parameters")


@pytest.mark.skipif("MXG_FLANG" not in os.environ, reason="MXG_FLANG does not name flang")
@pytest.mark.parametrize("flags", ["-O2", "-fdefault-integer-8 -fno-automatic"])
def test_flang(flags, prefix, tmp_path):
    compiler, *own = os.environ["MXG_FLANG"].split()
    assert_fortran(compiler, own + flags.split(), prefix, tmp_path)


def configure(folder, way, *options):
    (folder / "CMakeLists.txt").write_text(f"""
        cmake_minimum_required(VERSION 3.16)
        project(user C Fortran)
        {way}
        add_executable(pi "{C}/examples/pi.c")
        target_link_libraries(pi mxg::mxg)
        add_executable(option "{C}/examples/option_price.f90")
        target_link_libraries(option mxg::fortran)
    """)
    command = ["cmake", "-S", folder, "-B", folder / "build", *options]
    environment = os.environ | {"CARGO_TARGET_DIR": os.getenv("CARGO_TARGET_DIR", f"{ROOT}/target")}
    return subprocess.run(command, capture_output=True, text=True, env=environment)


def test_add_subdirectory(tmp_path):
    assert configure(tmp_path, f'add_subdirectory("{ROOT}" mxg)').returncode == 0
    run("cmake", "--build", tmp_path / "build", "--parallel", 2)
    assert abs(float(run(tmp_path / "build/pi")) - 3.1416) < 0.05
    assert run(tmp_path / "build/option").startswith("4.5992")


def test_fetch_content(tmp_path):
    """Cargo is pointed back at the checkout, which spares a second build."""
    remote = tmp_path / "remote"
    shutil.copytree(C, remote / "bindings/c")
    shutil.copy(ROOT / "CMakeLists.txt", remote)
    for command in "init -b main", "add .", "-c user.name=mxg -c user.email=mxg commit -m mxg":
        run("git", *command.split(), cwd=remote)
    cargo = tmp_path / "cargo"
    cargo.write_text(f'#!/bin/sh\ncd "{ROOT}" && exec cargo "$@"\n')
    cargo.chmod(0o755)
    way = f"""include(FetchContent)
        FetchContent_Declare(mxg GIT_REPOSITORY "{remote.as_uri()}" GIT_TAG main)
        FetchContent_MakeAvailable(mxg)"""
    assert configure(tmp_path, way, f"-DMXG_CARGO={cargo}").returncode == 0
    run("cmake", "--build", tmp_path / "build", "--target", "pi")
    assert abs(float(run(tmp_path / "build/pi")) - 3.1416) < 0.05
    done = configure(tmp_path, way, "-DMXG_CARGO=")
    assert done.returncode and "rustup" in done.stderr
