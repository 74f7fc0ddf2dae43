#!/usr/bin/env bash
# Opens dressed rooms in three.js, Godot, Blender and Bevy, and compares their pictures with the viewer's.
#   GRIME     a grime binary, with the viewer, to use instead of building one
#   CHROMIUM  a browser to use instead of the chromium on PATH
#   PYTHON    the Python 3.11 that Blender's module needs, if it is not python3.11
# The files and pictures are left in target/engines.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
project=$(cd "$here/../.." && pwd)
work=$project/target/engines
blender=$project/target/venv/blender

"$here/../need.sh" npm npm
[ -n "${CHROMIUM:-}" ] || "$here/../need.sh" chromium chromium
"$here/../need-adapter.sh"
"$here/../need-venv.sh" "${PYTHON:-python3.11}" "$blender" "$here/blender/requirements.txt"
# The module links to these even when it opens no window.
"$blender/bin/python" -c 'import bpy' 2>/dev/null ||
  "$here/../need.sh" '' libgl1 libsm6 libxfixes3 libxi6 libxkbcommon0 libxrender1 libxxf86vm1
(cd "$here/../interop" && npm ci --silent)
(cd "$here" && npm ci --silent)
[ -n "${GRIME:-}" ] || (cd "$project" && cargo test --workspace --locked --quiet --test cli --no-run)
viewer=$(realpath "$(command -v "${GRIME:-${CARGO_TARGET_DIR:-$project/target}/debug/grime}")")
(cd "$project/engines/bevy" && cargo clippy --all-targets --locked --quiet -- -D warnings)

rm -rf "$work"
mkdir -p "$work"
export GRIME_CACHE_DIR=${GRIME_CACHE_DIR:-$work/cache} PYTHONDONTWRITEBYTECODE=1
GRIME_VIEWER=$viewer CHROMIUM=${CHROMIUM:-$(command -v chromium)} BLENDER_PYTHON=$blender/bin/python \
  node "$here/main.js" "$work"
