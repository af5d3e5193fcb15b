name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      # Pinned, because lints and the compiler output that ui-tests/ expects change between releases.
      - run: rustup toolchain install 1.95.0 --profile minimal --component rustfmt,clippy && rustup default 1.95.0
      - run: rustup target add aarch64-unknown-linux-gnu powerpc-unknown-linux-gnu x86_64-unknown-none
      - run: rustup target add wasm32-unknown-unknown wasm32-wasip1
      - run: bash .ci/run
      - run: bash .ci/cross powerpc-unknown-linux-gnu

  platforms:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install 1.95.0 --profile minimal --component clippy --no-self-update && rustup default 1.95.0
      - run: cargo clippy --package ironrex --all-targets -- -D warnings
      # What rustc prints is checked on one platform.
      - run: cargo test --workspace --exclude ironrex-ui-tests

  oldest-rust:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
          rustup toolchain install "$version" --profile minimal
          cargo "+$version" test --package ironrex --package ironrex-tests
          for target in aarch64-unknown-linux-gnu wasm32-unknown-unknown x86_64-unknown-none; do
            rustup target add --toolchain "$version" "$target"
            CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS=-Ctarget-feature=+simd128 \
              cargo "+$version" build --package ironrex-renamed --target "$target"
          done
