#!/usr/bin/env bash
# Unpacks the archive outside the checkout, in a path with spaces and behind symbolic links, and runs
# the main job there on Java 17 and 25, with neither Maven nor a compiler in reach.
set -euo pipefail
# shellcheck source=.ci/functions
. .ci/functions
archives=("$PWD"/runtime/distribution/target/beamplan-*.zip)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

mkdir "Programs, 100% Zürich" bin tools
unzip -q "${archives[0]}" -d "Programs, 100% Zürich"
ln -s "Programs, 100% Zürich"/beamplan-* "current version"
ln -s "../current version/beamplan" bin/beamplan
home="$scratch/current version"

for part in beamplan.cmd LICENSE README.md docs/install.md licenses/README.md schemas plugins; do
  [[ -e $home/$part ]] || fail "The archive lacks $part"
done
for jar in "$home"/sdk/doc/org.beamplan.{api,run,contract}-*-sources.jar "$home"/sdk/doc/*-javadoc.jar; do
  [[ -s $jar ]] || fail "The archive lacks $jar"
done
[[ -z $(ls -A "$home/plugins/") ]] || fail "The archive's plugins folder is not empty"
for jar in "$home"/{lib,bundles,bundles/console}/*.jar; do
  name=$(basename "$jar" .jar | sed 's/-[0-9].*//')
  [[ $name == org.beamplan.* ]] || grep -qF "\`$name\`" "$home/licenses/README.md" ||
    fail "licenses/README.md does not list $name"
done

# These are the only tools that the launcher and the shell may need.
for tool in sh dirname readlink; do
  ln -s "$(command -v "$tool")" tools/
done

# Runs the installation with a bare environment, and fails on any warning.
beamplan() {
  env -i PATH="$scratch/tools:$runtime/bin" BEAMPLAN_OPTS="${options:-}" "$scratch/bin/beamplan" "$@" 2>errors ||
    fail "beamplan $* failed: $(cat errors)"
  ! grep -iE 'warning|exception' errors || fail "beamplan $* warned"
}

for version in 17 25; do
  jdk=$(find_jdk $version)
  runtime=$scratch/java$version
  "$jdk/bin/jlink" --add-modules java.se,jdk.unsupported,jdk.incubator.vector --output "$runtime" >/dev/null
  [[ ! -e $runtime/bin/javac ]] || fail "The runtime has a compiler"
  mkdir "$scratch/work $version"
  cd "$scratch/work $version"
  echo "Java $version"

  beamplan compare europe200 --moves 20000 --threads 2 --out results | tee table
  for payload in conventional power bandwidth full; do
    [[ $(grep -cw "$payload" table) -ge 2 ]] || fail "The tables lack the payload $payload"
  done
  [[ -s results/report.html ]] || fail "There is no report"
  options=-Dbeamplan.vector=true beamplan optimize europe200 --moves 20000 --threads 2 --out best >/dev/null
  beamplan scaffold optimizer mine project >/dev/null
  [[ -s project/pom.xml ]] || fail "There is no scaffold"
  printf '%s\n' 'evaluate europe200 --plan best/plan.json' \
    'inspect requirement osgi.wiring.package org.beamplan.engine' | beamplan shell >session
  grep -q SGM session || fail "The shell did not evaluate the plan"
  grep -q 'osgi.wiring.package; jdk.incubator.vector' session || fail "The Vector API is off"
done

echo "Java 17 without the Vector API"
runtime=$scratch/scalar
"$(find_jdk 17)/bin/jlink" --add-modules java.se,jdk.unsupported --output "$runtime"
beamplan optimize europe200 --moves 20000 --threads 2 --out scalar >/dev/null
cmp best/plan.json scalar/plan.json
cmp best/plan.json "$scratch/work 17/best/plan.json"
