#!/usr/bin/env bash
# Lints and packs the package, installs it in an empty project, and tests it there in Chromium.
#   GRIME     a grime binary, with the viewer, to use instead of building one
#   CHROMIUM  a browser to use instead of the chromium on PATH
# The project and its pictures are left in target/three.
set -euo pipefail
cd "$(dirname "$0")/.."
project=$(cd ../.. && pwd)
built=${CARGO_TARGET_DIR:-$project/target}/debug
export WORK=$project/target/three

"$project/scripts/need.sh" npm npm
[ -n "${CHROMIUM:-}" ] || "$project/scripts/need.sh" chromium chromium
"$project/scripts/need-adapter.sh"
[ -n "${GRIME:-}" ] || (cd "$project" && cargo test --workspace --locked --quiet --test cli --no-run)
(cd "$project" && cargo build --workspace --locked --quiet --example shared_values)
GRIME_VIEWER=$(realpath "$(command -v "${GRIME:-$built/grime}")")
export GRIME_VIEWER CHROMIUM=${CHROMIUM:-$(command -v chromium)} SHARED_VALUES=$built/examples/shared_values
(cd "$project/scripts/interop" && npm ci --silent)
npm ci --silent
npm run --silent lint

rm -rf "$WORK"
mkdir -p "$WORK"
export GRIME_CACHE_DIR=${GRIME_CACHE_DIR:-$WORK/cache}
cp -r test/game "$WORK/game"
package=$(npm pack --silent --pack-destination "$WORK")
version() { node -p "require('./package.json').devDependencies['$1']"; }
npm install --silent --prefer-offline --prefix "$WORK/game" "$WORK/$package" "three@$(version three)" "@types/three@$(version @types/three)"
# The game is checked against the types that the package ships.
node_modules/.bin/tsc --noEmit --checkJs --strict --skipLibCheck --module nodenext --target es2022 --types three \
  --typeRoots "$WORK/game/node_modules/@types" "$WORK"/game/*.page.js

"$GRIME_VIEWER" bake "$project" --out "$WORK/samples" --age 2 --compress --quiet
node --test --test-concurrency=1 --test-reporter=spec test/*.test.js
