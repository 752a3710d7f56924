#!/usr/bin/env bash
# In a copy of the sources: a change inside a method passes bnd's baseline check, and a breaking
# change to the contract tests, the library or the API fails it.
set -euo pipefail
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
tar -c --exclude=target --exclude=.git --exclude=./plugins . | tar -x -C "$scratch"
cd "$scratch"

verify() {
  mvn -B -q -Dmaven.test.skip=true -pl "bundles/$1" -am verify >log 2>&1
}

# change BUNDLE CLASS SED_SCRIPT
change() {
  file=$(find "bundles/$1/src/main/java" -name "$2.java")
  cp "$file" before
  sed -i "$3" "$file"
  ! cmp -s before "$file" || { echo "$3 no longer changes $file" >&2; exit 1; }
}

expect_refusal() {
  if verify "$1" || ! grep -q 'Baseline problems detected' log; then
    cat log
    echo "The baseline check let a breaking change to $1 pass" >&2
    exit 1
  fi
  grep "^.ERROR. \*" log
}

change api Problem 's/": "/" - "/'
verify contract || { cat log; exit 1; }

# bnd lets a class gain an abstract method, so a test refuses that. The other tests would not compile.
change contract OptimizerContract 's/^}/  protected abstract void newDuty();\n}/'
find bundles/contract/src/test -name '*.java' ! -name ReleasedDutiesTest.java -delete
if mvn -B -q -Dtest=ReleasedDutiesTest -Dsurefire.failIfNoSpecifiedTests=false -pl bundles/contract -am package >log 2>&1 ||
  ! grep 'has other abstract methods.*newDuty' log; then
  cat log
  echo "A released contract could gain an abstract method" >&2
  exit 1
fi
cp before "$file"

change contract OptimizerContract 's/protected boolean mayRefuse/private boolean mayRefuse/'
expect_refusal contract

change run Command 's/^}/  void newDuty();\n}/'
expect_refusal run

change api Optimizer 's/^}/  void newDuty();\n}/'
expect_refusal api
