name: ci

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  # The scripts under .ci install from Debian 12.
  linux:
    runs-on: ubuntu-latest
    container: rust:bookworm
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update && apt-get install -y python3-venv
      - run: bash .ci/run

  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      # Fixtures are compared byte for byte.
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: cargo test --locked --all-features
      - run: cargo build --locked --release -p mxg-c
      - run: cargo install --locked --path crates/mxg-cli
      - run: pip install . pytest scipy
      - run: pytest tests/test_generator.py tests/test_bit_generator.py tests/test_fit.py tests/test_keyed.py
      - name: The headers and the CMake targets, under MSVC on Windows
        shell: bash
        run: |
          cmake -S bindings/c/tests -B build
          cmake --build build --config Release
          ctest --test-dir build --build-config Release --output-on-failure

  fortran:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04-arm, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: cmake -S bindings/c/tests -B build -DWITH_FORTRAN=ON -DCMAKE_Fortran_COMPILER=gfortran-14
      - run: cmake --build build
      - run: ctest --test-dir build --output-on-failure

  r:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: r-lib/actions/setup-r@v2
      - uses: r-lib/actions/setup-r-dependencies@v2
        with:
          working-directory: bindings/r
          extra-packages: any::pkgbuild, any::remotes
      - run: R CMD build bindings/r
      - run: R CMD check --no-manual mxg_*.tar.gz

  oldest-rust:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/platforms oldest-rust
