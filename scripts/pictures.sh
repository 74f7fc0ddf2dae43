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
  "$grime" preview "$2" --out out --output "$scratch/$1.png" --camera "$3" --size "$4" --quiet "${@:5}"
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
shot crypt crypt eye-level 1920x1080
join rooms 2 hall chamber dungeon crypt

scripts/material-sheet.sh "$grime" docs/images/materials.jpg
scripts/decal-sheet.sh out northern-grand docs/images/decals.jpg
