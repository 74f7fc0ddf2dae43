#!/usr/bin/env bash
# Prints the tables of docs/performance.md. Run it on an idle machine.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/need-adapter.sh
scripts/need.sh time time

# Built with the workspace's features, as the benchmarks are, so that nothing compiles twice.
same=(--locked --workspace --features grime/unstable-internals)
cargo build --release "${same[@]}" --bin grime --bench load --bench frame --bench speed
"${CARGO_TARGET_DIR:-target}/release/grime" bake --quiet
load=$(cargo bench "${same[@]}" --bench load | tail -n 1)
GRIME_LOAD_SECONDS=${load#load_seconds } cargo bench "${same[@]}" --bench speed
cargo bench "${same[@]}" --bench frame
