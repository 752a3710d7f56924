package org.beamplan.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.incremental.ScalarKernel;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.engine.internal.plan.SavedPlans;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Floors under objectives and optimizers that know nothing of them, and the warnings of a result.
 */
class FloorsTest {
  private final SeededSystem system = new SeededSystem(1);

  private Result search(String objective, String optimizer, long moves) {
    Request target = Request.defaults().objective(objective == null ? "sgm" : objective);
    return system.open().optimize(target.optimizer(optimizer).moves(moves).threads(1));
  }

  private static List<Warning.Kind> kinds(Result result) {
    return result.notices().stream().map(Warning::kind).toList();
  }

  @ParameterizedTest
  @CsvSource({"1e-12, 0", "1, -5", "1e12, 1e15"})
  void floorsAreReachedAgainstAnObjectiveOfAnyScale(double scale, double offset) {
    system.objective(
        "idle", demand -> (offered, dc) -> offset - scale * Arrays.stream(offered).sum());
    system.details.floorOfDemand = 0.5;
    system.peakGain = 2e4;
    assertTrue(system.open().evaluate(SeededSystem.DEFAULT).kpi("floorShortfallMbps") > 0);
    Result result = search("idle", "fast", 8000);
    assertEquals(List.of(), result.shortfalls());
    assertTrue(
        result.kpi("offeredMbps") < result.conventionalKpi("offeredMbps"),
        result.kpis() + " " + result.conventionalKpis());
    assertEquals(
        offset - scale * result.kpi("offeredMbps"),
        result.score(),
        1e-9 * Math.abs(result.score()));
  }

  @Test
  void aStartThatMeetsItsFloorsExactlyBeatsAReturnedPlanThatMissesThem() {
    system.details.floorOfConventional = 1;
    system.optimizer(
        "careless",
        search -> {
          for (int twta = 0; twta < search.space().twtas(); twta++) {
            search.evaluator().setPoint(twta, 1);
          }
          search.evaluator().keep();
          return search.evaluator().plan();
        });
    assertEquals(
        system.open().evaluate(SeededSystem.DEFAULT).plan(), search(null, "careless", 10).plan());
  }

  @Test
  void theConventionalPlanBeatsAGivenStartThatMissesItsFloors() {
    system.objective("idle", demand -> (offered, dc) -> -Arrays.stream(offered).sum());
    system.optimizer("lazy", Search::best);
    Request warm = Request.defaults().plan(search("idle", "fast", 2000).plan(), "x");
    system.details.floorOfConventional = 1;
    assertTrue(system.open().evaluate(warm).kpi("floorShortfallMbps") > 0);
    Result result = system.open().optimize(warm.optimizer("lazy").moves(10).threads(1));
    assertEquals(system.open().evaluate(SeededSystem.DEFAULT).plan(), result.plan());
  }

  @Test
  void aFloorThatIsMissedByLessThanTheRoundingStillCounts() {
    Result free = search(null, "fast", 3000);
    int beam =
        IntStream.range(0, free.beams().size())
            .filter(
                each ->
                    free.beams().get(each).offeredMbps()
                        < 0.95 * free.beams().get(each).requestedMbps())
            .findFirst()
            .orElseThrow();
    system.details.minMbps = Map.of(beam, free.beams().get(beam).offeredMbps() * (1 + 1e-8));
    Request warm = Request.defaults().plan(free.plan(), "plan.json");
    assertEquals(1, system.open().evaluate(warm).shortfalls().size());
    Result result = system.open().optimize(warm.moves(3000).threads(2));
    assertEquals(List.of(), result.shortfalls());
  }

  /** Only the conventional plan may meet such floors, so a higher aim might never be reached. */
  @Test
  void aModCodThatRoundingGotWrongDoesNotRaiseAFloor() {
    system.details.floorOfConventional = 1;
    SearchProblem problem = system.problem(SeededSystem.DEFAULT, new ScalarKernel());
    IncrementalEvaluator evaluator = new IncrementalEvaluator(problem);
    int[] beams = IntStream.range(0, problem.space().beams()).toArray();

    assertFalse(evaluator.confirm(beams, problem.plain(evaluator.plan()).capacity(-1)));
    evaluator.useExact();

    assertEquals(0, evaluator.penalty());
  }

  /** Scores every combination of operating points of two TWTAs, and keeps none. */
  private static Plan tryAllPoints(Search search, Consumer<Plan> seen) {
    int points = search.space().operatingPoints().size();
    for (int pair = 0; pair < points * points && search.nextMove(); pair++) {
      search.evaluator().setPoint(0, pair / points);
      search.evaluator().setPoint(1, pair % points);
      search.evaluator().score();
      seen.accept(search.evaluator().plan());
      search.evaluator().undo();
    }
    return search.best();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.8, 1})
  void theBestPlanHasTheLeastShortfallAndThenTheHighestScore(double share) {
    system.twtas = 2;
    system.peakGain = 1e4;
    system.details.floorOfDemand = share;
    List<Plan> plans = new ArrayList<>();
    system.optimizer("all", search -> tryAllPoints(search, plans::add));
    Result result = search(null, "all", 1000);
    Simulator simulator = system.open();
    SavedPlans saver = new SavedPlans(system.resolver().resolve(SeededSystem.DEFAULT).tables());
    Result best =
        plans.stream()
            .map(plan -> Request.defaults().plan(saver.save(plan), ""))
            .map(simulator::evaluate)
            .max(
                Comparator.<Result>comparingDouble(each -> -each.kpi("floorShortfallMbps"))
                    .thenComparingDouble(Result::score))
            .orElseThrow();
    assertEquals(best.kpi("floorShortfallMbps"), result.kpi("floorShortfallMbps"), 1e-9);
    assertEquals(best.score(), result.score(), 1e-12);
  }

  @Test
  void aFloorOutOfReachLeadsTheWarningsWithItsCause() {
    system.maxChunks = 1;
    system.details.floorOfDemand = 1;
    Result result = search(null, "fast", 500);
    assertEquals(Warning.Kind.SHORTFALL, kinds(result).get(0));
    assertTrue(
        result
            .warnings()
            .get(0)
            .startsWith("slot noon, payload full, optimizer fast, objective sgm: a shortfall of"));
    assertTrue(
        result.shortfalls().get(0).cause().contains("1 chunk"), result.shortfalls().get(0).cause());
    assertEquals(
        result.kpi("floorShortfallMbps"),
        result.shortfalls().stream()
            .mapToDouble(each -> each.floorMbps() - each.offeredMbps())
            .sum(),
        1e-9);
    assertTrue(result.conventionalKpi("floorShortfallMbps") > 0);
  }

  @Test
  void aSlotInWhichNobodyAsksHasAResult() {
    system.details.modern = true;
    system.details.floorOfConventional = 0.8;
    Request night = Request.defaults().slot("night");
    Result result = system.open().optimize(night.moves(200).threads(2).checked(true));
    assertEquals(1, result.kpi("sgm"));
    assertEquals(0, result.kpi("offeredMbps"));
    assertEquals(List.of(), result.warnings());
    assertEquals(List.of(), system.open().terminals(night));
  }

  @Test
  void aDeadLinkIsExplainedWithoutBeta() {
    system.peakGain = 1;
    Simulator simulator = system.open();

    assertEquals(
        0, new Runner(system.resolver()).evaluate(SeededSystem.DEFAULT, false).kpi("offeredMbps"));
    assertNull(
        SeededSystem.budgets(simulator, SeededSystem.DEFAULT, IntStream.of(1))
            .get(0)
            .chunks()
            .get(0)
            .modcod());
    assertThrows(InputException.class, () -> simulator.evaluate(SeededSystem.DEFAULT));
  }
}
