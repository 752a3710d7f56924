# shellcheck shell=bash
# Functions for a standalone Spark cluster on 127.0.0.1, with authentication on. Source this file
# from the checkout's root. It makes the scratch folder $work; that and every process that it
# started go when the script exits.

root=$PWD
SPARK_HOME=$("$root/runtime/spark/src/test/spark-home")
work=$(mktemp -d)
jvm=${JAVA_HOME:+$JAVA_HOME/bin/}java
started=()

export SPARK_HOME SPARK_SCALA_VERSION=2.13
export SPARK_CONF_DIR=$work/conf SPARK_LOCAL_DIRS=$work/local
export SPARK_LOCAL_IP=127.0.0.1 SPARK_LOCAL_HOSTNAME=127.0.0.1 SPARK_DAEMON_MEMORY=512m
export SPARK_DAEMON_JAVA_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
export BEAMPLAN_HOME=$root BEAMPLAN_PLUGINS=$work/plugins
mkdir "$SPARK_CONF_DIR" "$SPARK_LOCAL_DIRS" "$BEAMPLAN_PLUGINS"

beamplan() {
  sh "$root/runtime/distribution/target/home/beamplan" "$@"
}

fail() {
  tail -n 30 "$work"/*.log >&2 || true
  echo "FAILED: $1" >&2
  exit 1
}

# Kills a process that this script started, and its children, as a power cut would.
pull_plug() {
  local children
  # Stopped first, or a worker could start another executor meanwhile.
  kill -STOP "$1" 2>/dev/null || return 0
  children=$(cat /proc/"$1"/task/*/children 2>/dev/null || pgrep -P "$1" || true)
  # shellcheck disable=SC2086
  kill -KILL "$1" $children 2>/dev/null || true
  wait "$1" 2>/dev/null || true
}

clean_up() {
  local pid
  # Only jobs that still run, since the id of one that has ended may be another process's by now.
  for pid in $(jobs -rp); do
    pull_plug "$pid"
  done
  rm -rf "$work"
}
trap clean_up EXIT
trap 'exit 130' INT TERM HUP

# await WHAT COMMAND...: waits until the command succeeds. Only a hang takes five minutes.
await() {
  local what=$1 end=$((SECONDS + 300))
  shift
  until "$@" 2>/dev/null; do
    ((SECONDS < end)) || fail "timed out waiting for $what"
    kill -0 "${started[-1]}" 2>/dev/null || "$@" || fail "the process ended before $what"
    sleep 0.2
  done
}

# in_background LOG COMMAND...: starts a program. Spark's scripts replace themselves with the JVM.
in_background() {
  local log=$1
  shift
  "$@" >"$work/$log.log" 2>&1 </dev/null &
  started+=($!)
}

# Starts a master and two workers of one core each, and sets $master and $workers. The executors
# get the JVM options in $executor_options.
start_cluster() {
  cat >"$SPARK_CONF_DIR/spark-defaults.conf" <<END
spark.authenticate true
spark.authenticate.secret $(od -An -N24 -tx1 /dev/urandom | tr -d ' \n')
spark.network.crypto.enabled true
spark.master.rest.enabled false
spark.ui.enabled false
spark.driver.host 127.0.0.1
spark.driver.bindAddress 127.0.0.1
spark.driver.memory 768m
spark.executor.memory 768m
spark.driver.extraJavaOptions -Djava.io.tmpdir=$SPARK_LOCAL_DIRS
spark.executor.extraJavaOptions -Djava.io.tmpdir=$SPARK_LOCAL_DIRS ${executor_options:-}
spark.cores.max 2
spark.scheduler.minRegisteredResourcesRatio 1
spark.scheduler.maxRegisteredResourcesWaitingTime 240s
spark.worker.timeout 300
spark.network.timeout 300s
END
  in_background master "$SPARK_HOME/bin/spark-class" org.apache.spark.deploy.master.Master \
    --host 127.0.0.1 --port 0 --webui-port 0
  await "the master's start" grep -q 'New state: ALIVE' "$work/master.log"
  master=$(grep -o -m 1 'spark://127.0.0.1:[0-9]*' "$work/master.log")
  workers=()
  local name
  for name in worker1 worker2; do
    # In the locale C, as under most service managers.
    in_background $name env LC_ALL=C "$SPARK_HOME/bin/spark-class" \
      org.apache.spark.deploy.worker.Worker --host 127.0.0.1 --webui-port 0 \
      --cores 1 --memory 1g --work-dir "$work/$name" "$master"
    workers+=("${started[-1]}")
  done
  for name in worker1 worker2; do
    await "$name's start" grep -q 'Successfully registered with master' "$work/$name.log"
  done
}

# spark_submit STUDY_ARGUMENTS...: starts a study in the background, and sets $driver.
spark_submit() {
  in_background driver "$SPARK_HOME/bin/spark-submit" --master "$master" \
    "$root/runtime/spark/target/beamplan-spark.jar" "$@"
  driver=${started[-1]}
}
