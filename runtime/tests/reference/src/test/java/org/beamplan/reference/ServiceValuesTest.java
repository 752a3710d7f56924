package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Simulator;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.TerminalResult;
import org.beamplan.run.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What terminals carry and their margins, against a separate implementation, and after searches.
 */
class ServiceValuesTest {
  private static final String MODERN = ClassPathEngine.expected("modern/scenario.json").toString();

  @ParameterizedTest
  @CsvSource({
    "europe200, 19:00, , service-conventional-1900.csv",
    "europe200, 19:00, random-plan.json, service-random-plan-1900.csv",
    "modern, busy, digital-plan.json, service-digital-busy.csv"
  })
  void carriedTrafficAndMargins(String scenario, String slot, String plan, String file)
      throws IOException {
    Simulator simulator = ClassPathEngine.open(scenario.equals("modern") ? MODERN : scenario);
    Request target =
        ClassPathEngine.request(
            slot, null, plan == null ? null : ClassPathEngine.expected(scenario + "/" + plan));
    Map<String, TerminalResult> terminals =
        simulator.terminals(target).stream()
            .collect(Collectors.toMap(TerminalResult::terminal, each -> each));
    List<String[]> rows = ClassPathEngine.expectedRows(scenario + "/" + file);

    assertEquals(rows.size(), terminals.size());
    double total = 0;
    for (String[] row : rows) {
      double carried = Double.parseDouble(row[1]);
      double margin = Double.parseDouble(row[2]);
      assertEquals(carried, terminals.get(row[0]).carriedMbps(), 1e-6 * carried, row[0]);
      assertEquals(margin, terminals.get(row[0]).marginDb(), 1e-6 * margin, row[0]);
      total += carried;
    }
    Result result = simulator.evaluate(target);
    assertEquals(total, result.kpi("carriedMbps"), 1e-6 * total);
    assertEquals(
        (double) rows.stream().filter(row -> Double.parseDouble(row[1]) == 0).count(),
        result.kpi("cutOffTerminals"));
  }

  @Test
  void theConventionalPlanUnderTheObjectiveCarried() {
    Request evening = Request.defaults().slot("19:00").objective("carried");
    Result result = ClassPathEngine.open("europe200").evaluate(evening);
    Result certain = ClassPathEngine.open("europe200", "objective.spread=0").evaluate(evening);

    assertEquals(28_714, result.score(), 0.5);
    assertEquals(29_003, result.kpi("carriedMbps"), 0.5);
    assertEquals(
        certain.beams().stream()
            .mapToDouble(beam -> Math.min(beam.offeredMbps(), beam.requestedMbps()))
            .sum(),
        certain.score(),
        1e-6);
  }

  static IntStream seeds() {
    return IntStream.range(0, 40);
  }

  private static String pick(Random random, List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noDefaultSearchBreaksASafeguardThatItsStartKept(int seed) {
    Random random = new Random(seed * 7919L);
    Simulator simulator =
        ClassPathEngine.open(
            MODERN,
            "floors.ofDemand=0",
            pick(
                random,
                List.of(
                    "limits.maxBlocks=2",
                    "limits.minChunks=0",
                    "objective.changeCost=0.001",
                    "amplifier.powerSharing=fixed-density")));
    Request target =
        Request.defaults()
            .slot(pick(random, List.of("busy", "quiet")))
            .payload(pick(random, List.of("full", "digital", "bandwidth", "power")))
            .objective(pick(random, ClassPathEngine.CATALOG.ids(PluginKind.OBJECTIVE)));
    String optimizer = pick(random, List.of("fast", "fast", "greedy", "genetic", "paper-sa"));
    Result start = ClassPathEngine.optimize(simulator, target, optimizer, 1);
    Result result = ClassPathEngine.optimize(simulator, target, optimizer, 3000);

    assertEquals(List.of(), faults(start), "the start");
    assertEquals(List.of(), faults(result));
    assertEquals(0, result.kpi("lowMarginTerminals"));
  }

  private static List<Warning> faults(Result result) {
    return result.notices().stream()
        .filter(warning -> warning.kind().isFaultOfPlan() && warning.kind() != Warning.Kind.CUT_OFF)
        .toList();
  }
}
