#!/usr/bin/env bash
# Bakes, exports and dresses the sample rooms, then reads the results with other people's tools.
#   GRIME   a grime binary, with the viewer, to use instead of building them
#   CHROMIUM  a browser to use instead of the chromium on PATH
# The exports and the browser's pictures are left in target/interop.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
project=$(cd "$here/../.." && pwd)
work=$project/target/interop

grime() {
  if [ -n "${GRIME:-}" ]; then
    "$GRIME" "$@"
  else
    cargo run --release --quiet --locked --manifest-path "$project/Cargo.toml" \
      -p grime --no-default-features -- "$@"
  fi
}

"$here/../need.sh" npm npm
[ -n "${CHROMIUM:-}" ] || "$here/../need.sh" chromium chromium
"$here/../need-adapter.sh"
# The viewer draws only a few small pictures, so the build that the tests need anyway will do.
[ -n "${GRIME:-}" ] || (cd "$project" && cargo test --workspace --locked --quiet --test cli --no-run)
viewer=$(realpath "$(command -v "${GRIME:-${CARGO_TARGET_DIR:-$project/target}/debug/grime}")")
(cd "$here" && npm ci --silent && npm run --silent lint)

rm -rf "$work"
mkdir -p "$work/exports"
export GRIME_CACHE_DIR=$work/cache
grime bake "$project" --out "$work/out" --quiet
for file in "$work"/out/rooms/*.room; do
  room=$(basename "$file" .room)
  grime export "$room" --out "$work/out" --output "$work/exports/$room.glb" --quiet
  grime export "$room" --out "$work/out" --output "$work/exports/$room-decals.glb" --decals-only --quiet
done
for room in crypt chamber; do
  input=$project/rooms/$room.json
  grime dress "$input" --output "$work/dressed/$room.glb" --quiet
  grime dress "$input" --output "$work/dressed/$room-overlay.glb" --overlay-only --quiet
  grime dress "$input" --output "$work/dressed/$room-baked.glb" --mode baked --texels-per-metre 48 --quiet
done

GRIME_VIEWER=$viewer CHROMIUM=${CHROMIUM:-$(command -v chromium)} node "$here/main.js" "$work"
