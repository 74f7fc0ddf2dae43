#!/usr/bin/env bash
# Makes the manual's pictures of Godot and Blender from what run.sh left.
set -euo pipefail
cd "$(dirname "$0")/../.."
scripts/need.sh montage imagemagick
for engine in godot blender; do
  montage target/engines/chamber-{overlay-*,baked}-prepared."$engine".corner.png -tile 2x -geometry +3+3 \
    -background '#14120f' -strip -quality 84 "docs/images/$engine.jpg"
done
