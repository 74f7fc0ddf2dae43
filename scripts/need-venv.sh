#!/usr/bin/env bash
# Usage: need-venv.sh PYTHON FOLDER REQUIREMENTS
# Makes FOLDER a virtual environment that holds the requirements, unless it is one already.
set -euo pipefail
python=$1 folder=$2 requirements=$3
if cmp -s "$requirements" "$folder/requirements.txt" && "$folder/bin/python" -c ''; then
  exit 0
fi

"$python" -c 'import ensurepip' 2>/dev/null || "$(dirname "$0")/need.sh" '' "$(basename "$python")-venv"
"$python" -m venv --clear "$folder"
"$folder/bin/python" -m pip install --quiet --disable-pip-version-check --requirement "$requirements"
cp "$requirements" "$folder/requirements.txt"
