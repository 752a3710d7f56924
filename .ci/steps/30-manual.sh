#!/usr/bin/env bash
# The sh blocks of today's manual work as written, and so do those of the released manuals.
set -euo pipefail
cd "$(dirname "$0")/../.."
export BEAMPLAN_HOME=$PWD/runtime/distribution/target/home

# Pages with the same examples are carried out once.
declare -A carried_out
for page in docs/*.md runtime/tests/compatibility/*/manual/*.md; do
  examples=$(sed -n '/^ *```sh *$/,/^ *``` *$/p' "$page")
  if [[ -n $examples && -z ${carried_out[$examples]:-} ]]; then
    echo "--- $page"
    .ci/run-doc "$page"
    carried_out[$examples]=yes
  fi
done
