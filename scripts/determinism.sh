#!/usr/bin/env bash
# Usage: determinism.sh [--debug]
# Checks that threads and the CPU change no baked or dressed byte, and with --debug that the build profile does not.
# $GRIME names the binary to check; by default a release one is built.
set -euo pipefail
cd "$(dirname "$0")/.."

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export GRIME_CACHE_DIR=$work/cache

target=${CARGO_TARGET_DIR:-target}
[ -n "${GRIME:-}" ] || cargo build --release --locked -p grime --no-default-features
release=${GRIME:-$target/release/grime}

# Usage: compare PROJECT LABEL JOBS COMMAND...
# The first bake of a project is the one that the others must equal.
compare() {
  local project=$1 label=$2 jobs=$3 first out
  shift 3
  first=$work/$(basename "$(realpath "$project")").out
  out=$work/next.out
  "$@" bake "$project" --out "$out" --jobs "$jobs" --quiet
  # Each run paints its own textures.
  rm -rf "$GRIME_CACHE_DIR"
  "$@" dress "$project/rooms/crypt.json" --output "$out/overlay.glb" --texels-per-metre 16 --jobs "$jobs" --quiet
  "$@" dress "$project/rooms/crypt.json" --output "$out/baked.glb" --mode baked --texels-per-metre 16 --jobs "$jobs" --quiet
  if [ -d "$first" ]; then
    diff --recursive --brief "$first" "$out"
    rm -r "$out"
  else
    mv "$out" "$first"
  fi
  echo "same bytes: $label, $jobs threads"
}

for jobs in 1 2 7; do
  compare . release "$jobs" "$release"
done
if [ "${1:-}" = --debug ]; then
  cargo build --locked -p grime --no-default-features
  compare . debug 2 "$target/debug/grime"
fi

if [ "$(uname -sm)" != "Linux x86_64" ]; then
  echo "error: emulating another CPU needs Linux on x86-64" >&2
  exit 1
fi
scripts/need.sh qemu-x86_64 qemu-user

# Emulation is slow, so it gets the same rooms with small textures.
small=$work/small
mkdir -p "$small/templates"
cp -r rooms "$small"
for template in templates/*.json; do
  id=$(basename "$template" .json)
  [[ $id == *.schema ]] && continue
  layer='{ "resolution": 128 }'
  cat >"$small/templates/$id.json" <<JSON
{
  "extends": "$id",
  "shaderLayers": { "detailNormal": $layer, "grunge": $layer },
  "materials": { "floor": $layer, "wall": $layer, "ceiling": $layer },
  "decals": { "tileSize": 64 }
}
JSON
done
compare "$small" "small textures" 2 "$release"
compare "$small" "small textures on Nehalem" 2 qemu-x86_64 -cpu Nehalem "$release"
