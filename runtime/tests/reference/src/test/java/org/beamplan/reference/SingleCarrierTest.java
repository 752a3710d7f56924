package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.beamplan.api.model.OperatingPoint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The operating points that beam hopping derives from an amplifier's curve. */
class SingleCarrierTest {
  private ScenarioFolder scenario;

  @BeforeEach
  void write(@TempDir Path folder) {
    scenario = new ScenarioFolder(folder);
  }

  private List<OperatingPoint> points(String... sets) {
    return scenario.points("beam-hopping", sets);
  }

  private static OperatingPoint at(List<OperatingPoint> points, double driveDb, int profile) {
    return points.stream()
        .filter(point -> point.driveDb() == driveDb && point.profile() == profile)
        .findFirst()
        .orElseThrow();
  }

  /** The values are from a separate simulation with other symbols, and are rounded to 0.1 dB. */
  @Test
  void aSalehTubeWith16ApskAndARollOffOfAFifth() {
    List<OperatingPoint> points = points();
    for (double[] row :
        new double[][] {{-10, 5.1, 26.7}, {-4, 1.7, 19.9}, {0, 1.2, 15.1}, {4, 2.1, 10.8}}) {
      assertEquals(row[1], at(points, row[0], 0).oboDb(), 0.1);
      assertEquals(row[2], at(points, row[0], 0).cimDb(), 0.1);
    }
    assertEquals(at(points, 0, 0).oboDb() + 3, at(points, 0, 3).oboDb(), 1e-12);
    assertEquals(at(points, 0, 0).cimDb() + 3, at(points, 0, 3).cimDb(), 1e-12);
  }

  /**
   * ETSI EN 302 307-2, table 20a, gives each ModCod's ideal Es/N0 and the Csat/N that it needs
   * behind a hard limiter, at the best drive and a roll-off of 0.1. The pairs are those two
   * columns, for every row with the waveform's rings.
   */
  @ParameterizedTest
  @CsvSource({
    "qpsk, -2.85:-2.45 -2.03:-1.60 0.22:0.69 1.45:1.97",
    "8psk, 6.12:6.96 7.02:7.93 7.49:8.42",
    "16apsk, 7.51:9.17 7.80:9.38 8.10:9.76 8.38:10.04 9.27:11.04 9.71:11.52 10.65:12.50 11.99:14.00"
  })
  void aHardLimiterGivesTheThresholdsOfTheStandard(String waveform, String rows) {
    List<OperatingPoint> points =
        points(
            "amplifier.type=rapp",
            "amplifier.smoothness=100",
            "band.rollOff=0.1",
            "payload.waveform=" + waveform);
    for (String row : rows.split(" ", -1)) {
      String[] columns = row.split(":", -1);
      double leastDb =
          points.stream()
              .filter(point -> point.profile() == 0)
              .mapToDouble(point -> neededCsatOverNDb(point, Double.parseDouble(columns[0])))
              .min()
              .orElseThrow();
      assertEquals(Double.parseDouble(columns[1]), leastDb, 0.3, waveform + " " + row);
    }
  }

  private static double neededCsatOverNDb(OperatingPoint point, double idealDb) {
    double noise = Math.pow(10, -idealDb / 10) - Math.pow(10, -point.cimDb() / 10);
    return point.oboDb() - 10 * Math.log10(Math.max(0, noise));
  }

  /** The filters are cut off, which shows most at a roll-off of 0. The tube is not to blame. */
  @ParameterizedTest
  @CsvSource({"0", "0.25", "1"})
  void aLinearTubeDistortsNothing(double rollOff) {
    OperatingPoint point =
        points("amplifier.type=rapp", "amplifier.smoothness=100", "band.rollOff=" + rollOff).get(0);
    assertEquals(20, point.oboDb(), 1e-9);
    assertEquals(100, point.cimDb());
    assertEquals(100 / 0.65 * (0.3 + 0.7 * 0.01), point.dcW(), 1e-9);
  }

  /** The values are from NumPy, with 65,536 symbols and exact filters in the frequency domain. */
  @ParameterizedTest
  @CsvSource({
    "16apsk, 0.05, 1.212, 14.11, 134.85",
    "32apsk, 0.2, 1.403, 12.40, 132.91",
    "qpsk, 0.35, 0.558, 21.85, 144.35"
  })
  void aSaturatedSalehTubeWithOtherWaveforms(
      String waveform, double rollOff, double oboDb, double cimDb, double dcW) {
    OperatingPoint point =
        at(points("payload.waveform=" + waveform, "band.rollOff=" + rollOff), 0, 0);
    assertEquals(oboDb, point.oboDb(), 0.02);
    assertEquals(cimDb, point.cimDb(), 0.15);
    assertEquals(dcW, point.dcW(), 0.3);
  }

  @Test
  void aFixedCimKeepsTheEnvelopeConstantUnlessAWaveformIsSet() {
    assertEquals(new OperatingPoint(0, 0, 0, 23, 100 / 0.65), at(points("payload.cimDb=23"), 0, 0));
    OperatingPoint modulated = at(points("payload.cimDb=23", "payload.waveform=16apsk"), 0, 0);
    assertEquals(1.2, modulated.oboDb(), 0.1);
    assertEquals(23, modulated.cimDb());
  }
}
