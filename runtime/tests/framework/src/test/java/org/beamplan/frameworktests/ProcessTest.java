package org.beamplan.frameworktests;

import static org.beamplan.frameworktests.Felix.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dropped plug-ins in a process of their own, which some of them try to end. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class ProcessTest {
  private static final String[] SEARCH = {
    "optimize", "tiny", "--optimizer", "mine", "--moves", "10", "--json"
  };

  @TempDir private Path scratch;
  private Process process;

  @AfterEach
  void endTheProcess() {
    process.destroyForcibly();
  }

  private void drop(String file, TestJar jar) throws Exception {
    Path path = scratch.resolve(file);
    Files.createDirectories(path.getParent());
    Files.write(path, jar.bytes());
  }

  private void dropOptimizer(String statements) throws Exception {
    String source =
        Sample.OPTIMIZER
            .doing("mine", statements)
            .replace(
                "public String id()",
                "static final List<Object> KEPT = new LinkedList<>(); public String id()");
    drop("watched/mine.jar", new TestJar("test.mine").source(source));
  }

  private void start(String input, String... words) throws IOException {
    List<String> command =
        new ArrayList<>(List.of("sh", Felix.HOME.resolve("beamplan").toString()));
    command.addAll(List.of(words));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectInput(Files.writeString(scratch.resolve("in"), input).toFile())
            .redirectOutput(scratch.resolve("out").toFile())
            .redirectError(scratch.resolve("err").toFile());
    builder.environment().put("BEAMPLAN_PLUGINS", scratch.resolve("watched").toString());
    builder
        .environment()
        .put("BEAMPLAN_OPTS", "-Xmx64m -XX:TieredStopAtLevel=1 -D" + Felix.TIME_LIMIT + "=600");
    builder.environment().put("TMPDIR", scratch.toString());
    builder.environment().putIfAbsent("JAVA_HOME", System.getProperty("java.home"));
    process = builder.start();
  }

  private Felix.Outcome run(String input, String... words) throws Exception {
    start(input, words);
    return new Felix.Outcome(
        process.waitFor(),
        Files.readString(scratch.resolve("out")),
        Files.readString(scratch.resolve("err")));
  }

  private static void assertFailed(Felix.Outcome outcome, String... words) {
    assertEquals(1, outcome.status(), outcome::toString);
    assertContains(outcome.err(), words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "System.exit(0);",
        "Runtime.getRuntime().exit(0);",
        "java.util.concurrent.CompletableFuture.runAsync(() -> System.exit(0)).join();"
      })
  void anExitIsNamedAndFails(String exit) throws Exception {
    dropOptimizer(exit + "return null;");

    assertFailed(run("", SEARCH), "test.mine.Themine", "ended the process");
  }

  @Test
  void anExitDuringActivationEndsTheShellWithAFailure() throws Exception {
    drop("watched/mine.jar", new TestJar("test.mine").activator("System.exit(0);", ""));

    assertFailed(run("evaluate tiny\n", "shell"), "test.mine.Activator.start");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "while (true) { KEPT.add(new byte[100]); }",
        "while (true) { try { KEPT.add(new byte[100]); } catch (OutOfMemoryError ignored) {} }"
      })
  void aFullHeapFails(String filling) throws Exception {
    dropOptimizer(filling);

    assertFailed(run("", SEARCH), "emory");
  }

  @Test
  void theFolderOfACommandMayComeBeforeOrAfterItsName() throws Exception {
    drop("extra/mine.jar", SampleCommand.printing("mine", "call.arguments()"));

    assertEquals(new Felix.Outcome(0, "[a]\n", ""), run("", "--plugins", "extra", "mine", "a"));
    assertEquals(new Felix.Outcome(0, "[b]\n", ""), run("", "mine", "b", "--plugins=extra"));
  }

  @Test
  void theShellRunsCommandsThatAreDroppedLater() throws Exception {
    drop("extra/mine.jar", SampleCommand.printing("mine", "call.arguments()"));

    Felix.Outcome outcome =
        run(
            "mine early\nmine 007 --plugins extra\nmine a | beamplan:mine b\nmine || echo refused\n",
            "shell");

    assertEquals("[007]\n[b]\nrefused\n", outcome.out(), outcome::toString);
    assertContains(outcome.err(), "unknown command 'mine'", "Added command 'mine' (mine.jar)");
  }
}
