#!/usr/bin/env bash
# Renders the pictures in docs/images from the sample rooms.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/need-adapter.sh
scripts/need.sh montage imagemagick
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

[ -n "${GRIME:-}" ] || cargo build --release --locked -p grime
grime=${GRIME:-${CARGO_TARGET_DIR:-target}/release/grime}
"$grime" bake --quiet

# Usage: shot NAME ROOM CAMERA SIZE [FLAG...]
shot() {
  "$grime" preview "$2" --out "${baked:-out}" --output "$scratch/$1.png" --camera "$3" --size "$4" --quiet "${@:5}"
}

# Usage: join PICTURE COLUMNS NAME...
# Shots are rendered at twice their size, which smooths thin bevels.
join() {
  local picture=$PWD/docs/images/$1.jpg columns=$2
  shift 2
  (cd "$scratch" && montage "${@/%/.png}" -tile "${columns}x" -resize 50% -geometry +3+3 -background '#14120f' \
    -strip -sampling-factor 4:4:4 -quality 86 "$picture")
}

shot bare great-hall hearth 1900x1500 --bare
shot dressed great-hall hearth 1900x1500
join great-hall 2 bare dressed

shot hall great-hall overview 1920x1080
shot chamber chamber eye-level 1920x1080
shot dungeon dungeon eye-level 1920x1080
shot crypt crypt nave 1920x1080
join rooms 2 hall chamber dungeon crypt

# Each later template's sample as it is kept, and then abandoned.
"$grime" bake --quiet --age 3 --out "$scratch/ruins"
for room in office workshop engine-deck alley; do
  shot "$room" "$room" corner 1200x760
  baked=$scratch/ruins shot "$room-ruin" "$room" corner 1200x760
  join "$room" 2 "$room" "$room-ruin"
done

scripts/material-sheet.sh "$grime" docs/images/materials.jpg
scripts/decal-sheet.sh out northern-grand docs/images/decals.jpg
for template in modern industrial sci-fi street; do
  scripts/decal-sheet.sh out "$template" "docs/images/$template.jpg" "$template-atlas"
done

# No sample uses lived-in.
"$grime" bake rooms/meshes/crypt.glb --template lived-in --quiet --out "$scratch/plain"
scripts/decal-sheet.sh "$scratch/plain" lived-in docs/images/lived-in.jpg lived-in-atlas
