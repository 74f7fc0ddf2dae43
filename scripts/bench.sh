#!/usr/bin/env bash
# Prints the tables of docs/performance.md. Run it on an idle machine.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/need-adapter.sh
scripts/need.sh time time

# Built with the workspace's features, as the benchmarks are, so that nothing compiles twice.
cargo build --release --locked --workspace --bin grime --bench load --bench frame --bench speed
"${CARGO_TARGET_DIR:-target}/release/grime" bake --quiet
load=$(cargo bench --workspace --locked --bench load | tail -n 1)
GRIME_LOAD_SECONDS=${load#load_seconds } cargo bench --workspace --locked --bench speed
cargo bench --workspace --locked --bench frame
