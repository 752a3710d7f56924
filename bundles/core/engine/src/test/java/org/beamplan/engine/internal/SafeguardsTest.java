package org.beamplan.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Search;
import org.beamplan.engine.Simulator;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.TerminalResult;
import org.beamplan.run.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The safeguards under objectives and optimizers that know nothing of them. */
class SafeguardsTest {
  private final SeededSystem system = new SeededSystem(1);

  private static Result search(SeededSystem system, Request target, String optimizer, long moves) {
    return system.open().optimize(target.optimizer(optimizer).moves(moves).threads(1));
  }

  private static List<Warning.Kind> kinds(Result result) {
    return result.notices().stream().map(Warning::kind).toList();
  }

  /** The objective "idle" gains by every terminal that it cuts off. */
  private static void addIdle(SeededSystem system) {
    system.objective("idle", demand -> (offered, dc) -> -Arrays.stream(offered).sum());
  }

  private static void assertKept(SeededSystem system, Request target, Result result) {
    Simulator simulator = system.open();
    List<TerminalResult> before = simulator.terminals(target.payload("full"));
    List<TerminalResult> after = simulator.terminals(target.plan(result.plan(), "plan"));
    for (int index = 0; index < before.size(); index++) {
      assertTrue(
          before.get(index).requestedMbps() == 0
              || after.get(index).marginDb() >= Math.min(5, before.get(index).marginDb()) - 1e-6,
          after.get(index) + " had " + before.get(index));
    }
    for (BeamResult beam : result.beams()) {
      assertTrue(
          beam.offeredMbps() >= Math.min(beam.requestedMbps(), beam.conventionalMbps()) - 1e-6,
          beam.toString());
    }
    assertTrue(result.kpi("cutOffTerminals") <= result.conventionalKpi("cutOffTerminals"));
    assertFalse(kinds(result).contains(Warning.Kind.OVERDRIVE));
  }

  static IntStream seeds() {
    return IntStream.range(24, 64);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noSearchBreaksASafeguardThatItsStartKept(int seed) {
    SeededSystem mixed = EvaluatorPropertiesTest.varied(seed);
    mixed.details.safeguards = true;
    mixed.details.floorOfDemand = 0;
    mixed.details.floorOfConventional = 0;
    // Under these limits the conventional plan would not be the start.
    mixed.limits = Limits.NONE;
    mixed.maxChunks = Integer.MAX_VALUE;
    mixed.details.gatewayChunks = mixed.twtas * mixed.chunks;
    addIdle(mixed);
    mixed.optimizer(
        "wild",
        search -> {
          while (search.nextMove()) {
            SeededSystem.change(search.space(), search.evaluator(), search.random());
            if (search.evaluator().score() != Evaluator.INFEASIBLE) {
              search.evaluator().keep();
            }
            search.evaluator().undo();
          }
          return search.evaluator().plan();
        });
    Request target =
        Request.defaults()
            .slot("noon")
            .payload(EvaluatorPropertiesTest.payload(seed))
            .objective(List.of("sgm", "idle", "least").get(seed % 3));

    Result start = mixed.open().evaluate(target);
    Result result = search(mixed, target, seed % 5 == 0 ? "wild" : "fast", 1500);

    if (start.kpi("lowMarginTerminals") + start.kpi("floorShortfallMbps") == 0) {
      assertKept(mixed, target, result);
    } else {
      // The pooled sample has a start of its own, which may break a safeguard.
      assertEquals("pooled", result.payload());
      assertTrue(result.kpi("lowMarginTerminals") <= start.kpi("lowMarginTerminals"));
    }
  }

  @Test
  void aGivenPlanThatBreaksThemIsScoredAndASearchRepairsIt() {
    addIdle(system);
    Request idle = Request.defaults().objective("idle");
    Request careless =
        Request.defaults()
            .objective("idle")
            .plan(search(system, idle, "fast", 2000).plan(), "plan.json");
    system.details.safeguards = true;

    Result scored = system.open().evaluate(careless);

    assertTrue(
        kinds(scored)
            .containsAll(
                List.of(
                    Warning.Kind.CUT_OFF,
                    Warning.Kind.LOW_MARGIN,
                    Warning.Kind.BELOW_CONVENTIONAL)),
        scored.warnings().toString());
    assertTrue(scored.kpi("carriedMbps") < scored.conventionalKpi("carriedMbps"));
    assertKept(system, idle, search(system, careless, "fast", 50));
  }

  @Test
  void anOverdrivenPlanIsScoredAndASearchBacksItOff() {
    system.highestDriveDb = 3;
    system.objective("any", demand -> (offered, dc) -> 0);
    system.optimizer(
        "hot",
        search -> {
          List<OperatingPoint> points = search.space().operatingPoints();
          search
              .evaluator()
              .setPoint(
                  0,
                  IntStream.range(0, points.size())
                      .boxed()
                      .max(Comparator.comparingDouble(point -> points.get(point).driveDb()))
                      .orElseThrow());
          return search.evaluator().plan();
        });
    Request hot =
        Request.defaults()
            .plan(
                search(system, Request.defaults().objective("any"), "hot", 10).plan(), "plan.json");
    system.details.safeguards = true;

    assertTrue(kinds(system.open().evaluate(hot)).contains(Warning.Kind.OVERDRIVE));
    assertKept(system, SeededSystem.DEFAULT, search(system, hot, "fast", 50));
  }

  @Test
  void aStatedFloorComesBeforeTheDefaultOneAndTheResultSaysWhichGaveWay() {
    system.peakGain = 2e4;
    system.details.safeguards = true;
    Result conventional = system.open().evaluate(SeededSystem.DEFAULT);
    // The neediest beam is promised more than it can get without taking from others.
    BeamResult neediest =
        Collections.max(
            conventional.beams(),
            Comparator.comparingDouble(beam -> beam.requestedMbps() - beam.offeredMbps()));
    int index = conventional.beams().indexOf(neediest);
    system.details.safeguards = false;
    system.objective("one", demand -> (offered, dc) -> offered[index]);
    double promised =
        Math.min(
            neediest.requestedMbps(),
            0.9 * search(system, Request.defaults().objective("one"), "fast", 8000).score());
    system.details.safeguards = true;
    system.details.minMbps = Map.of(index, promised);

    Result result = search(system, SeededSystem.DEFAULT, "fast", 8000);

    assertTrue(result.beams().get(index).offeredMbps() >= promised);
    assertFalse(kinds(result).contains(Warning.Kind.SHORTFALL));
    assertTrue(
        kinds(result).contains(Warning.Kind.BELOW_CONVENTIONAL), result.warnings().toString());
  }

  @Test
  void aSearchThatReturnsItsStartSaysSo() {
    system.optimizer("lazy", Search::best);

    assertTrue(
        kinds(search(system, SeededSystem.DEFAULT, "lazy", 10)).contains(Warning.Kind.NO_GAIN));
    assertFalse(
        kinds(search(system, SeededSystem.DEFAULT, "fast", 500)).contains(Warning.Kind.NO_GAIN));
  }
}
