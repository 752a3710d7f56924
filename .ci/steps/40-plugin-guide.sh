#!/usr/bin/env bash
# Carries out the plug-in guide: scaffold, build, drop, run, edit, drop again, see the change. Then the page
# on KPIs and commands.
set -euo pipefail
cd "$(dirname "$0")/../.."
.ci/run-doc docs/plugin-guide.md
.ci/run-doc docs/kpis-and-commands.md
