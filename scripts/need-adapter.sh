#!/usr/bin/env bash
# Makes sure that wgpu will find an adapter: a GPU's Vulkan driver, or else Mesa's software one.
set -euo pipefail
# macOS always has Metal, and Windows has a software adapter for Direct3D 12.
[ "$(uname)" = Linux ] || exit 0

exists() { compgen -G "$1" >/dev/null; }
has_loader() { PATH="$PATH:/sbin:/usr/sbin" ldconfig -p | grep 'libvulkan\.so\.1' >/dev/null; }
has_software() { exists '/usr/share/vulkan/icd.d/lvp_icd*.json'; }
has_driver() { exists '/usr/share/vulkan/icd.d/*.json' || exists '/etc/vulkan/icd.d/*.json'; }
has_gpu() { exists '/dev/dri/renderD*' || exists '/dev/nvidia0'; }

if has_loader && { has_software || { has_gpu && has_driver; }; }; then
  exit 0
fi
exec "$(dirname "$0")/need.sh" '' mesa-vulkan-drivers libvulkan1
