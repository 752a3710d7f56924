package org.beamplan.contract;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.beamplan.run.Beamplan;
import org.jspecify.annotations.Nullable;

/**
 * The installation that the tests of commands share. It starts once and runs until the JVM ends.
 */
final class TestInstallation {
  private static final String PROPERTY = "beamplan.installation";

  private static @Nullable Beamplan started;

  private TestInstallation() {}

  /** The library. The calling test is skipped if this machine has no installation. */
  static synchronized Beamplan library() {
    if (started == null) {
      String home = System.getProperty(PROPERTY, "");
      assumeTrue(
          !home.isEmpty() && Files.isDirectory(Path.of(home, "bundles")),
          "this test needs the library; set " + PROPERTY + " to the folder of an installation");
      started = Beamplan.start(Path.of(home), List.of());
    }
    return started;
  }
}
