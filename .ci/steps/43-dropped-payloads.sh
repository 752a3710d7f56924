#!/usr/bin/env bash
# A dropped jar holds the example of docs/payloads.md and a copy of the payload "digital". Both pass
# the contract with only the public API, and the copy finds the same plan as the built-in payload.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

"$root/beamplan" scaffold payload pooled . >/dev/null
package=plugin/payload/internal
awk '/^```/ { inside = /java/; next } inside' "$root/docs/payloads.md" >"src/main/java/$package/PooledPayload.java"
for source in "$root"/bundles/models/payload/src/main/java/org/beamplan/payload/internal/Digital*.java; do
  sed 's/^package .*/package plugin.payload.internal;/; s/return "digital"/return "copy"/' "$source" \
    >"src/main/java/$package/${source##*/}"
done
sed 's/Pooled/Digital/g' "src/test/java/$package/PooledPayloadTest.java" >"src/test/java/$package/DigitalPayloadTest.java"
mvn -q -B package

for payload in digital copy pooled; do
  "$root/beamplan" optimize europe200 --payload $payload --moves 20000 --threads 1 --plugins target --out $payload >/dev/null
  grep -q powerDb $payload/plan.json
done
grep -q '"plugin.payload.pooled"' copy/result.json
diff digital/plan.json <(sed 's/"copy"/"digital"/' copy/plan.json)
"$root/beamplan" evaluate europe200 --plan pooled/plan.json --plugins target
