#!/usr/bin/env bash
# Builds a scaffold of every kind outside the checkout, and runs the command that its README gives.
set -euo pipefail
beamplan=$(cd "$(dirname "$0")/../.." && pwd)/beamplan
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# The kinds may be given as arguments.
(($#)) || set -- optimizer objective payload antenna amplifier modcod propagation weather traffic designer assigner kpi command application
for kind; do
  echo "Scaffold of kind $kind"
  project="$scratch/my $kind"
  "$beamplan" scaffold "$kind" 2nd-try "$project" >/dev/null
  cd "$project"
  unzip -p lib/org.beamplan.api-sources.jar org/beamplan/api/search/Payload.java >/dev/null
  unzip -p lib/org.beamplan.api-javadoc.jar org/beamplan/api/search/Payload.html >/dev/null
  mvn -q -B package

  if [[ $kind == application ]]; then
    read -ra words < <(sed -n 's/^    java //p' README.md)
    java "${words[@]}" tiny results | grep SGM
    [[ -s results/report.html ]]
    continue
  fi

  grep -Eq '^Tests run: [1-9][0-9]*, Failures: 0, Errors: 0, Skipped: 0' target/surefire-reports/*.txt
  read -ra words < <(sed -n 's/^    beamplan //p' README.md)
  [[ ${words[0]} != compare ]] || words+=(--moves 5000)
  "$beamplan" "${words[@]}" --json >answer.json
  case $kind in
    traffic) "$beamplan" evaluate region/scenario.json >/dev/null ;;
    kpi) grep -q '"2nd-try": [0-9]' answer.json ;;
    command)
      grep -q '"beams": 200' answer.json
      echo '2nd-try tiny --share 0.9' | "$beamplan" shell --plugins target | grep 'of 4 beams'
      # The project also builds on a machine that has no installation.
      mvn -q -B package "-Dbeamplan.installation=$scratch/none"
      ;;
    *) grep -q "\"plugin.$kind.2nd-try\"" answer.json ;; # The result names the bundles that made it.
  esac
done
