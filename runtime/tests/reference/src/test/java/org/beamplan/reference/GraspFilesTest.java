package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GRASP grids of four points, whose answers can be worked out by hand. A bar ends a line. */
class GraspFilesTest {
  private static final String HEAD = "Title|++++|1|1 3 2 4|0 0|-0.5 -0.5 0.5 0.5|2 2 0|";
  private static final String POINTS = "100 0 0 0|100 0 0 0|100 0 0 0|100 0 0 0";

  @TempDir Path folder;
  private ScenarioFolder scenario;

  @BeforeEach
  void write() {
    scenario = new ScenarioFolder(folder).model("antenna", "'type': 'grasp', 'files': 'a.grd'");
  }

  private ScenarioFolder grid(String text) {
    return scenario.file("a.grd", text.split("\\|"));
  }

  /**
   * Latitude 40, longitude 53 lies 40° east of the satellite. With N = 6,386.976 km, the point is
   * 38,416.14 km down, 3,144.97 km east and 4,077.99 km north of it, at a range of 38,759.78 km. So
   * x (west) = −0.081140, y = 0.105212 and z = 0.991134, and each type's X and Y follow from these.
   *
   * <p>The grid is one small cell around that direction. The field rises by 100 across it in X and
   * by 50 in Y, and is 200 in the middle, which is 46.02 dBi. Types 4, 5 and 6 differ by more than
   * the cell, so one that is taken for another misses the grid.
   */
  @ParameterizedTest
  @CsvSource({
    "1, -0.081140, 0.105212, 0.0001", // x, y
    "4, 4.68013, 6.03937, 0.004", // atan(−x/z), asin y
    "5, 4.66277, 6.04607, 0.004", // θ = acos z = 7.63521°, times −x and y over sin θ
    "6, 4.65410, 6.05942, 0.004", // asin(−x), atan(y/z)
    "7, 127.63967, 7.63521, 0.004", // atan2(y, x), θ
    "9, -4.68013, 6.03937, 0.004",
    "10, -4.65410, 6.05942, 0.004"
  })
  void aDirectionOfEachTypeIsWhereItWasWorkedOutToBe(int type, double x, double y, double half) {
    scenario
        .file("beams.csv", "beam,twta,colour,latitude_deg,longitude_deg", "A,T1,0,40,53")
        .terminals("40,53");
    grid(
        "++++|1|1 3 2 %s|0 0|%s %s %s %s|2 2 0|125 0 0 0|225 0 0 0|175 0 0 0|275 0 0 0"
            .formatted(type, x - half, y - half, x + half, y + half));
    assertEquals(46.02, scenario.gainsDbi("antenna.centreToleranceDb=3")[0], 0.05);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.0D+02 0 0 0|0.1d3 0 0 0|+1E2 0 0 0|100. .0 0 0",
        "100 0.1-100 0.1000000000-119 0|100 0 0 0|100 0 0 0|100 0 0 0",
        "100 0 0|0 100 0||0 0 100|0 0 0 100 0 0 0||\u001a",
        "-0.6E+02-0.8E+02-0.1E-09 0|-60.0-80.000-100.0E-9 0|-60 -80 0 0|-60 -80 0 0",
        "100,0,0,0|100.0, 0, 0, 0,|100;0;0;0|\t100\t0\t0\t0",
        "100,0 0,0 0,0 0,0|1,0E+02 0 0 0|100,0;0;0;0|100 0 0 0",
        "0 1 0 100|0 1 0 100|0 1 0 100|0 1 0 100"
      })
  void numbersMayBeWrittenInManyWays(String points) {
    assertEquals(40, grid(HEAD + points).gainsDbi()[0], 1e-5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252", "IBM437", "Shift_JIS"})
  void theHeaderMayHaveAnyEncoding(String encoding) throws IOException {
    String text =
        (HEAD + POINTS).replace("Title", "Ausleuchtung für 13° Ost、東").replace("|", "\r\n");
    Files.write(folder.resolve("a.grd"), text.getBytes(Charset.forName(encoding)));
    assertEquals(40, scenario.gainsDbi()[0], 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      textBlock =
          """
          1 3 2 4           > 1 3 3 4            > row 4: holds a near field (NCOMP 3)
          1 3 2 4           > 1 3 2 3            > row 4: holds a near field (IGRID 3)
          1 3 2 4           > 1 6 2 4            > row 4: holds ratios
          1 3 2 4           > 1 9 2 4            > row 4: holds no complex components (ICOMP 9)
          1 3 2 4           > 0 3 2 4            > row 4: NSET must be a whole number from 1
          ++++|1            > ++++|2             > row 3: KTYPE
          Title|++++        > Field data in cuts > holds GRASP cuts
          ++++              > ----               > no line begins with ++++
          0.5|2 2           > -0.5|2 2           > row 6: the grid of set 1 has no area
          4|0 0|-0.5        > 1|0 0|-9           > look like degrees
          2 2 0             > 2 3 0              > row 11: the file ends where a value of set 1 should follow
          2 2 0             > 2000000000 2 0     > row 7: NX of set 1
          2 2 0|            > 2 2 1|2 2|         > row 8: a row's number of points
          2 2 0|            > 2 2 0|1 0 0 0|     > row 12: more follows
          2 2 0|100         > 2 2 0|NaN          > row 8: a value of set 1 must be a number
          2 2 0|100         > 2 2 0|*****        > is '*****'
          2 2 0|100         > 2 2 0|1E           > is '1E'
          2 2 0|100         > 2 2 0|0.1+100      > is '0.1+100'
          100               > 0                  > is 0 everywhere
          100               > 1E6                > looks like an EIRP
          """)
  void whatCannotBeReadIsRefusedByName(String good, String bad, String cause) {
    grid((HEAD + POINTS).replace(good, bad)).assertOneError("a.grd", cause);
  }

  @Test
  void aBinaryFileIsRefusedByName() throws IOException {
    Files.write(
        folder.resolve("a.grd"),
        new byte[] {4, 0, 0, 0, '+', '+', '+', '+', 4, 0, 0, 0, 4, 0, 0, 0, 1, 0, 0, 0});
    scenario.assertOneError("a.grd", "binary GRASP files are not read");
  }

  @Test
  void aTerminalOutsideTheGridIsRefusedOrGetsNothing() {
    grid(HEAD + POINTS)
        .terminals("0,13", "0,20")
        .assertOneError("a.grd", "'u1'", "antenna.uncovered=no-service");
    assertArrayEquals(
        new double[] {40, Double.NEGATIVE_INFINITY},
        scenario.gainsDbi("antenna.uncovered=no-service"),
        1e-5);
  }

  @Test
  void anAimBehindTheEarthIsRefused() {
    grid(HEAD + POINTS);
    ClassPathEngine.assertRefused(
        () -> scenario.open("antenna.aimLongitudeDeg=-120"), "aimLongitudeDeg", "cannot be seen");
  }
}
