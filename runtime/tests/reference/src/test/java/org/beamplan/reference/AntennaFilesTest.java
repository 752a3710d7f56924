package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.beamplan.run.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AntennaFilesTest {
  private static final double NOTHING = Double.NEGATIVE_INFINITY;

  private ScenarioFolder scenario;

  @BeforeEach
  void write(@TempDir Path folder) {
    scenario = new ScenarioFolder(folder);
  }

  private ScenarioFolder grid(String... lines) {
    return scenario
        .model("antenna", "'type': 'gain-grid', 'files': 'beam_{beam}.txt'")
        .file("beam_A.txt", lines);
  }

  /** The values are from SciPy's Bessel functions and the equator's plane geometry. */
  @Test
  void anApertureHasItsMainAndSideLobes() {
    assertArrayEquals(
        new double[] {54.289953, 50.123761, 27.978535, 6.873639, -32.370323},
        scenario.terminals("0,13", "0,14", "0,11", "0,18", "0,53").gainsDbi(),
        1e-4);
  }

  @Test
  void aBeamsOwnDiameterWinsOverTheOption() {
    double[] smaller = scenario.terminals("0,13", "0,14").gainsDbi("antenna.diameterM=1.6");
    String header = "beam,twta,colour,latitude_deg,longitude_deg,diameter_m";
    scenario.file("beams.csv", header, "A,T1,0,0,13,1.6");
    assertArrayEquals(smaller, scenario.gainsDbi("formatVersion=2"), 1e-12);
    scenario.file("beams.csv", header, "A,T1,0,0,13,");
    assertEquals(54.289953, scenario.gainsDbi("formatVersion=2")[0], 1e-4);
    scenario.file("beams.csv", header, "A,T1,0,0,13,0");
    ClassPathEngine.assertRefused(() -> scenario.open("formatVersion=2"), "diameter_m", "above 0");
  }

  @Test
  void aTableNamesWhatIsWrongWithIt() {
    scenario
        .model("antenna", "'type': 'gain-table', 'file': 'gains.csv'")
        .terminals("0,13", "0,14");
    scenario.file("gains.csv", "terminal,A", "u0,high", "u0,50", "u7,50", "u1,150000");
    ClassPathEngine.assertRefused(
        scenario::open,
        "row 2, column A",
        "already in row 2",
        "no terminal 'u7'",
        "at most 100 dBi");
    scenario.file("gains.csv", "terminal,A", "u0,50");
    ClassPathEngine.assertRefused(scenario::open, "gains.csv", "no row for terminal 'u1'");
    scenario.file("gains.csv", "terminal,Z", "u0,50", "u1,50");
    ClassPathEngine.assertRefused(scenario::open, "gains.csv", "no column 'A'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 10 40|0 12.5 42|2 10 44|2 12.5 50|3 10 NaN|3 12.5 nan",
        "2\t12.5\t50||  0\t12.5\t42|2\t10\t44|0\t10\t4e1",
        "Beam 12|lat, lon, gain|0, 10, 40|0, 12.5, 42|2,10,44|2,12.5,50|3,10,|,,",
        "Longitude (deg);Latitude (deg);dBi|10;0;40|12,5;0;42,0|10;2;44|12,5;2;50",
        "# gain lon lat|40 10 0|42,0 12,5 0|44 10 2|50 12,5 2|# end",
        "Gain by latitude and longitude|0 10 40|0 12.5 42|2 10 44|2 12.5 50|2 12.5 50",
        "beam,lat,lon,gain|A,0,10,40|A,0,12.5,42|A,2,10,44|A,2,12.5,50"
      })
  void aGridIsBilinearInDbHoweverItIsWritten(String lines) {
    assertArrayEquals(
        new double[] {40, 50, 41, 44, 40 * 0.15 + 42 * 0.6 + 44 * 0.05 + 50 * 0.2},
        grid(lines.split("\\|"))
            .terminals("0,10", "2,12.5", "0,11.25", "1,11.25", "0.5,12")
            .gainsDbi(),
        1e-9);
  }

  @ParameterizedTest
  @CsvSource({"179, -179, 170", "179, 181, -170", "-181, -179, 180"})
  void aGridCrossesTheDateLine(int west, int east, int satellite) {
    grid("-20 " + west + " 40", "-20 " + east + " 48", "-18 " + west + " 40", "-18 " + east + " 48")
        .file("beams.csv", "beam,twta,colour,latitude_deg,longitude_deg", "A,T1,0,-19,180")
        .terminals("-19,179.5", "-19,180", "-19,-180", "-19,-179.5", "-19,178");
    assertArrayEquals(
        new double[] {42, 44, 44, 46, NOTHING},
        scenario.gainsDbi(
            "link.satelliteLongitudeDeg=" + satellite, "antenna.uncovered=no-service"),
        1e-9);
  }

  @Test
  void aGridOnTheFarSideCoversNothing() {
    grid("-1 -170 40", "-1 -160 40", "1 -170 40", "1 -160 40");
    ClassPathEngine.assertRefused(scenario::open, "outside the coverage");
  }

  @Test
  void aNanLeavesTheOtherCornersAndNeverReachesTheResult() {
    grid(
            "0 10 40",
            "0 12 42",
            "0 14 NaN",
            "0 16 NaN",
            "2 10 44",
            "2 12 NaN",
            "2 14 NaN",
            "2 16 NaN")
        .terminals("1,11", "0,12", "1,13", "1,15", "5,11");
    ClassPathEngine.assertRefused(
        scenario::open, "beam_A.txt", "'u3'", "'u4'", "its beam 'A'", "uncovered=no-service");
    assertArrayEquals(
        new double[] {42, 42, 42, NOTHING, NOTHING},
        scenario.gainsDbi("antenna.uncovered=no-service"),
        1e-9);
    Result partly =
        ClassPathEngine.evaluate(scenario.open("antenna.uncovered=no-service"), null, null);
    Result wholly =
        ClassPathEngine.evaluate(scenario.terminals("1,11", "0,12", "1,13").open(), null, null);
    assertTrue(wholly.kpi("offeredMbps") > 0);
    assertEquals(wholly.kpi("offeredMbps") * 3 / 5, partly.kpi("offeredMbps"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    "0 10 40|0 14 4O|2 10 44|2 14 50, column gain_dbi: '4",
    "0 10 40|0 14 4d|2 10 44|2 14 5-0, column gain_dbi: '4",
    "0 10 40|0 14|2 10 44|2 14 50, row 2: has 2 cells",
    "O 10 40|0 14 42|2 10 44|2 14 50, column latitude_deg: 'O'",
    "0 10 40|#N/A 14 42|2 10 44|2 14 50, column latitude_deg: '#N/A'",
    "0 10 40|0 14 42|120 10 44|2 14 50, column latitude_deg: must be from -90",
    "0 10 40|0 NaN 42|2 10 44|2 14 50, column longitude_deg: 'NaN'",
    "0 10 40|0 14 42|2 10 44|2 14 1e5, column gain_dbi: a gain must be at most 100 dBi",
    "0 10 40|0 14 42|2 10 44|2 14 50|0 10 41, row 5: row 1 gives this point another gain",
    "lat lon gain (linear)|0 10 40|0 14 42|2 10 44|2 14 50, txt: 'gain (linear)' says that the values are linear",
    "0 10 40|0 14 42, is no grid",
    "only a title, no columns 'latitude_deg'"
  })
  void aBadGridIsRefusedByLine(String lines, String cause) {
    ClassPathEngine.assertRefused(grid(lines.split("\\|"))::open, "beam_A.txt", cause);
  }

  @Test
  void aTerminalRightOnALoneNanIsCovered() {
    grid("0 10 40|0 11 41|0 14 44|1 10 42|1 11 NaN|1 14 46|2 10 44|2 11 45|2 14 NaN".split("\\|"))
        .terminals("1,11", "2,14");
    assertArrayEquals(
        new double[] {43, NOTHING}, scenario.gainsDbi("antenna.uncovered=no-service"), 1e-9);
  }

  @Test
  void scatteredPointsAreNoGrid() {
    grid(IntStream.range(0, 50).mapToObj(i -> i + " " + i + " 40").toArray(String[]::new));
    ClassPathEngine.assertRefused(scenario::open, "50 latitudes and 50 longitudes");
  }

  @Test
  void aFolderHoldsOneFileForEachBeam() {
    String[] flat = {"-1 12 47", "-1 14 47", "1 12 47", "1 14 47"};
    scenario.model("antenna", "'type': 'gain-grid', 'files': 'grids'");
    ClassPathEngine.assertRefused(scenario::open, "must be a folder");
    ClassPathEngine.assertRefused(
        scenario.file("grids/Gain_AA.txt", flat)::open, "no file for beam 'A'");
    assertArrayEquals(new double[] {47}, scenario.file("grids/Gain_A.txt", flat).gainsDbi(), 1e-9);
    ClassPathEngine.assertRefused(
        scenario.file("grids/Old_A.txt", flat)::open, "several files", "Old_A.txt");
  }
}
