package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell on a pseudo-terminal, which util-linux's {@code script} provides. */
class TerminalTest {
  private static final String PROMPT = "beamplan> ";

  @TempDir Path directory;

  private Running open() {
    Beamplan beamplan =
        new Beamplan(directory)
            .with("HOME", directory.toString())
            .with("SHELL", "/bin/sh")
            .with("TERM", "xterm")
            .with("LAUNCHER", Beamplan.HOME.resolve("beamplan").toString());
    Outcome probe = beamplan.startProgram(List.of("sh", "-c", "script --version")).finish();
    assumeTrue(probe.out().contains("util-linux"), "util-linux's script is not installed");
    String command = "stty cols 200 rows 50; exec \"$LAUNCHER\" shell";
    return beamplan.startProgram(List.of("script", "-qec", command, "/dev/null")).await(PROMPT);
  }

  /** Types, and waits for the text and for a new prompt after it. */
  private static void converse(Running shell, String keys, String answer) {
    int mark = shell.out().length();
    shell.type(keys);
    Pattern expected = Pattern.compile(Pattern.quote(answer) + ".*" + PROMPT, Pattern.DOTALL);
    shell.await(answer, () -> expected.matcher(shell.out()).find(mark));
  }

  @Test
  void completesStopsASearchAndRemembers() {
    try (Running shell = open()) {
      shell.type("optimi\tti\t--optimiz\tpaper\t--time 1h --out best\r").await("best score");
      converse(shell, "\003", "SGM");
      assertTrue(Files.exists(directory.resolve("best/plan.json")), shell::out);
      converse(shell.type("nonsense").await("nonsense"), "\003", "");
      converse(shell, "evaluate tiny --slot noon\r", "unknown slot");
      shell.type("\004").outcome().succeeded();
    }
    try (Running shell = open()) {
      converse(shell, "\033OA\r", "unknown slot 'noon'");
      converse(shell, "history\r", "optimize tiny --optimizer paper-sa --time 1h");
      shell.type("exit\r").outcome().succeeded();
    }
  }
}
