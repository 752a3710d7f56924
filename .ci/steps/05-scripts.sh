#!/usr/bin/env bash
# Lints the launchers and the scripts of CI.
set -euo pipefail
shellcheck --external-sources --severity=warning beamplan runtime/benchmarks/run \
  runtime/distribution/{source-digest,src/home/beamplan} \
  cnf/baseline/renew runtime/spark/src/test/spark-home runtime/tests/compatibility/{save,save-examples,build-scaffolds} \
  .ci/{run,run-doc,count-tests} .ci/steps/*.sh
