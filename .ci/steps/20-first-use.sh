#!/usr/bin/env bash
# In a copy of the sources that was never built, two commands start at once from another directory.
# One of them builds, both answer with nothing but their JSON, and a third does not build again.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/a checkout"
tar -c --exclude=target --exclude=.git --exclude=./plugins . | tar -x -C "$scratch/a checkout"
ln -s "a checkout/beamplan" "$scratch/beamplan"
cd "$scratch"

./beamplan evaluate europe200 --json >first.json 2>first.err &
first=$!
./beamplan evaluate europe200 --json >second.json 2>second.err || { cat ./*.err >&2; exit 1; }
wait "$first" || { cat first.err >&2; exit 1; }

set -x
[[ $(cat ./*.err | grep -c '^Building') -eq 1 ]]
for answer in first.json second.json; do
  [[ $(head -c 1 "$answer") == '{' ]]
  grep -q '"sgm"' "$answer"
done
./beamplan evaluate europe200 2>third.err
[[ ! -s third.err ]]
