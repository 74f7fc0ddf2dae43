#!/usr/bin/env bash
# Proves that grime works away from its checkout, installed from its packages and from git.
# It tests the last commit. Builds are unoptimised, and share one folder to save time.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/need-adapter.sh
repository=$PWD
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export CARGO_TARGET_DIR=$repository/target/install-check
export GRIME_CACHE_DIR=$scratch/cache
export CARGO_PROFILE_DEV_DEBUG=false CARGO_PROFILE_DEV_OPT_LEVEL=0

# Starts a project with the grime installed under $1, bakes it and renders it.
try_out() {
  local grime=$1/bin/grime project=$1/project room small='{ "resolution": 64 }'
  "$grime" init "$project"
  for template in northern-grand northern-intimate dungeon-damp lived-in; do
    # Each built-in template, with textures small enough for an unoptimised build.
    cat >"$project/templates/$template.json" <<JSON
{
  "extends": "$template",
  "shaderLayers": { "detailNormal": $small, "grunge": $small },
  "materials": { "floor": $small, "wall": $small, "ceiling": $small },
  "decals": { "tileSize": 32 }
}
JSON
    echo "{\"textureTemplate\": \"$template\", \"dimensions\": {\"width\": 5, \"depth\": 4, \"height\": 3}}" \
      >"$project/rooms/in-$template.json"
  done
  (cd "$project" && "$grime" bake && "$grime" verify)
  "$grime" dress "$project/rooms/in-lived-in.json" --output "$1/dressed.glb" --texels-per-metre 8
  room=in-dungeon-damp
  "$grime" preview "$room" --out "$project/out" --output "$1/room.png" --size 320x180 --json |
    grep -E '"decals": *[1-9]'
  test -s "$1/room.png"
}

git clone --quiet "$repository" "$scratch/clone"
(cd "$scratch/clone" && cargo package --workspace --exclude grime-testing --exclude grime-generator --locked --no-verify --quiet)
patches=()
for package in "$CARGO_TARGET_DIR"/package/*.crate; do
  crate=$(basename "${package%-[0-9]*}")
  mkdir "$scratch/$crate"
  tar -xzf "$package" -C "$scratch/$crate" --strip-components 1
  # The packages stand in for the published crates that they will become.
  [ "$crate" = grime ] || patches+=(--config "patch.crates-io.$crate.path='$scratch/$crate'")
done
rm -r "$CARGO_TARGET_DIR/package"

cd "$scratch"
cargo install --debug --quiet --path "$scratch/grime" --root "$scratch/from-package" "${patches[@]}"
try_out "$scratch/from-package"
cargo install --debug --quiet --locked --git "file://$scratch/clone" grime --root "$scratch/from-git"
try_out "$scratch/from-git"

# Usage: new_crate NAME DEPENDENCIES
new_crate() {
  mkdir -p "$scratch/$1/src"
  cd "$scratch/$1"
  printf '[package]\nname = "%s"\nedition = "2024"\n\n%s\n' "$1" "$2" >Cargo.toml
}

new_crate game $'[dependencies]\ngrime-runtime = "0.1"'
cp "$repository/scripts/install-check.rs" src/main.rs
cargo run --quiet "${patches[@]}" -- "$scratch/from-package/project/out" in-dungeon-damp

new_crate scripted "[build-dependencies]
grime = { path = '$scratch/grime', default-features = false }"
cp "$repository/baker/examples/build_script.rs" build.rs
cp -r "$repository/tests/cli/project" levels
echo 'fn main() { assert!(include_bytes!(concat!(env!("OUT_DIR"), "/levels/rooms/hall.room")).starts_with(b"GRIMROOM")) }' >src/main.rs
cargo run --quiet "${patches[@]}"
echo "grime runs from its packages, from git, in a game and in a build script"
