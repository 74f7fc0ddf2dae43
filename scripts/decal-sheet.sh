#!/usr/bin/env bash
# Draws a baked template's atlas over grey stone, lit from the top left, with each slot's name.
set -euo pipefail

if [[ $# -lt 3 || $# -gt 4 ]]; then
    echo "usage: $0 OUT_DIR TEMPLATE OUTPUT [SHEET]" >&2
    exit 2
fi
textures="$1/textures/$2"
output="$3"
sheet="${4:-northern-atlas}"
font=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
stone='rgb(18%,18%,18%)' # in linear light

for picture in atlas.png atlas-normal.png; do
    if [[ ! -f "$textures/$picture" ]]; then
        echo "$0: there is no $textures/$picture; run 'grime bake' first" >&2
        exit 1
    fi
done

if ! command -v montage >/dev/null || [[ ! -f "$font" ]]; then
    as_root=()
    [[ $EUID -eq 0 ]] || as_root=(sudo)
    if ! { "${as_root[@]}" apt-get update && "${as_root[@]}" apt-get install -y imagemagick fonts-dejavu-core; }; then
        echo "$0: install ImageMagick and DejaVu Sans ($font)" >&2
        exit 1
    fi
fi

names="$(cargo run --quiet --locked --manifest-path "$(dirname "$0")/../Cargo.toml" \
    -p grime-paint --example decal -- --slots "$sheet")"

grid="$(awk 'END { print int(sqrt(NR)) }' <<<"$names")"

scratch="$(mktemp -d)"
trap 'rm -rf "$scratch"' EXIT

# Half the light that each texel receives: 0.5 where it is flat. It is linear in the normal's bytes.
light='-0.53 0.49 0.65'
convert "$textures/atlas-normal.png" -alpha off -set colorspace RGB \
    -color-matrix "6x3: $light 0 0 -0.13  $light 0 0 -0.13  $light 0 0 -0.13" "$scratch/light.miff"
convert "$textures/atlas.png" -alpha off -colorspace RGB "$scratch/light.miff" \
    -compose Multiply -composite -evaluate Multiply 2 -depth 16 -alpha off "$scratch/lit.miff"
convert "$scratch/lit.miff" \( "$textures/atlas.png" -alpha extract -set colorspace RGB \) \
    -compose CopyOpacity -composite -compose Over -background "$stone" -alpha remove -alpha off \
    -set colorspace RGB -colorspace sRGB -crop "${grid}x$grid@" +repage +adjoin "$scratch/%d.miff"

slots=()
slot=0
while read -r name; do
    slots+=(-label "$name" "$scratch/$slot.miff")
    slot=$((slot + 1))
done <<<"$names"

montage -font "$font" -pointsize 13 -fill '#e8e4dc' -background '#262422' "${slots[@]}" \
    -tile "${grid}x$grid" -geometry 160x160+2+2 -depth 8 -strip -quality 80 "$output"
