#!/usr/bin/env bash
# Usage: window-picture.sh GRIME PICTURE
# Photographs the viewer's window on a virtual display, with a surface of the courtyard picked.
set -euo pipefail
cd "$(dirname "$0")/.."
scripts/need-display.sh
scratch=$(mktemp -d)
trap 'jobs -p | xargs -r kill; rm -rf "$scratch"' EXIT

# Usage: await FILE
await() {
  for _ in {1..1200}; do
    [ ! -s "$1" ] || return 0
    sleep 0.1
  done
  echo "error: the window did not draw" >&2
  exit 1
}

# Usage: act FRAMES [XDOTOOL-COMMAND...]
act() {
  [ $# = 1 ] || xdotool "${@:2}"
  for _ in $(seq "$1"); do
    rm -f "$GRIME_PANEL_LISTING"
    await "$GRIME_PANEL_LISTING"
  done
}

Xvfb -displayfd 1 -nolisten tcp -screen 0 1280x720x24 >"$scratch/display" &
await "$scratch/display"
DISPLAY=:$(cat "$scratch/display")
export DISPLAY GRIME_PANEL_LISTING=$scratch/listing WINIT_X11_SCALE_FACTOR=1
env -u WAYLAND_DISPLAY "$1" view rooms/courtyard.json --quiet &
act 1
act 1 search --name grime windowfocus --sync
until grep -q ' court$' "$GRIME_PANEL_LISTING"; do
  act 2 key c
done
read -ra box < <(grep 'before and after' "$GRIME_PANEL_LISTING")
for place in "${box[0]} ${box[1]}" "760 330"; do
  act 2 mousemove "${place% *}" "${place#* }"
  act 2 click 1
done
act 16
import -window root -strip -sampling-factor 4:4:4 -quality 86 "$2"
