package org.beamplan.systemtests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The built installation's launcher, run in a directory of the test's own. */
final class Beamplan {
  static final Path ROOT = Path.of(System.getProperty("beamplan.root"));
  static final Path HOME = ROOT.resolve("runtime/distribution/target/home");

  /** A build that runs in the background ignores Ctrl-C, and its children would inherit that. */
  private static final List<String> HEEDING_CTRL_C = whereItWorks("env", "--default-signal=INT");

  private final Path directory;
  private final Map<String, String> environment = new HashMap<>();

  /** The directory also gets the process's temporary folder, {@link #temporaryFolder}. */
  Beamplan(Path directory) {
    this.directory = directory;
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("TMPDIR", temporaryFolder().toString());
    environment.put("BEAMPLAN_PLUGINS", "");
    // The JVM announces these on standard error.
    environment.put("JAVA_TOOL_OPTIONS", null);
    environment.put("JDK_JAVA_OPTIONS", null);
    environment.put("_JAVA_OPTIONS", null);
  }

  Path temporaryFolder() {
    return directory.resolve(".tmp");
  }

  /** Sets an environment variable, such as BEAMPLAN_OPTS, for all later calls; null unsets it. */
  Beamplan with(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  /** Runs one command to its end. */
  Outcome run(String... words) {
    try (Running running = start(words)) {
      return running.finish();
    }
  }

  /** Pipes these lines into the shell. */
  Outcome shell(String... lines) {
    try (Running running = start("shell")) {
      running.type(String.join("\n", lines) + "\n");
      return running.finish();
    }
  }

  /** Starts a command, to be fed, interrupted or killed. */
  Running start(String... words) {
    List<String> command = new ArrayList<>(List.of(HOME.resolve("beamplan").toString()));
    command.addAll(List.of(words));
    return startProgram(command);
  }

  /** Starts any program in the same directory and environment. */
  Running startProgram(List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(HEEDING_CTRL_C.stream(), command.stream()).toList())
            .directory(directory.toFile());
    environment.forEach((name, value) -> builder.environment().compute(name, (k, old) -> value));
    try {
      Files.createDirectories(temporaryFolder());
      return new Running(builder.start());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> whereItWorks(String program, String option) {
    try {
      Process probe = new ProcessBuilder(program, option, "true").start();
      return probe.onExit().join().exitValue() == 0 ? List.of(program, option) : List.of();
    } catch (IOException e) {
      return List.of();
    }
  }
}
