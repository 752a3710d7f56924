package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.beamplan.api.model.OperatingPoint;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmplifierFilesTest {
  private static final String CONSTANT_ENVELOPE = "payload.cimDb=20";

  private ScenarioFolder scenario;

  @BeforeEach
  void write(@TempDir Path folder) {
    scenario = new ScenarioFolder(folder);
  }

  private ScenarioFolder amplifier(String type, String... lines) {
    return scenario
        .model("amplifier", "'type': '" + type + "', 'file': 'tube.csv', 'saturationW': 100")
        .file("tube.csv", lines);
  }

  /** Saleh's published curves from −40 to +18 dB around saturation, at every dB. */
  private ScenarioFolder measured(String header, Function<double[], String> row) {
    List<String> lines = new ArrayList<>(List.of(header));
    for (int inputDb = -40; inputDb <= 18; inputDb++) {
      double r = Math.pow(10, inputDb / 20.0) / Math.sqrt(1.1517);
      double outputDb = 20 * Math.log10(2 * Math.sqrt(1.1517) * r / (1 + 1.1517 * r * r));
      double phaseDeg = Math.toDegrees(4.0033 * r * r / (1 + 9.1040 * r * r));
      lines.add(row.apply(new double[] {inputDb, outputDb, phaseDeg}));
    }
    return amplifier("measured", lines.toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "'input_db,output_db,phase_deg', 1, 0, 1, 0, 0",
    "'Pin (dBm),Pout (dBm),Phase (deg)', 1, -12.5, 1, 50, 170",
    "'Input Power (dBm),Output Power (dBW),Output Phase (deg)', 1, 3, 1, 20, 0",
    "'ibo_db,obo_db,phase_deg', -1, 0, -1, 0, 0",
    "'IBO,OBO,Phase', 1, 0, 1, 0, -30",
    "'ibo_db,obo_db,phase_deg', 1, 0, -1, 0, 0"
  })
  void salehsCurveAsAMeasurementGivesSalehsPoints(
      String header,
      int inputSign,
      double inputDb,
      int outputSign,
      double outputDb,
      double phaseDeg) {
    List<OperatingPoint> multicarrier = scenario.points("full");
    List<OperatingPoint> singleCarrier = scenario.points("beam-hopping", CONSTANT_ENVELOPE);
    measured(
        header,
        row ->
            (inputSign * row[0] + inputDb)
                + ","
                + (outputSign * row[1] + outputDb)
                + ","
                + Math.IEEEremainder(row[2] + phaseDeg, 360));
    assertClose(multicarrier, scenario.points("full"), 0.005);
    assertClose(singleCarrier, scenario.points("beam-hopping", CONSTANT_ENVELOPE), 1e-9);
  }

  @Test
  void aMeasuredCurveDistortsOneCarrierAsSalehsDoes() {
    List<OperatingPoint> saleh = scenario.points("beam-hopping");
    measured("input_db,output_db,phase_deg", row -> row[0] + "," + row[1] + "," + row[2]);
    assertClose(saleh, scenario.points("beam-hopping"), 0.01);
  }

  private static void assertClose(
      List<OperatingPoint> expected, List<OperatingPoint> actual, double tolerance) {
    assertEquals(135, actual.size());
    for (int index = 0; index < expected.size(); index++) {
      assertArrayEquals(
          figures(expected.get(index)),
          figures(actual.get(index)),
          tolerance,
          actual.get(index).toString());
    }
  }

  private static double[] figures(OperatingPoint point) {
    return new double[] {
      point.driveDb(), point.profile(), point.oboDb(), point.cimDb(), point.dcW()
    };
  }

  @Test
  void aCurveWithoutPhasesHasNoPhaseShiftAndAWarning() {
    List<OperatingPoint> expected = scenario.points("full", "amplifier.alphaPhi=0");
    measured("pin_dbm,pout_dbm", row -> row[0] + "," + row[1]);
    assertClose(expected, scenario.points("full"), 0.05);
    scenario.assertOneWarning("tube.csv", "no phase shift");
  }

  @ParameterizedTest
  @CsvSource({"p_in, am_am", "x, y"})
  void aCurveWithUnknownNamesGivesOneErrorThatShowsThem(String input, String output) {
    measured(input + "," + output + ",am_pm", row -> row[0] + "," + row[1] + "," + row[2])
        .assertOneError("output_db", "'" + input + "'", "'" + output + "'", "'am_pm'");
  }

  @Test
  void aTopFlattenedByRoundingKeepsItsMiddle() {
    measured(
        "input_db,output_db,phase_deg",
        row -> row[0] + "," + Math.round(row[1] * 5) / 5.0 + "," + row[2]);
    assertEquals(14, scenario.points("beam-hopping", CONSTANT_ENVELOPE).get(0).oboDb(), 1e-9);
  }

  @Test
  void aCurveThatStopsShortNeedsItsSaturation() {
    amplifier("measured", "input_db,output_db,phase_deg", "0,30,0", "10,40,1", "20,47,5");
    ClassPathEngine.assertRefused(scenario::open, "tube.csv", "still rises", "saturationInputDb");
    // Below its first row the tube is linear: an input of −2 dB gives 28, which is 19 dB down.
    assertEquals(
        19,
        scenario
            .points("beam-hopping", CONSTANT_ENVELOPE, "amplifier.saturationInputDb=18")
            .get(0)
            .oboDb(),
        1e-9);
  }

  /** The values are from SciPy's adaptive quadrature. */
  @ParameterizedTest
  @CsvSource({
    "2, -20, 20.001301, 72.824884, 47.230447",
    "2, 0, 2.899555, 12.959348, 104.185169",
    "2, 6, 1.472253, 8.360605, 134.074591",
    "3, -20, 20.000035, 99.069725, 47.230761",
    "1, -3, 5.668035, 16.136871, 76.064445"
  })
  void rappsOperatingPoints(int smoothness, int driveDb, double oboDb, double cimDb, double dcW) {
    List<OperatingPoint> points =
        scenario.points("full", "amplifier.type=rapp", "amplifier.smoothness=" + smoothness);
    assertArrayEquals(
        new double[] {driveDb, 0, oboDb, cimDb, dcW},
        figures(points.get(5 * (driveDb + 20))),
        1e-5);
  }

  @Test
  void anIdealLimiterStillHasAFiniteCim() {
    assertEquals(
        100,
        scenario.points("full", "amplifier.type=rapp", "amplifier.smoothness=100").get(0).cimDb());
  }

  @Test
  void theOptionsEnterAsInTheEquations() {
    // At −20 dB and profile 0 the reference has C/IM 28.881775 dB and 50.296595 W.
    double load = (50.296595 * 0.65 / 100 - 0.3) / 0.7 * Math.pow(10, -0.3);
    assertArrayEquals(
        new double[] {-20, 3, 17.154575, 28.881775 + 1.5, 40 / 0.5 * (0.1 + 0.9 * load)},
        figures(
            scenario
                .points(
                    "full",
                    "amplifier.saturationW=40",
                    "amplifier.efficiency=0.5",
                    "amplifier.idleFraction=0.1",
                    "amplifier.cimGainPerProfileDb=0.5")
                .get(3)),
        1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ':',
      textBlock =
          """
          measured: input_db,output_db,phase_deg|-9,-4,0|0,0,5: at least 3 rows
          measured: input_db,output_db,phase_deg|-9,-4,0|0,0,5|0,-1,6: already in row 3
          measured: input_db,output_db,phase_deg|-9,-4,0|0,NaN,5|3,-1,6: row 3, column output_db
          measured: input_db,output_db,phase_deg|-9,6,0|0,0,5|3,-4,6: not gains
          measured: input,output,phase|0.1,0.2,0|1,1,5|2,0.8,6: not amplitudes
          measured: Pin (W),Pout (W),phase_deg|0.1,20,0|1,100,5|2,80,6: cannot be converted
          measured: pin_db,pout_db,AM/PM (deg/dB)|-9,-4,0|0,0,5|3,-1,6: deg/dB
          table: drive (dBm),profile,obo_db,cim_db,dc_w|-3,2,4,12,25: dBm
          table: drive_db,profile,obo_db,cim_db,dc (dBW)|-3,2,4,12,25: dBW
          measured: x,output_db,phase_deg|-9,-4,0|0,0,5|3,-1,6: input_db
          table: drive_db,profile,obo_db,cim_db,dc_w|-3,2,-4,12,25: back-off is positive
          table: drive_db,profile,obo_db,cim_db,dc_w|-3,2,4,12,-25: row 2, column dc_w
          table: drive_db,profile,obo_db,cim_db,dc_w|-3,-1,4,12,25: counts from 0
          table: drive_db,profile,obo_db,cim_db,dc_w|0,2,4,12,25|-0.0,2,4,12,25: already in row 2
          table: drive_db,profile,obo_db,cim_db,dc_w,single_obo_db|-3,2,4,12,25,2: needs both
          table: drive_db,profile,obo_db,cim_db,dc_w: tube.csv
          """)
  void aBadFileIsRefusedWithItsCause(String type, String lines, String cause) {
    ClassPathEngine.assertRefused(amplifier(type, lines.split("\\|"))::open, "tube.csv", cause);
  }
}
