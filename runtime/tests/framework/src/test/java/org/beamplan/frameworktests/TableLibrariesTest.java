package org.beamplan.frameworktests;

import static org.beamplan.frameworktests.Felix.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * In a bundle, a library sees only the packages that are imported. A unit test cannot show that.
 */
class TableLibrariesTest extends InFelix {
  private static final Path SAMPLES =
      Path.of(System.getProperty("beamplan.root"), "bundles/core/files/src/test/resources/formats");

  @Test
  void aWorkbookIsRead(@TempDir Path scratch) throws Exception {
    String list = SAMPLES.resolve("west-format.xlsx").toString();
    Path folder = scratch.resolve("new");
    felix.ok(
        "init", folder.toString(), "--satellite", "13E", "--beams", "1", "--terminal-list", list);
    assertContains(Files.readString(folder.resolve("terminals.csv")), "38.7,-9.14");
  }

  @Test
  void aMatlabFileIsRead() {
    String demand = "demand=" + SAMPLES.resolve("users.mat");
    assertContains(
        felix.refused("evaluate", "tiny", "--set", demand + "#x"), "unknown variable 'x'");
  }
}
