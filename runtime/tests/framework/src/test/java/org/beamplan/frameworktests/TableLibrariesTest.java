package org.beamplan.frameworktests;

import static org.beamplan.frameworktests.Felix.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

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

  @ParameterizedTest
  @CsvSource({"users_%d.mat, 1, 01:00, 24:00", "hour_%02d.mat, 0, 00:00, 23:00"})
  void aDayOfMatlabFilesGivesAPlanForEachHour(
      String name, int firstHour, String first, String last, @TempDir Path scratch)
      throws Exception {
    String day = scratch.resolve("day").toString();
    List<String> init = new ArrayList<>(List.of("init", day, "--satellite", "13E"));
    List<String> roles = List.of("beam", "latitude", "longitude", "demand");
    roles.forEach(role -> init.add("--column=" + role + "=column " + (roles.indexOf(role) + 1)));
    init.add("--terminal-list");
    for (int hour = 23; hour >= 0; hour--) {
      Path file = scratch.resolve(String.format(Locale.ROOT, name, firstHour + hour));
      Mat5.writeToFile(Mat5.newMatFile().addArray("users", users(hour)), file.toFile());
      init.add(file.toString());
    }
    assertContains(
        felix.ok(init.toArray(String[]::new)).out(), first + " = 12.000", last + " = 288.000");

    felix.ok("schedule", day, "--moves", "200", "--out", scratch.resolve("out").toString());
    try (Stream<Path> plans = Files.list(scratch.resolve("out/plans"))) {
      assertEquals(24, plans.count());
    }
  }

  /** Twelve users in four beams. They move, and each asks for 1 Mbit/s more every hour. */
  private static Matrix users(int hour) {
    Matrix users = Mat5.newMatrix(12, 4);
    for (int user = 0; user < 12; user++) {
      int beam = user % 4;
      users.setDouble(user, 0, beam + 1);
      users.setDouble(user, 1, 44 + 2 * beam + 0.01 * hour);
      users.setDouble(user, 2, 9 + 0.05 * user);
      users.setDouble(user, 3, hour + 1);
    }
    return users;
  }
}
