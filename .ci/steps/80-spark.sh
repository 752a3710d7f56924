#!/usr/bin/env bash
# A study with a dropped-in optimizer on a real Spark cluster, which resumes a local study and loses
# a worker midway, must give the results of an unbroken local one. Its folder has an accent in its
# name, the workers run in the locale C, and the executors' Java in an Arabic one.
set -euo pipefail
export LC_ALL=C.UTF-8
cd "$(dirname "$0")/../.."
[ "${1:-}" = --built ] || mvn -B -q -Pspark,lint -DskipTests -pl runtime,runtime/spark -am package
. runtime/spark/src/test/cluster.sh

plugin=$root/runtime/spark/src/test/plugin
"${jvm}c" --release 17 -nowarn -d "$work/classes" \
  -cp "runtime/distribution/target/home/sdk/*" "$plugin/HeldClimber.java"
"${jvm%java}jar" --create --file "$BEAMPLAN_PLUGINS/held.jar" --manifest "$plugin/MANIFEST.MF" \
  -C "$work/classes" . -C "$plugin" component.xml

cd "$work"
mkdir gate
cp -r "$root/runtime/scenarios/europe200" études
cat >study.json <<END
{"formatVersion": 1, "scenario": "études", "optimizers": ["held", "fast"], "seeds": 8,
 "moves": 3000, "set": {"optimizer.held.gate": "$work/gate"}, "sweep": {"link.lossDb": [3, 5]}}
END
beamplan study study.json --out local >local.log 2>&1 || fail "the local study"
mkdir -p cluster/runs
cp local/manifest.json cluster
cp local/runs/00000[01].json cluster/runs

executor_options="-Duser.language=ar -Duser.country=AE" start_cluster
touch gate/hold
spark_submit study.json --out cluster
both_wait() { [ "$(find gate -name 'waiting-*' | wc -l)" = 2 ]; }
await "both executors' third run" both_wait
six_saved() { [ "$(find cluster/runs -name '*.json' | wc -l)" = 6 ]; }
await "the driver to save the first runs while the job goes on" six_saved
# From here on only the shipped copies are there to be read.
rm -r études "$BEAMPLAN_PLUGINS/held.jar"
pull_plug "${workers[0]}"
rm gate/hold
driver_ended() { ! kill -0 "$driver"; }
await "the study's end" driver_ended
wait "$driver" || fail "the study on Spark"

for log in master worker1 worker2 driver; do
  grep -q 'authentication enabled' $log.log || fail "$log ran without authentication"
done
grep -q '2 of 32 runs are saved; 30 to run' driver.log || fail "the study did not resume"
grep -q -E 'Starting task [0-9]+\.1 ' driver.log || fail "Spark did not retry the lost run"
cmp local/runs/000001.json cluster/runs/000001.json || fail "a saved run was done again"
[ "$(grep -c ',finished,' cluster/runs.csv)" = 32 ] || fail "runs are missing"
# All but the seconds: KPIs, scores, moves, convergence and plans.
timeless() { sed -E 's/"seconds":[^,}]*//g' "$1"/runs/*.json; }
cmp <(timeless local) <(timeless cluster) || fail "the runs differ from the local ones"
diff <(cut -d, -f1-11,13- local/runs.csv) <(cut -d, -f1-11,13- cluster/runs.csv) || fail "runs.csv differs"
diff local/tests.csv cluster/tests.csv || fail "tests.csv differs"
echo "Spark: 32 runs equal the local ones after a resume and the loss of a worker"
