#!/usr/bin/env bash
# Usage: fuzz.sh [SECONDS [TARGET...]]
# Fuzzes each reader for SECONDS (600), starting from the tests' project and its bake.
set -euo pipefail
cd "$(dirname "$0")/.."
seconds=${1:-600}
targets=("${@:2}")
[ ${#targets[@]} != 0 ] || targets=(room_file ktx2 manifest template_json room_json gltf draco meshopt obj picture)

scripts/need.sh c++ g++
type -P cargo-fuzz >/dev/null || cargo install cargo-fuzz
project=tests/cli/project
out=$(mktemp -d)
trap 'rm -rf "$out"' EXIT
cargo run --locked -p grime --no-default-features -- bake "$project" --out "$out" --quiet

seed() {
  mkdir -p "fuzz/corpus/$1"
  cp "${@:2}" "fuzz/corpus/$1"
}
seed room_file "$out"/rooms/*.room
seed picture baker/texture/samples/*.*
seed ktx2 "$out"/textures/tiny/*.ktx2
seed manifest "$out/manifest.json"
seed template_json "$project"/templates/*.json templates/northern-intimate.json
seed room_json "$project"/rooms/*.json rooms/*.json
seed gltf "$project"/rooms/*.gltf
seed draco fuzz/seeds/draco*.bin
seed meshopt fuzz/seeds/meshopt.bin
printf '\0' | cat fuzz/seeds/level.obj - fuzz/seeds/level.mtl >"$out/obj-and-mtl"
seed obj "$out/obj-and-mtl"

# The readers are safe Rust, so a sanitizer would only slow them, and stable Rust will do.
for target in "${targets[@]}"; do
  cargo fuzz run --sanitizer none --debug-assertions "$target" -- \
    -max_total_time="$seconds" -timeout=60 -print_final_stats=1
done
