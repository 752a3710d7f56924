package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.engine.Simulator;
import org.beamplan.run.BeamResult;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.TerminalResult;
import org.beamplan.run.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A scenario with two polarisations, gateways, pools, floors, and terminals with their own demand.
 */
class ModernScenarioTest {
  private static final class Expected {
    Map<String, Double> kpis;
    List<BeamResult> beams;
  }

  private static Simulator open(String... sets) {
    return ClassPathEngine.open(ClassPathEngine.expected("modern/scenario.json").toString(), sets);
  }

  private static Request target(String slot, String payload) {
    Path plan = ClassPathEngine.expected("modern/" + payload + "-plan.json");
    return ClassPathEngine.request(slot, payload, Files.exists(plan) ? plan : null);
  }

  private static Request given(String payload, SavedPlan plan) {
    return ClassPathEngine.request("busy", payload, null).plan(plan, "plan.json");
  }

  @ParameterizedTest
  @CsvSource({
    "conventional, busy",
    "conventional, quiet",
    "full, busy",
    "full, quiet",
    "digital, busy",
    "digital, quiet"
  })
  void kpisAndCapacities(String payload, String slot) throws IOException {
    Simulator modern = open("safeguards=false");
    Result result = modern.evaluate(target(slot, payload));
    Path file = ClassPathEngine.expected("modern/" + payload + "-" + slot + ".json");
    Expected expected = new Gson().fromJson(Files.readString(file), Expected.class);
    assertEquals(10, expected.kpis.size());
    expected.kpis.forEach((id, value) -> assertEquals(value, result.kpi(id), 1e-6, id));
    List<TerminalResult> terminals = modern.terminals(target(slot, payload));
    for (int index = 0; index < expected.beams.size(); index++) {
      BeamResult beam = expected.beams.get(index);
      assertEquals(beam.beam(), result.beams().get(index).beam());
      assertEquals(beam.requestedMbps(), result.beams().get(index).requestedMbps(), 1e-6);
      assertEquals(beam.offeredMbps(), result.beams().get(index).offeredMbps(), 1e-6, beam.beam());
      List<TerminalResult> own =
          terminals.stream().filter(each -> each.beam().equals(beam.beam())).toList();
      assertEquals(
          beam.offeredMbps(), own.stream().mapToDouble(TerminalResult::offeredMbps).sum(), 1e-6);
      assertEquals(
          beam.requestedMbps(),
          own.stream().mapToDouble(TerminalResult::requestedMbps).sum(),
          1e-6);
    }
  }

  @Test
  void anIdleTerminalHasALinkButNoAirtime() {
    List<LinkBudget> budgets =
        ClassPathEngine.budgets(open(), target("quiet", "conventional"), IntStream.of(0, 1));
    assertEquals(11.5, budgets.get(0).gOverTDbK());
    assertEquals(0, budgets.get(0).requestedMbps());
    assertEquals(0, budgets.get(0).offeredMbps());
    assertTrue(Double.isFinite(budgets.get(0).chunks().get(0).sinrDb()));
    assertEquals(17, budgets.get(1).gOverTDbK());
    assertEquals(3.6, budgets.get(1).requestedMbps());
    assertNotNull(budgets.get(1).polarisation());
    assertTrue(
        budgets.get(1).chunks().get(0).interferers().stream()
            .anyMatch(LinkBudget.Interferer::crossPolar));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "paper-sa", "genetic", "greedy"})
  void everyOptimizerRunsOnDigitalAndItsPlanLoadsAgain(String optimizer) {
    Simulator modern = open("limits.gatewayChunks=24", "limits.maxBlocks=2");
    Request target = Request.defaults().slot("busy").payload("digital");
    Result start = modern.evaluate(target);
    Result result = ClassPathEngine.optimize(modern, target, optimizer, 8000);
    // The conventional plan breaks these limits, so only the stated floors are sure to be in reach.
    assertTrue(
        result.notices().stream().noneMatch(notice -> notice.kind() == Warning.Kind.SHORTFALL),
        result.warnings()::toString);
    assertTrue(result.score() > start.score());
    assertEquals(List.of(), result.plan().twtas());
    assertEquals(result.kpis(), modern.evaluate(given(null, result.plan())).kpis());
    assertEquals(
        result.kpi("dcPowerW"),
        result.twtas().stream().mapToDouble(feed -> feed.point().dcW()).sum(),
        1e-9);
    assertFalse(result.warnings().toString().contains("refused"), result.warnings().toString());
  }

  @Test
  void badLimitsAndPlansGetOneClearError() {
    SavedPlan start = open().evaluate(Request.defaults().slot("busy").payload("digital")).plan();
    for (Map.Entry<Double, String> fault :
        Map.of(
                1.0,
                "pool 'west' uses",
                0.5,
                "has the powerDb 0.5, but payload 'digital' needs one of -12")
            .entrySet()) {
      List<SavedPlan.BeamChunks> beams = new ArrayList<>(start.beams());
      beams.set(0, new SavedPlan.BeamChunks("spot-18", beams.get(0).chunks(), fault.getKey()));
      SavedPlan plan = new SavedPlan("digital", List.of(), beams);
      ClassPathEngine.assertRefused(
          () -> open().evaluate(given(null, plan)), "plan.json", fault.getValue());
    }
    ClassPathEngine.assertRefused(
        () -> open().evaluate(given("full", start)), "twtas and no powerDb");
    ClassPathEngine.assertRefused(
        () ->
            open("limits.gatewayChunks=2")
                .evaluate(Request.defaults().slot("busy").payload("full")),
        "impossible limits: gateway 'GW1'",
        "limits.gatewayChunks");
  }
}
