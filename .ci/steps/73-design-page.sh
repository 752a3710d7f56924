#!/usr/bin/env bash
# The examples of docs/design.md work as written.
set -euo pipefail
cd "$(dirname "$0")/../.."
.ci/run-doc docs/design.md
