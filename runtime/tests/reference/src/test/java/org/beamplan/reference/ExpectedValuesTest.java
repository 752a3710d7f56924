package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.OldFormats;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpectedValuesTest {
  private static final class Expected {
    Map<String, Double> kpis;
    List<BeamResult> beams;
  }

  /** The files hold six decimals, and every figure agrees to that. */
  private static final double TOLERANCE = 1e-6;

  @ParameterizedTest
  @CsvSource({
    "tiny, busy, , active-chunks, conventional-busy.json",
    "tiny, quiet, , active-chunks, conventional-quiet.json",
    "europe200, 00:00, , active-chunks, conventional-0000.json",
    "europe200, 19:00, , active-chunks, conventional-1900.json",
    "europe200, 19:00, random-plan.json, active-chunks, random-plan-1900.json",
    "europe200, 19:00, random-plan.json, fixed-density, random-plan-1900-fixed-density.json"
  })
  void kpisAndCapacities(String scenario, String slot, String plan, String sharing, String file)
      throws IOException {
    ScenarioInput input = ClassPathEngine.read(scenario, "amplifier.powerSharing=" + sharing);
    Path given = plan == null ? null : ClassPathEngine.expected(scenario + "/" + plan);
    Result result =
        new Simulator(input, ClassPathEngine.CATALOG)
            .evaluate(ClassPathEngine.request(slot, null, given));
    Expected expected =
        new Gson()
            .fromJson(
                Files.readString(ClassPathEngine.expected(scenario + "/" + file)), Expected.class);
    assertArrayEquals(figures(expected.kpis), figures(result.kpis()), TOLERANCE);
    assertEquals(expected.beams.size(), result.beams().size());
    for (int index = 0; index < expected.beams.size(); index++) {
      BeamResult beam = expected.beams.get(index);
      assertEquals(beam.beam(), result.beams().get(index).beam());
      assertEquals(beam.requestedMbps(), result.beams().get(index).requestedMbps(), beam.beam());
      assertEquals(
          beam.offeredMbps(), result.beams().get(index).offeredMbps(), TOLERANCE, beam.beam());
    }
  }

  private static double[] figures(Map<String, Double> kpis) {
    return OldFormats.FIRST_KPIS.stream().mapToDouble(kpi -> kpis.get(kpi.id())).toArray();
  }

  @Test
  void salehsOperatingPoints() throws IOException {
    List<OperatingPoint> points =
        ClassPathEngine.evaluate(ClassPathEngine.open("europe200"), null, "full").amplifier();
    List<String[]> rows = ClassPathEngine.expectedRows("europe200/amplifier.csv");
    assertEquals(rows.size(), points.size());
    for (int index = 0; index < rows.size(); index++) {
      OperatingPoint point = points.get(index);
      assertArrayEquals(
          Arrays.stream(rows.get(index)).mapToDouble(Double::parseDouble).toArray(),
          new double[] {
            point.driveDb(), point.profile(), point.oboDb(), point.cimDb(), point.dcW()
          },
          TOLERANCE,
          point.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"exhaustive", "fast"})
  void optimaOfTiny(String optimizer) throws IOException {
    Simulator tiny = ClassPathEngine.openUnguarded("tiny");
    List<String[]> rows = ClassPathEngine.expectedRows("tiny/optimum.csv");
    assertEquals(6, rows.size());
    for (String[] row : rows) {
      Result result =
          ClassPathEngine.optimize(
              tiny,
              Request.defaults().slot(row[0]).payload(row[1]).objective("sgm"),
              optimizer,
              100_000);
      assertEquals(
          Double.parseDouble(row[2]), result.kpi("sgm"), TOLERANCE, row[0] + ", " + row[1]);
    }
  }
}
