#!/usr/bin/env bash
# The example of docs/library.md works as written.
set -euo pipefail
cd "$(dirname "$0")/../.."
BEAMPLAN_HOME=$PWD/runtime/distribution/target/home .ci/run-doc docs/library.md
