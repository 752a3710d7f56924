#!/usr/bin/env bash
# Checks the format and lint of the report's JavaScript and CSS; with --write it mends what it can.
# Only this step needs Node.js.
set -euo pipefail
cd "$(dirname "$0")/../../bundles/tools/report"
command -v npx >/dev/null || { echo "error: this check needs Node.js and its npx" >&2; exit 1; }
npx --yes @biomejs/biome@2.6.9 check --error-on-warnings "$@"
