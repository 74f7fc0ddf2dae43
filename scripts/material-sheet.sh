#!/usr/bin/env bash
# Usage: material-sheet.sh GRIME PICTURE
# Bakes the built-in materials with the binary GRIME, and shows a part of each, lit from the side.
set -euo pipefail
"$(dirname "$0")/need.sh" convert imagemagick
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/templates" "$scratch/rooms"

# Ambient light, plus the normal's dot product with a light in the upper left.
shading='-0.57 0.57 0.64 0 0 -0.12'
tiles=()
list="$(dirname "$0")/../baker/materials/src/materials/mod.rs"
for name in $(sed -n 's/^ *&\(.*\)::RECIPE,$/\1/p' "$list" | tr _ -); do
  echo "{ \"id\": \"$name\", \"materials\": { \"floor\": \"$name\" }, \"decals\": { \"gridSize\": 1 } }" \
    >"$scratch/templates/$name.json"
  echo "{ \"textureTemplate\": \"$name\", \"dimensions\": { \"width\": 1, \"depth\": 1, \"height\": 1 } }" \
    >"$scratch/rooms/$name.json"
  tiles+=("$scratch/$name.png")
done
"$1" bake "$scratch" --quiet
for floor in "$scratch"/out/textures/*/floor.png; do
  convert \( "$floor" -alpha off -colorspace RGB \) \
    \( "${floor%.png}-normal.png" -set colorspace RGB \
    -color-matrix "6x3: $shading $shading $shading" \) \
    -compose multiply -composite -evaluate multiply 2.1 -colorspace sRGB \
    -crop 512x512+0+0 +repage -resize 75% "$scratch/$(basename "$(dirname "$floor")").png"
done
montage "${tiles[@]}" -background '#14120f' -tile 5x -geometry +3+3 -strip -quality 86 "$2"
