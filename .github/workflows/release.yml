name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  version:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - name: The tag names the version
        run: grep -Fx "version = \"${GITHUB_REF_NAME#v}\"" Cargo.toml

  ci:
    needs: version
    uses: ./.github/workflows/ci.yml

  wheels:
    needs: version
    strategy:
      matrix:
        include:
          - { os: ubuntu-latest, policy: "2014" }
          - { os: ubuntu-24.04-arm, policy: "2014" }
          - { os: ubuntu-latest, policy: musllinux_1_2 }
          - { os: ubuntu-24.04-arm, policy: musllinux_1_2 }
          - { os: macos-latest, policy: auto }
          - { os: macos-15-intel, policy: auto }
          - { os: windows-latest, policy: auto }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: PyO3/maturin-action@v1
        with:
          args: --release --locked --out dist
          manylinux: ${{ matrix.policy }}
          target: ${{ matrix.policy == 'musllinux_1_2' && format('{0}-unknown-linux-musl', runner.arch == 'X64' && 'x86_64' || 'aarch64') || '' }}
      - if: matrix.policy != 'musllinux_1_2'
        run: pip install dist/*.whl && python -I tests/installed.py
      - if: matrix.policy == 'musllinux_1_2'
        run: docker run -v "$PWD:/mxg" -w /mxg python:3.12-alpine sh -c 'pip install dist/*.whl && python -I tests/installed.py'
      - uses: actions/upload-artifact@v4
        with:
          name: python-${{ matrix.os }}-${{ matrix.policy }}
          path: dist

  sources:
    needs: version
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: r-lib/actions/setup-r@v2
      - run: pipx run maturin sdist --out sdist && pip install sdist/* && python -I tests/installed.py
      - run: bash .ci/r-archive
      - uses: actions/upload-artifact@v4
        with:
          name: python-source
          path: sdist
      - uses: actions/upload-artifact@v4
        with:
          name: archive-r
          path: dist

  r:
    needs: sources
    strategy:
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: archive-r
      - uses: r-lib/actions/setup-r@v2
        with:
          use-public-rspm: true
      - if: runner.os == 'Windows'
        run: rustup target add x86_64-pc-windows-gnu
      - run: Rscript -e 'install.packages(c("testthat", "withr"))'
      - run: R CMD check --as-cran --no-manual mxg_*.tar.gz
        env:
          _R_CHECK_FORCE_SUGGESTS_: false

  c:
    needs: version
    strategy:
      matrix:
        include:
          - { os: ubuntu-22.04, fortran: gfortran-12 }
          - { os: ubuntu-22.04-arm, fortran: gfortran-12 }
          - { os: macos-latest, fortran: gfortran-14 }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - run: bash .ci/c-archive
        env:
          FC: ${{ matrix.fortran }}
      - uses: actions/upload-artifact@v4
        with:
          name: archive-c-${{ matrix.os }}
          path: dist

  pypi:
    needs: [ci, wheels, r, c]
    runs-on: ubuntu-latest
    environment: release
    permissions:
      id-token: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: python-*
          merge-multiple: true
          path: dist
      - uses: pypa/gh-action-pypi-publish@release/v1

  crates:
    needs: [ci, wheels, r, c]
    runs-on: ubuntu-latest
    environment: release
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v4
      - uses: rust-lang/crates-io-auth-action@v1
        id: auth
      - name: Publish, unless the owner has done so
        run: |
          (cd / && cargo info "mxg-cli@${GITHUB_REF_NAME#v}") ||
            cargo publish --locked -p mxg-gf2 -p mxg -p mxg-catalogue -p mxg-lab -p mxg-battery -p mxg-cli
        env:
          CARGO_REGISTRY_TOKEN: ${{ steps.auth.outputs.token }}

  archives:
    needs: [pypi, crates]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          pattern: archive-*
          merge-multiple: true
          path: dist
      - run: gh release create "$GITHUB_REF_NAME" --notes-file CHANGELOG.md dist/*
        env:
          GH_TOKEN: ${{ github.token }}
