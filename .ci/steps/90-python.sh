#!/usr/bin/env bash
# Lints and tests the Python package. It is installed outside the checkout, from a wheel and from a
# git URL, and each must give the command's SGM. So must the examples of docs/python.md.
set -euo pipefail
cd "$(dirname "$0")/../.."
. .ci/functions
root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/plugins"
jdk=$(find_jdk 17)
export BEAMPLAN_HOME=$root/runtime/distribution/target/home BEAMPLAN_PLUGINS=$work/plugins
export PYTHONDONTWRITEBYTECODE=1 MPLBACKEND=agg MPLCONFIGDIR=$work/matplotlib

# PYTHON_PREFIX may name an environment that already has these packages.
packages=(python=3.12 pip setuptools jpype1=1.7 numpy gymnasium pandas pandas-stubs
  matplotlib-base pytest ruff=0.16 mypy=1.20)
prefix=${PYTHON_PREFIX:-}
if [[ -z $prefix ]]; then
  prefix=${XDG_CACHE_HOME:-$HOME/.cache}/beamplan/python
  if [[ $(cat "$prefix/packages" 2>/dev/null) != "${packages[*]}" ]]; then
    command -v micromamba >/dev/null || fail "Install micromamba, or set PYTHON_PREFIX."
    rm -rf "$prefix"
    micromamba create -y -q -p "$prefix" --override-channels -c conda-forge "${packages[@]}"
    echo "${packages[*]}" >"$prefix/packages"
  fi
fi
if ! command -v octave-cli >/dev/null; then
  sudo=()
  [[ $(id -u) -eq 0 ]] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq --no-install-recommends octave >/dev/null
fi

(
  cd runtime/python
  "$prefix/bin/ruff" format --check --no-cache
  "$prefix/bin/ruff" check --no-cache
  "$prefix/bin/mypy" --cache-dir "$work/mypy"
)

# install_as NAME SOURCE makes the virtual environment $work/NAME.
install_as() {
  "$prefix/bin/python" -m venv --system-site-packages --without-pip "$work/$1"
  "$work/$1/bin/python" -m pip install -q --no-index --no-build-isolation --no-deps --ignore-installed "$2"
}

# The repository holds the files as they are now, committed or not. pip builds it with Maven.
mkdir "$work/repository"
tar -c --exclude=.git --exclude=target . | tar -x -C "$work/repository"
git -C "$work/repository" init -q
git -C "$work/repository" add -A
git -C "$work/repository" -c user.name=CI -c user.email=ci@localhost commit -q -m Snapshot
install_as from-git "git+file://$work/repository#subdirectory=runtime/python"

BEAMPLAN_BUILT=1 "$prefix/bin/python" -m pip wheel -q --no-index --no-build-isolation --no-deps \
  -w "$work" ./runtime/python
install_as from-wheel "$work"/beamplan-*.whl

cd "$work"
sgm=$(sh "$BEAMPLAN_HOME/beamplan" optimize europe200 --slot 19:00 --moves 100000 --seed 1 --threads 1 --json |
  "$prefix/bin/python" -c 'import json, sys; print(json.load(sys.stdin)["kpis"]["sgm"])')

# Each installation runs on a JRE that has no compiler and no vector module, with an empty PATH.
"$jdk/bin/jlink" --add-modules java.se,jdk.unsupported --output jre
for name in from-git from-wheel; do
  found=$(JAVA_HOME=$work/jre PATH=/nowhere "$name/bin/python" -c '
import beamplan, sys
assert beamplan.__file__.startswith(sys.prefix), beamplan.__file__
print(beamplan.open("europe200").optimize(slot="19:00", moves=100_000, seed=1, threads=1).kpis["sgm"])')
  [[ $found == "$sgm" ]] || fail "The package $name gives the SGM $found, but the command $sgm."
done

from-wheel/bin/python -m pytest -q -p no:cacheprovider "$root/runtime/python/tests"

# examples LANGUAGE PAGE prints the page's blocks in that language.
examples() {
  awk -v fence="\`\`\`$1" '/^```/ { inside = 0 } { print inside ? $0 : "" } $0 == fence { inside = 1 }' "$2"
}
for page in "$root"/docs/python.md "$root"/runtime/tests/compatibility/*/manual/python.md; do
  rm -rf plan.png results
  examples python "$page" >page.py
  from-wheel/bin/python page.py | tee page.log
  [[ $(head -n 1 page.log) == "$sgm "* && -s plan.png && -s results/report.html ]] ||
    fail "The Python examples of $page did not give the command's SGM, the plot and the report."
  examples matlab "$page" >page.m
  found=$(JAVA_HOME=$jdk octave-cli --quiet --norc --no-history page.m)
  [[ $found == "$(LC_ALL=C printf 'SGM %.15f' "$sgm")" ]] || fail "Octave printed '$found', but the SGM is $sgm."
done
echo "The command, both installations and Octave give the SGM $sgm"
