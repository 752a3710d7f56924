#!/usr/bin/env bash
# The main job on a day of traffic as operators have it: from one list to 24 plans and a report, in a
# heap of 2 GiB, with each beam's demand as listed, no beam starved, and no more terminals cut off than
# under the conventional plan.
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

# Each result has the KPIs of its plan, and then those of the conventional plan.
awk -F '"' '
  $2 == "slot" { slot = $4 }
  /"kpis": / { section = "plan" }
  /"conventionalKpis": / { section = "conventional" }
  match($0, /"cutOffTerminals": [0-9.]+/) { count[slot, section] = substr($0, RSTART + 19, RLENGTH - 19) + 0; slots[slot] }
  END {
    for (slot in slots) {
      if (!((slot, "plan") in count && (slot, "conventional") in count)) continue
      checked++
      planned += count[slot, "plan"]; fixed += count[slot, "conventional"]
      if (count[slot, "plan"] <= count[slot, "conventional"]) continue
      print "error: the plan for " slot " cuts off " count[slot, "plan"] " terminals, but the conventional one " \
        count[slot, "conventional"] >"/dev/stderr"
      failed = 1
    }
    print "In " checked " slots the plans cut off " planned " terminals, and the conventional plan " fixed
    exit failed || checked != 24
  }
' "$work/out/comparison.json"
