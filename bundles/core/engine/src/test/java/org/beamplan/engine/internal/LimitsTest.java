package org.beamplan.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.Simulator;
import org.beamplan.run.LinkBudget;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, repairs, and plans that do not fit. */
class LimitsTest {
  private static final double NO = Double.POSITIVE_INFINITY;

  private final SeededSystem system = new SeededSystem(1);

  private static void assertRefused(Runnable step, String words) {
    var error = assertThrows(InputException.class, step::run);
    assertTrue(error.getMessage().contains(words), error.getMessage());
  }

  private Result search(String payload) {
    Request target = Request.defaults().payload(payload);
    return system.open().optimize(target.moves(300).threads(1).checked(true));
  }

  @Test
  void aSearchStartsFromARepairedPlanAndKeepsTheLimits() {
    system.limits = new Limits(120, 600, -NO, -4);
    system.maxChunks = 1;
    Result result = search("full");
    assertTrue(result.warnings().stream().anyMatch(warning -> warning.contains("repaired")));
    assertTrue(result.kpi("dcPowerW") <= 600);
    assertTrue(result.twtas().stream().allMatch(twta -> twta.point().dcW() <= 120));
    assertTrue(result.plan().beams().stream().allMatch(beam -> beam.chunks().size() == 1));
  }

  @Test
  void aLimitAtTheConventionalPowerIsMet() {
    system.limits = new Limits(127, 6 * 127, -3, -3);
    assertFalse(
        search("full").notices().stream()
            .anyMatch(warning -> warning.kind() == Warning.Kind.BROKEN_LIMIT));
  }

  @Test
  void impossibleLimitsAreNamed() {
    system.limits = new Limits(50, NO, -NO, NO);
    assertRefused(() -> search("full"), "impossible limits: no operating point");
    system.limits = new Limits(NO, 400, -NO, NO);
    assertRefused(() -> search("full"), "the 6 TWTAs draw at least 492 W");
    system.limits = Limits.NONE;
    system.minChunks = 3;
    assertRefused(() -> search("full"), "need 9 chunks, but there are 7");
  }

  @Test
  void aPayloadThatCannotMendABreachSaysSoButTheYardstickIsShown() {
    system.limits = new Limits(120, NO, -NO, NO);
    assertRefused(() -> search("bandwidth"), "impossible limits for payload 'bandwidth'");
    assertTrue(
        search("none").warnings().stream().anyMatch(warning -> warning.contains("draws 127 W")));
  }

  @Test
  void aPayloadsOwnRuleHoldsAtEveryMove() {
    system.payload(
        "guarded",
        (scenario, tube) ->
            new MulticarrierDesign(scenario, tube, Freedom.FULL) {
              @Override
              public String objection(PlanView plan, int twta) {
                return plan.holder(twta, 6) == PlanView.NONE ? null : "chunk 6 is a guard band";
              }
            });
    assertTrue(search("full").plan().beams().stream().anyMatch(beam -> beam.chunks().contains(6)));
    assertFalse(
        search("guarded").plan().beams().stream().anyMatch(beam -> beam.chunks().contains(6)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "b0|2|beam 'b6' holds chunk 2, as does beam 'b0'",
        "b0|7|they run from 0 to 6",
        "b0|0 0|holds chunk 0 twice",
        "b0|''|beam 'b0' holds 0 chunks, but needs at least 1",
        "b1|0|beam 'b1' is listed twice",
        "c0|0|unknown beam 'c0'"
      })
  void aPlanThatDoesNotFitIsRefused(String id, String chunks, String words) {
    Simulator simulation = system.open();
    SavedPlan good = simulation.evaluate(SeededSystem.DEFAULT).plan();
    List<SavedPlan.BeamChunks> beams = new ArrayList<>(good.beams());
    beams.set(
        0,
        new SavedPlan.BeamChunks(
            id,
            Pattern.compile("\\d")
                .matcher(chunks)
                .results()
                .map(m -> Integer.valueOf(m.group()))
                .toList()));
    SavedPlan given = new SavedPlan("full", good.twtas(), beams);
    assertRefused(() -> simulation.evaluate(Request.defaults().plan(given, "plan.json")), words);
  }

  @Test
  void aSavedPlanScoresAsItDidAndItsBudgetsAddUp() {
    Result found = search("full");
    Simulator simulation = system.open();
    Request target = Request.defaults().plan(found.plan(), "plan.json");
    assertEquals(found.kpis(), simulation.evaluate(target).kpis());
    List<LinkBudget> budgets =
        SeededSystem.budgets(
            simulation,
            target,
            IntStream.range(1, simulation.input().scenario().terminals().size()));
    double offered = 0;
    for (LinkBudget link : budgets) {
      double gains = link.eirpDbW() + link.gOverTDbK() + 228.5991672;
      double losses = link.pathLossDb() + link.lossDb() + link.attenuationDb() + link.noiseRiseDb();
      assertEquals(gains - losses - link.bandwidthDbHz(), link.cnDb(), 1e-6);
      offered += link.chunks().stream().mapToDouble(LinkBudget.ChunkBudget::offeredMbps).sum();
    }
    assertEquals(found.kpi("offeredMbps"), offered, 1e-6);
  }

  @Test
  void unknownNamesAndOptionsAreReportedTogether() {
    system.set("objective.betaMbs", "3");
    Request target = Request.defaults().slot("non").payload("ful");
    var error = assertThrows(InputException.class, () -> system.open().check(target));
    for (String hint : List.of("'noon'?", "'full'?", "'betaMbps'?")) {
      assertTrue(error.getMessage().contains("did you mean " + hint), error.getMessage());
    }
  }

  @Test
  void aMisspeltTypeIsReportedOnceAndNotForEachOption() {
    system.set("amplifier.type", "valv").set("amplifier.valv.saturationW", "3");
    assertEquals(1, assertThrows(InputException.class, system::open).problems().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"noon", "NOON"})
  void aSlotIsFoundInAnyLetterCase(String slot) {
    assertEquals("noon", system.open().evaluate(Request.defaults().slot(slot)).slot());
  }

  @Test
  void betaIsAskedForWhereTheConventionalPlanCarriesNothing() {
    system.peakGain = 1;
    assertRefused(() -> search("full"), "objective.betaMbps");
    system.set("objective.betaMbps", "50");
    assertEquals(1, search("full").kpi("jainIndex") * 17, 1e-12);
  }
}
