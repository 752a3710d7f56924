package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell with piped input. */
@Tag("slow")
class ShellTest {
  @TempDir Path directory;

  @Test
  void aCommandPrintsWhatItDoesOneShotAndNothingElse() {
    Beamplan beamplan = new Beamplan(directory);
    String once = beamplan.run("evaluate", "europe200").succeeded().printed("SGM").out();
    Outcome outcome =
        beamplan
            .shell("evaluate europe200", "# a comment", "", "beamplan:evaluate \\", " europe200")
            .succeeded();
    assertEquals(once + once, outcome.out());
    assertEquals("", outcome.err());
  }

  @Test
  void argumentsArriveAsTyped() {
    List<String> words =
        List.of(
            "19:00", "007", "1.50", "1e3", "a,b", "key=value", "null", "true", "*", "@file", "é!");
    Stream<String> lines = words.stream().map(word -> "evaluate tiny --slot " + word);
    Outcome outcome =
        new Beamplan(directory)
            .shell(
                Stream.concat(lines, Stream.of("evaluate tiny --slot 'a $b; [c]\\d'"))
                    .toArray(String[]::new));
    words.forEach(word -> outcome.refused("slot '" + word + "'"));
    outcome.refused("slot 'a $b; [c]\\d'");
  }

  @Test
  void goesOnAfterFailuresAndExitsWithTheFirstStatus() {
    new Beamplan(directory)
        .shell(
            "evalutae tiny",
            "evaluate absent.json && echo wrong",
            "evaluate absent.json || echo recovered",
            "headers a b",
            "evaluate tiny --slot $unset",
            "echo )",
            "help",
            "help optimize")
        .refused("did you mean 'evaluate'", "help headers", "is not set", "unexpected token")
        .printed("recovered", "compare", "Ctrl-D", "--optimizer");
  }

  @Test
  void exitEndsTheScript() {
    Outcome outcome =
        new Beamplan(directory).shell("echo before; exit 7; echo after", "echo after");
    assertEquals(new Outcome(7, "before\n", ""), outcome);
  }

  @Test
  void pathsFollowCdAndBackgroundJobsFinish() throws IOException {
    Path inner = Files.createDirectory(directory.resolve("an inner folder"));
    new Beamplan(directory)
        .shell(
            "cd 'an inner folder'",
            "evaluate tiny --json > kpis.json",
            "cat kpis.json | grep jainIndex",
            "optimize tiny --optimizer paper-sa --moves 2000 --out later &")
        .succeeded()
        .printed("jainIndex");
    assertTrue(Files.exists(inner.resolve("later/plan.json")));
  }

  @Test
  void gogoManagesBundlesAndTheShellTellsWhatWent() throws IOException {
    bundle("my one.jar", "1.0.0");
    bundle("my two.jar", "2.0.0");
    Outcome outcome =
        new Beamplan(directory)
            .shell(
                "install 'my one.jar'",
                "start sample",
                "update sample 'my two.jar'",
                "lb -s sample",
                "stop org.beamplan.optimizer.greedy",
                "start org.beamplan.optimizer.greedy")
            .succeeded()
            .printed("Bundle ID");
    assertTrue(outcome.out().matches("(?s).*Active.*sample \\(2.0.0\\).*"), outcome::toString);
    assertTrue(
        outcome.err().matches("(?s)Removed[^\n]*greedy.*Added[^\n]*greedy.*"), outcome::toString);
  }

  @Test
  void aBundleThatGogoCannotInstallFailsTheScript() throws IOException {
    Files.writeString(directory.resolve("broken.jar"), "not a jar");
    new Beamplan(directory).shell("install broken.jar").failed(1, "install:");
  }

  private void bundle(String file, String version) throws IOException {
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.putValue("Bundle-ManifestVersion", "2");
    headers.putValue("Bundle-SymbolicName", "sample");
    headers.putValue("Bundle-Version", version);
    new JarOutputStream(Files.newOutputStream(directory.resolve(file)), manifest).close();
  }

  @Test
  void aFailureInsideABlockFailsTheStatement() throws IOException {
    Files.writeString(directory.resolve("failing.gosh"), "evaluate absent\necho went on\n");
    Outcome outcome =
        new Beamplan(directory)
            .shell(
                "each [absent tiny] { validate $it > out } && echo wrong",
                "source failing.gosh && echo wrong",
                "f = { evaluate absent }; f && echo wrong",
                "each [a] { evaluate absent || echo recovered } && echo loop",
                "if { validate tiny > out } { echo yes } { echo wrong }",
                "if { evaluate absent } { echo wrong } { echo no } && echo after",
                "if { $unset } { echo wrong }");

    assertEquals("went on\nrecovered\nloop\nyes\nno\nafter\n", outcome.refused("absent").out());
  }

  @Test
  void listsKeepTheirWordsAndPipesTheirUsualOptions() {
    Outcome outcome =
        new Beamplan(directory)
            .shell(
                "each [00 1.50 1e3 null 7] { echo $it } > words",
                "cat words",
                "cat words | head -1",
                "cat words | tail -1",
                "plugins | head -1",
                "refresh",
                "echo end");

    assertEquals(new Outcome(0, "00\n1.50\n1e3\nnull\n7\n00\n7\nantenna\nend\n", ""), outcome);
  }

  @Test
  void theShellDoesNotRemoveWhatItRunsOn() {
    Outcome outcome =
        new Beamplan(directory)
            .shell(
                "refresh org.beamplan.api",
                "stop org.beamplan.shell",
                "update org.beamplan.engine",
                "refresh org.beamplan.optimizer.greedy && plugins optimizer greedy");

    outcome
        .refused("refresh: the shell itself runs on org.beamplan.api", "stop: the", "update: the")
        .printed("greedy");
  }
}
