#!/usr/bin/env bash
# Lints and type-checks the project's Python, and this folder's JavaScript. It installs no engine.
set -euo pipefail
cd "$(dirname "$0")"
project=$(cd ../.. && pwd)
venv=$project/target/venv/lint

../need-venv.sh python3 "$venv" lint-requirements.txt
"$venv/bin/ruff" check --no-cache --config pyproject.toml "$project"
"$venv/bin/ruff" format --no-cache --config pyproject.toml --check blender
"$venv/bin/mypy" --cache-dir "$venv/cache" blender

../need.sh npm npm
(cd ../interop && npm ci --silent)
../interop/node_modules/.bin/tsc
../interop/node_modules/.bin/eslint .
