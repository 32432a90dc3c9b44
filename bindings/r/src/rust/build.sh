#!/bin/sh
# Makes ./libmxg_c.a, from the folder src: build.sh [RUST_TARGET]. MXG_LIBRARY may name one that is
# already built. A source archive has its crates in vendor.tar.xz, and needs no network.
set -eu
if [ -n "${MXG_LIBRARY:-}" ]; then
    exec cp "$MXG_LIBRARY" libmxg_c.a
fi
PATH=$PATH:$HOME/.cargo/bin
if ! command -v cargo >/dev/null; then
    echo "mxg needs Rust 1.89 or later: install it from https://rustup.rs" >&2
    exit 1
fi
cargo --version
rustc --version
built=${CARGO_TARGET_DIR:-rust/target} triple=${1:-}
set -- --release --locked --manifest-path rust/Cargo.toml -p mxg-c --target-dir "$built"
if [ -f rust/vendor.tar.xz ]; then
    tar -xJf rust/vendor.tar.xz -C rust
    CARGO_HOME=$PWD/rust/home
    export CARGO_HOME
    set -- "$@" --config 'source.crates-io.replace-with="vendored"' --config 'source.vendored.directory="rust/vendor"'
    cargo build --offline -j 2 ${triple:+--target "$triple"} "$@"
else
    cargo build ${triple:+--target "$triple"} "$@"
fi
cp "$built/$triple/release/libmxg_c.a" .
if [ -f rust/vendor.tar.xz ]; then
    rm -rf rust/home rust/vendor rust/target
fi
