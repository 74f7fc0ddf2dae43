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

for age in 0 0.5 1 3; do
  baked=$scratch/ruins shot "age-$age" courtyard court 1400x900 --age "$age"
done
join ages 2 age-0 age-0.5 age-1 age-3

# A project of its own, for the courtyard under snow and the barrel.
yard=$scratch/yard
mkdir -p "$yard/templates" "$yard/rooms/meshes"
cp rooms/meshes/courtyard.glb props/barrel.glb "$yard/rooms/meshes"
echo '{ "extends": "northern-yard", "seed": 4, "shaderLayers": { "weather": { "cover": "snow" } } }' >"$yard/templates/winter.json"
sed s/northern-yard/winter/ rooms/courtyard.json >"$yard/rooms/winter.json"
"$grime" dress props/barrel.glb --template northern-yard --mode baked --age 1.5 --output "$yard/rooms/meshes/old.glb" --quiet
for mesh in barrel old; do
  cat >"$yard/rooms/$mesh.json" <<JSON
{
  "mesh": "rooms/meshes/$mesh.glb",
  "textureTemplate": "winter",
  "ambientLight": { "color": "#b4c2da", "intensity": 1.5 },
  "lights": [{ "type": "directional", "position": [5, 8, 8], "intensity": 2.2 }],
  "cameras": { "near": { "position": [0.6, 1.35, 1.35], "target": [0, 0.48, 0], "fov": 0.7 } }
}
JSON
done
"$grime" bake "$yard" --quiet
baked=$scratch/ruins shot stairs courtyard stairs 1400x900 --age 2
baked=$yard/out shot snow winter court 1400x900
join weather 2 stairs snow
for mesh in barrel old; do
  baked=$yard/out shot "$mesh" "$mesh" near 1000x1100 --bare --exposure -1.2
done
join barrel 2 barrel old

scripts/window-picture.sh "$grime" docs/images/window.jpg
scripts/material-sheet.sh "$grime" docs/images/materials.jpg
scripts/decal-sheet.sh out northern-grand docs/images/decals.jpg
for template in modern industrial sci-fi street; do
  scripts/decal-sheet.sh out "$template" "docs/images/$template.jpg" "$template-atlas"
done

# No sample uses lived-in.
"$grime" bake rooms/meshes/crypt.glb --template lived-in --quiet --out "$scratch/plain"
scripts/decal-sheet.sh "$scratch/plain" lived-in docs/images/lived-in.jpg lived-in-atlas
