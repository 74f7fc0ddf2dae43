#!/usr/bin/env bash
# Bakes the sample rooms as ruins, exports their levels, and serves the example on this machine.
#   GRIME  a grime binary to use instead of building one
#   PORT   where to listen, if not on 8080
set -euo pipefail
cd "$(dirname "$0")"
project=$(cd ../../.. && pwd)

grime() {
  if [ -n "${GRIME:-}" ]; then
    "$GRIME" "$@"
  else
    cargo run --release --quiet --locked --manifest-path "$project/Cargo.toml" -p grime --no-default-features -- "$@"
  fi
}

[ -d ../node_modules ] || (cd .. && npm ci --silent)
grime bake "$project" --out out --age 3 --compress
mkdir -p levels
for file in out/rooms/*.room; do
  room=$(basename "$file" .room)
  [ "levels/$room.glb" -nt "$file" ] || grime export "$room" --out out --output "levels/$room.glb" --quiet
done
echo "Open http://127.0.0.1:${PORT:-8080}/example/"
exec python3 -m http.server --bind 127.0.0.1 --directory .. "${PORT:-8080}" 2>/dev/null
