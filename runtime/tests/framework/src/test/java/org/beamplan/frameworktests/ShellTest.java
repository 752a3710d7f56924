package org.beamplan.frameworktests;

import static org.beamplan.frameworktests.Felix.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What a user of the launcher sees of all this. */
@DisabledOnOs(OS.WINDOWS)
class ShellTest {
  @TempDir private Path scratch;

  private ProcessBuilder beamplan(String... words) throws IOException {
    List<String> command = new ArrayList<>(List.of(Felix.HOME.resolve("beamplan").toString()));
    command.addAll(List.of(words));
    ProcessBuilder builder = new ProcessBuilder(command).directory(scratch.toFile());
    builder.environment().put("BEAMPLAN_PLUGINS", watched().toString());
    return builder.redirectErrorStream(true);
  }

  private Path watched() throws IOException {
    return Files.createDirectories(scratch.resolve("watched"));
  }

  private static String finish(Process process) throws Exception {
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }

  @Test
  void theShellSaysWhatGogoBringsAndTakes() throws Exception {
    Files.write(scratch.resolve("v1.jar"), Sample.OPTIMIZER.jar("mine", "v1").bytes());
    Files.write(scratch.resolve("v2.jar"), Sample.OPTIMIZER.jar("mine", "v2").bytes());
    Path script =
        Files.writeString(
            scratch.resolve("script"),
            """
            install v1.jar
            start test.mine
            plugins optimizer mine
            update test.mine v2.jar
            config optimizer.mine.gainDb=3
            stop test.mine
            plugins payload full
            """);
    String output = finish(beamplan("shell").redirectInput(script.toFile()).start());
    assertEquals(
        List.of("Added", "Replaced", "Removed"),
        output
            .lines()
            .filter(line -> line.contains(" optimizer 'mine' (bundle "))
            .map(line -> line.split(" ", 2)[0])
            .toList(),
        output);
  }

  @Test
  void oneCommandWarnsOfABadJarWithoutATraceAndGoesOn() throws Exception {
    String source =
        Sample.OPTIMIZER
            .doing("bad", "return null;")
            .replace(
                "public String id()",
                "public Thebad() { throw new Error(\"oops\"); } public String id()");
    Files.write(watched().resolve("bad.jar"), new TestJar("test.bad").source(source).bytes());
    Files.write(watched().resolve("mine.jar"), Sample.OPTIMIZER.jar("mine", "v1").bytes());
    String output =
        finish(beamplan("optimize", "tiny", "--optimizer", "mine", "--moves", "10").start());
    assertContains(output, "bad.jar: failed activation", "oops");
    assertFalse(output.contains("\tat "), output);
  }
}
