package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LauncherTest {
  @TempDir Path directory;

  @Test
  void startsWithoutWarningsAndLeavesNoCache() throws IOException {
    Beamplan beamplan = new Beamplan(directory);
    Outcome outcome = beamplan.run("--version").succeeded();
    assertTrue(outcome.out().matches("Beamplan \\d+\\.\\d+\\.\\d+\\R"), outcome::toString);
    assertEquals("", outcome.err());
    assertEquals(List.of(), caches(beamplan));
  }

  @Test
  void sweepsTheCacheOfAKilledProcessButNotOfALiveOne() throws IOException {
    Beamplan beamplan = new Beamplan(directory);
    try (Running alive = beamplan.start("shell").type("version\n").await("Beamplan")) {
      List<Path> live = caches(beamplan);
      beamplan.start("shell").type("version\n").await("Beamplan").close();
      assertEquals(2, caches(beamplan).size());
      for (Path cache : caches(beamplan)) {
        Files.setLastModifiedTime(cache, FileTime.fromMillis(0));
      }
      beamplan.run("--version").succeeded();
      assertEquals(live, caches(beamplan));
      alive.signal("TERM").outcome();
      assertEquals(List.of(), caches(beamplan));
    }
  }

  @Test
  void takesTheUsersJvmOptionsAndNonAsciiNamesInTheCLocale() {
    // printf makes the bytes, so that the test's own locale does not matter.
    String script =
        "name=$(printf 'Z\\303\\274rich.json'); echo '{' >\"$name\"; \"$0\" evaluate \"$name\";"
            + " status=$?; rm \"$name\"; exit $status";
    Outcome outcome =
        new Beamplan(directory)
            .with("LC_ALL", "C")
            .with("BEAMPLAN_OPTS", "-XX:+UseSerialGC -Xmx200m")
            .startProgram(List.of("sh", "-c", script, Beamplan.HOME.resolve("beamplan").toString()))
            .finish();
    outcome.refused("Zürich.json", "line");
  }

  @Test
  void saysThatItNeedsJava() {
    new Beamplan(directory).with("JAVA_HOME", "/no/such").run("help").failed(1, "JAVA_HOME");
  }

  private static List<Path> caches(Beamplan beamplan) throws IOException {
    try (Stream<Path> caches = Files.list(beamplan.temporaryFolder())) {
      return caches.toList();
    }
  }

  @Test
  void writesIntoTheRealFolderWhateverTheLocale() {
    // Without the script, Java keeps the locale C, in which it cannot decode the folder's name.
    String script =
        """
      set -e; name=$(printf '\\303\\251tudes'); mkdir -p "in/$name"; trap 'cd ../..; rm -r in' EXIT; cd "in/$name"
      LC_ALL= LC_CTYPE= LANG=xx_XX.UTF-8 "$0/beamplan" evaluate tiny --out one
      LC_ALL=C "$JAVA_HOME/bin/java" -jar "$0/lib/org.beamplan.launcher.jar" evaluate tiny --out two
      test -f one/result.json; test -f two/result.json; test "$(ls ..)" = "$name"
      """;

    new Beamplan(directory)
        .startProgram(List.of("sh", "-c", script, Beamplan.HOME.toString()))
        .finish()
        .succeeded();
  }

  @Test
  void takesACollectorFromAFileAndAnArabicLocale() throws IOException {
    Files.writeString(
        directory.resolve("options"), "-XX:+UseSerialGC -Duser.language=ar -Duser.country=AE");

    new Beamplan(directory)
        .with("BEAMPLAN_OPTS", "@options")
        .run("evaluate", "tiny")
        .succeeded()
        .printed("SGM", "0.");
  }

  @Test
  void namesATemporaryFolderThatCannotBeWrittenTo() {
    Beamplan beamplan = new Beamplan(directory);
    String launcher = Beamplan.HOME.resolve("beamplan").toString();

    Outcome outcome =
        beamplan
            .startProgram(List.of("sh", "-c", "ulimit -f 0; exec \"$0\" help", launcher))
            .finish();

    outcome.failed(1, beamplan.temporaryFolder().toString(), "set TMPDIR");
  }
}
