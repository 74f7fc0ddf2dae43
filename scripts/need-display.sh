#!/usr/bin/env bash
# Installs what the window's tests need: a virtual X display, a way to click on it, and the libraries that winit loads.
set -euo pipefail
[ "$(uname)" = Linux ] || exit 0
need=$(dirname "$0")/need.sh
"$need" Xvfb xvfb
"$need" xdotool xdotool
libraries=$(PATH=$PATH:/sbin:/usr/sbin ldconfig -p)
for library in libxkbcommon-x11.so.0:libxkbcommon-x11-0 libXcursor.so.1:libxcursor1 libXi.so.6:libxi6; do
  [[ $libraries == *"${library%:*}"* ]] || "$need" "" "${library#*:}"
done
