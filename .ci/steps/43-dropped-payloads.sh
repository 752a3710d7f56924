#!/usr/bin/env bash
# A dropped jar holds the manual's payload, that of 1.1.0's manual, and a copy of "digital". They work
# with only the public API, and the copy finds the same plan as the built-in payload.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

"$root/beamplan" scaffold payload pooled . >/dev/null
package=plugin/payload/internal
example() { awk '/^```/ { inside = /java/; next } inside' "$root/$1"; }
example docs/plugin-kinds.md >"src/main/java/$package/PooledPayload.java"
example runtime/tests/compatibility/1.1.0/manual/payloads.md | sed 's/Pooled/Released/; s/"pooled"/"released"/' \
  >"src/main/java/$package/ReleasedPayload.java"
for source in "$root"/bundles/models/payload/src/main/java/org/beamplan/payload/internal/Digital*.java; do
  sed 's/^package .*/package plugin.payload.internal;/; s/super("digital"/super("copy"/' "$source" \
    >"src/main/java/$package/${source##*/}"
done
sed 's/Pooled/Digital/g' "src/test/java/$package/PooledPayloadTest.java" >"src/test/java/$package/DigitalPayloadTest.java"
mvn -q -B package

for payload in digital copy pooled released; do
  "$root/beamplan" optimize europe200 --payload $payload --moves 20000 --threads 1 --plugins target --out $payload >/dev/null
  grep -q powerDb $payload/plan.json
done
grep -q '"plugin.payload.pooled"' copy/result.json
diff digital/plan.json <(sed 's/"copy"/"digital"/' copy/plan.json)
"$root/beamplan" evaluate europe200 --plan pooled/plan.json --plugins target
