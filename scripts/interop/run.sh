#!/usr/bin/env bash
# Bakes and exports every sample room, then reads the results with other people's tools.
#   GRIME   a grime binary to use instead of building one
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
(cd "$here" && npm ci --silent && npm run --silent lint)

rm -rf "$work"
mkdir -p "$work/exports"
grime bake "$project" --out "$work/out" --quiet
for file in "$work"/out/rooms/*.room; do
  room=$(basename "$file" .room)
  grime export "$room" --out "$work/out" --output "$work/exports/$room.glb" --quiet
  grime export "$room" --out "$work/out" --output "$work/exports/$room-decals.glb" --decals-only --quiet
done

CHROMIUM=${CHROMIUM:-$(command -v chromium)} node "$here/main.js" "$work"
