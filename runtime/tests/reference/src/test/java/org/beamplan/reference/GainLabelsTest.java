package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What gain grids and gain tables make of units, quantities and fill values. */
class GainLabelsTest {
  private static final String THREE_CORNERS = "47 8 51|47 8.5 50|47.5 8 50|";
  private static final String GRID = THREE_CORNERS + "47.5 8.5 49";

  /** The terminal is a tenth of the way along each side of the cell. */
  private static final double OF_THREE_CORNERS_DBI = (0.81 * 51 + 0.18 * 50) / 0.99;

  private ScenarioFolder scenario;

  @BeforeEach
  void write(@TempDir Path folder) {
    scenario =
        new ScenarioFolder(folder)
            .file("beams.csv", "beam,twta,colour,lat,lon", "A,T1,0,47,8", "B,T2,0,47,8")
            .file("terminals.csv", "terminal,beam,lat,lon", "a,A,47.05,8.05", "b,B,47.05,8.05")
            .file("demand.csv", "beam,noon", "A,100", "B,100");
  }

  /** Both beams get the same file, so each message must cover two files. */
  private ScenarioFolder grids(String lines) {
    return scenario
        .model("antenna", "'type': 'gain-grid', 'files': '{beam}.txt'")
        .file("A.txt", lines.split("\\|"))
        .file("B.txt", lines.split("\\|"));
  }

  private ScenarioFolder table(String lines) {
    return scenario
        .model("antenna", "'type': 'gain-table', 'file': 'gains.csv'")
        .file("gains.csv", lines.split("\\|"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-999",
        "-9999.0",
        "-99",
        "-99.99",
        "-100",
        "-200",
        "-999.9",
        "-32768",
        "-1e30",
        "-3.4028235E38",
        "999",
        "99.9",
        "9999",
        "32767",
        "65535",
        "1e20",
        "9.96921e36"
      })
  void aUsualFillIsNoGain(String fill) {
    grids(THREE_CORNERS + "47.5 8.5 " + fill);
    assertEquals(OF_THREE_CORNERS_DBI, scenario.gainsDbi()[0], 1e-9);
    scenario.assertOneWarning("taken as a fill value", "1 more file");
    assertEquals(List.of(), scenario.warnings("antenna.fillValue=" + fill));
    table("terminal,A,B|a,50," + fill + "|b,30,50");
    assertEquals(Double.POSITIVE_INFINITY, scenario.budgets().get(0).chunks().get(0).ciDb());
  }

  @ParameterizedTest
  @CsvSource({
    "# fill value: 0, 0",
    "NODATA_value -50, -50.0",
    "_FillValue = 255, 255",
    "Beam 1, NaN",
    "Beam 1, null"
  })
  void aDeclaredFillOrAWordIsNoGain(String title, String fill) {
    grids(title + "|" + THREE_CORNERS + "47.5 8.5 " + fill);
    assertEquals(OF_THREE_CORNERS_DBI, scenario.gainsDbi()[0], 1e-9);
    assertEquals(List.of(), scenario.warnings());
    table(title + "|terminal,A,B|a,50," + fill + "|b,30,50");
    assertEquals(Double.POSITIVE_INFINITY, scenario.budgets().get(0).chunks().get(0).ciDb());
    assertEquals(List.of(), scenario.warnings());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -50, -103.27})
  void anOddLowValueStaysAGainButIsWarnedOf(double value) {
    grids(THREE_CORNERS + "47.5 8.5 " + value);
    assertEquals(0.81 * 51 + 0.18 * 50 + 0.01 * value, scenario.gainsDbi()[0], 1e-9);
    scenario.assertOneWarning("antenna.fillValue=");
    assertEquals(OF_THREE_CORNERS_DBI, scenario.gainsDbi("antenna.fillValue=" + value)[0], 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          lat lon EIRP_dBW: dBW
          lat lon EIRP: EIRP
          lat lon gain dBW: dBW
          lat lon eirpDbm: Dbm
          '# Latitude (deg) Longitude (deg) G/T (dB/K)': dB/K
          lat lon PFD: PFD
          lat lon power [W]: are W
          lat lon gain_lin: are lin
          lat lon relative_gain_dB: relative
          lat lon gain|deg deg dBW: dBW
          Downlink contours [dBW]: dBW
          az el gain: own coordinates
          lat(km) lon(km) gain: give the values in degrees
          Made-up grid|++++|1|1 3 2 1|0 0: GRASP
          """)
  void aGridOfSomethingElseIsRefusedOnce(String header, String cause) {
    grids(header + "|" + GRID).assertOneError("A.txt", cause, "1 more file");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lat lon gain_dBi",
        "Lat (deg N) Lon (deg E) Directivity (dBi)",
        "lat lon(E/W) G",
        "lat deg lon deg gain dB",
        "Linear polarisation, beam 7",
        "lat;lon;gain relative to isotropic",
        "# EIRP is 20 dBW more|lat lon gain|[deg] [deg] [dBi]"
      })
  void aGridOfGainsLoadsWithoutAWord(String header) {
    assertEquals(50.8, grids(header + "|" + GRID).gainsDbi()[0], 1e-9);
    assertEquals(List.of(), scenario.warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "lat lon level|" + GRID + ", is read as the gain",
    "Pattern for a 20 dBW tube|" + GRID + ", mentions dBW",
    "Normalised gain|" + GRID + ", mentions Normalised",
    "Gain by latitude and longitude with the feed loss|" + GRID + ", mentions loss",
    "x y z|" + GRID + ", name the columns",
    "47 8 0|47 8.5 -1|47.5 8 -1|47.5 8.5 -2, relative to its peak",
    "lat lon gain phase|47 8 51 0|47 8.5 50 0|47.5 8 50 0|47.5 8.5 49 0, not used: 'phase'"
  })
  void aDoubtfulGridIsWarnedOfOnce(String lines, String cause) {
    grids(lines).assertOneWarning("A.txt", cause);
  }

  @Test
  void aGridsHeaderMayGiveRadiansOrTheOtherHemisphere() {
    grids("lat_S lon (deg W) gain|-47 -8 51|-47 -8.5 50|-47.5 -8 50|-47.5 -8.5 49");
    assertEquals(50.8, scenario.gainsDbi()[0], 1e-9);
    grids("lat_rad lon_rad gain|0.8 0.1 40|0.8 0.2 40|0.9 0.1 50|0.9 0.2 50");
    assertEquals(40 + 100 * (Math.toRadians(47.05) - 0.8), scenario.gainsDbi()[0], 1e-5);
  }

  @Test
  void manyLinesWithOneFaultGiveOneError() {
    grids("47 8 5100|47 8.5 5000|47.5 8 5000|47.5 8.5 4900")
        .assertOneError("row 1", "3 more rows", "1 more file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          terminal,A (dBW),B (dBW): dBW
          terminal,A_dBm,B_dBm: dBm
          terminal,A,B|-,dBW,dBW: dBW
          terminal,A (linear),B (linear): linear
          terminal,A (EIRP),B (EIRP): EIRP
          EIRP in dBW|terminal,A,B: dBW
          """)
  void aTableOfSomethingElseIsRefusedOnce(String header, String cause) {
    table(header + "|a,50,30|b,30,50").assertOneError("gains.csv", cause);
  }

  @Test
  void aTableWarnsOfBlanksAndOfTerminalsThatTheirBeamMisses() {
    assertTrue(table("terminal,A (dBi),B (dB)|a,50,-100|b,30,50").warnings().isEmpty());
    table("terminal,A,B|a,50,|b,,50").assertOneWarning("2 in all", "row 2, column B");
    table("terminal,A,B|a,-999,30|b,30,50").assertOneWarning("own beam", "'a'");
    table("terminal,A (foo),B (foo)|a,50,30|b,30,50").assertOneWarning("'foo'", "dBi");
  }
}
