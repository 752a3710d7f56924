#!/usr/bin/env bash
# The main job on a day of traffic as operators have it: from one list to 24 plans and a report, in a
# heap of 2 GiB, with each beam's demand as listed and no beam starved.
set -euo pipefail
cd "$(dirname "$0")/../.."
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export LC_ALL=C
beamplan() { BEAMPLAN_OPTS="-Xmx2g -XX:+ExitOnOutOfMemoryError" sh runtime/distribution/target/home/beamplan "$@"; }

awk -v seed=1 -f .ci/traffic-day.awk >"$work/list.csv"
beamplan init "$work/day" --satellite 13E --terminal-list "$work/list.csv" 2>&1 | tee "$work/printed"
grep -q 'times the conventional capacity.*--load' "$work/printed"
beamplan schedule "$work/day" --out "$work/out" --moves 3000 --seed 1 --threads 1

plans=("$work"/out/plans/*.json)
[[ ${#plans[@]} -eq 24 ]] || { echo "error: there are ${#plans[@]} plans" >&2; exit 1; }
[[ -s $work/out/report.html ]] || { echo "error: there is no report" >&2; exit 1; }

# comparison.json has one line for each beam, below the line that names the slot.
awk -F, '
  function field(name,    rest) {
    rest = substr($0, index($0, "\"" name "\": ") + length(name) + 4)
    sub(/[,}].*/, "", rest); gsub(/"/, "", rest)
    return rest
  }
  function least(a, b) { return a < b ? a : b }
  function fail(words) { print "error: beam " key words >"/dev/stderr"; failed = 1 }
  NR == FNR { if (FNR > 1) listed[sprintf("%s at %02d:00", $2, $1)] += $5; next }
  /"slot": / { slot = field("slot") }
  /"beam": .*"conventionalMbps": / {
    key = field("beam") " at " slot
    asked = field("requestedMbps") + 0
    if ((asked - listed[key]) ^ 2 > 1e-8) fail(" asks for " asked " Mbit/s, but the list has " listed[key])
    if (field("offeredMbps") + 0 < least(asked, field("conventionalMbps") + 0) / 2) fail(" is starved")
    checked++
  }
  END {
    print checked " pairs of a beam and a slot were checked"
    exit failed || checked != 64 * 24
  }
' "$work/list.csv" "$work/out/comparison.json"
