#!/usr/bin/env bash
# A plain program runs against the unpacked archive with only lib/* on its class path: on Java 17 and
# 25, with and without the vector flag, and with a dropped plug-in. It must print only what it
# prints itself, end without System.exit, and find the SGM that the command finds.
set -euo pipefail
# shellcheck source=.ci/functions
. .ci/functions
archives=("$PWD"/runtime/distribution/target/beamplan-*.zip)
plugin=$PWD/runtime/tests/compatibility/1.0.0/built/plugins/optimizer-old.jar
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset BEAMPLAN_PLUGINS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
unzip -q "${archives[0]}" -d "My programs"
home=$(echo "$scratch/My programs"/beamplan-*)
cp "$plugin" "$home/plugins"

cat >Example.java <<'END'
import org.beamplan.run.*;

public class Example {
  public static void main(String[] arguments) {
    try (Beamplan beamplan = Beamplan.start()) {
      Result result = beamplan.open("europe200").optimize(Request.defaults().slot("19:00").moves(100_000).seed(1).threads(1));
      System.out.println(result.kpi("sgm"));
      Request dropped = Request.defaults().optimizer("old").moves(2000).seed(1).threads(1);
      System.out.println(beamplan.open("europe200").optimize(dropped).kpi("sgm"));
    }
  }
}
END
"$(find_jdk 17)/bin/javac" -cp "$home/lib/*" Example.java

# sgm ARGUMENTS...: the first SGM in the command's result
sgm() {
  "$home/beamplan" optimize europe200 --seed 1 --threads 1 --json "$@" |
    awk -F '[:, ]+' '$2 == "\"sgm\"" && !seen++ { print $3 } END { exit !seen }'
}
sgm --slot 19:00 --moves 100000 >expected
sgm --optimizer old --moves 2000 >>expected
cat expected

mkdir tmp
for version in 17 25; do
  for flag in -Dno.flag --add-modules=jdk.incubator.vector; do
    echo "Java $version with $flag"
    timeout 5m "$(find_jdk $version)/bin/java" "$flag" -Djava.io.tmpdir=tmp -cp "$home/lib/*:." Example >out 2>err ||
      fail "The program failed or did not end: $(cat err)"
    diff expected out
    # The JVM itself prints this one line for the flag.
    ! grep -v '^WARNING: Using incubator modules' err || fail "The library printed"
    [[ -z $(ls -A tmp) ]] || fail "The library left temporary files"
  done
done
