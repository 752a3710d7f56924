package org.beamplan.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs commands as users do: through the launcher, each in a new JVM with 1 GiB of heap.
 *
 * @param folder an installation or a checkout
 */
record Installation(Path folder) {
  static final Path ROOT = Path.of(System.getProperty("beamplan.root", "."));

  /** It is a setting and not in the files, because releases before 1.2 would refuse those. */
  static final String NO_SAFEGUARDS = "safeguards=false";

  /**
   * The installation that the checkout has built. Its launcher does not look for changed sources.
   */
  static final Installation CHECKOUT =
      new Installation(ROOT.resolve("runtime/distribution/target/home"));

  Path launcher() {
    return folder.resolve("beamplan");
  }

  /** The options that give the paper's problem. Releases before 1.2 have no safeguards. */
  List<String> withoutSafeguards() {
    boolean old = run(List.of("--version")).matches("(?s)\\D*1\\.[01]\\..*");
    return old ? List.of() : List.of("--set", NO_SAFEGUARDS);
  }

  /** The result of a command that has {@code --json} among its words. */
  JsonObject json(List<String> words) {
    return JsonParser.parseString(run(words)).getAsJsonObject();
  }

  /** What the command prints on standard output. */
  String run(List<String> words) {
    ProcessBuilder builder = new ProcessBuilder("sh", launcher().toString());
    builder.command().addAll(words);
    builder.environment().put("BEAMPLAN_OPTS", "-Xmx1g");
    try {
      Path errors = Files.createTempFile("beamplan-benchmark", ".txt");
      errors.toFile().deleteOnExit();
      Process process = builder.redirectError(errors.toFile()).start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(builder.command() + " failed: " + Files.readString(errors));
      }
      return out;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}
