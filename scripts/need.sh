#!/usr/bin/env bash
# Usage: need.sh COMMAND PACKAGE...
# Installs the Debian packages unless COMMAND is on the PATH. An empty COMMAND always installs.
set -euo pipefail
wanted=$1
shift
if [ -n "$wanted" ] && type -P "$wanted" >/dev/null; then
  exit 0
fi

as_root=(env DEBIAN_FRONTEND=noninteractive)
[ "$(id -u)" = 0 ] || as_root=(sudo --non-interactive "${as_root[@]}")
if type -P apt-get >/dev/null &&
  "${as_root[@]}" apt-get update -qq &&
  "${as_root[@]}" apt-get install -qq -y --no-install-recommends "$@"; then
  exit 0
fi
echo "error: could not install $*" >&2
echo "On Debian or Ubuntu run: sudo apt-get install $*" >&2
echo "Elsewhere, install your system's equivalent." >&2
exit 1
