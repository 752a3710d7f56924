#!/usr/bin/env bash
# The quality of the paper's annealer on the paper's problem: europe200 at 19:00, without the safeguards.
# Move budgets make it the same on any machine.
set -euo pipefail
cd "$(dirname "$0")/../.."

# kpi NAME ARGUMENTS...: the first value of that name in the result
kpi() {
  ./beamplan optimize europe200 --slot 19:00 --optimizer paper-sa --moves 1000000 \
    --set safeguards=false --json "${@:2}" |
    awk -F '[:,]' -v key="\"$1\"" '$1 ~ key && !seen++ { print $2 + 0 } END { exit !seen }'
}

# holds WHAT A OPERATOR B
holds() {
  echo "$1: $2 $3 $4"
  awk "BEGIN { exit !($2 $3 $4) }" || { echo "error: that does not hold" >&2; exit 1; }
}

for goal in full=0.880 bandwidth=0.855 power=0.690; do
  sgm=$(kpi sgm --payload "${goal%=*}")
  holds "SGM of ${goal%=*}" "$sgm" '>=' "${goal#*=}"
done

least=$(kpi unmetMbps --objective unmet)
for objective in sgm squared-error jain; do
  unmet=$(kpi unmetMbps --objective "$objective")
  holds "Unmet Mbit/s under unmet and $objective" "$least" '<' "$unmet"
done
