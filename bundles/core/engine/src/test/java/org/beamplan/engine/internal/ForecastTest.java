package org.beamplan.engine.internal;

import static org.beamplan.api.search.PlanView.NONE;
import static org.beamplan.engine.internal.CoarseModelTest.coarse;
import static org.beamplan.engine.internal.EvaluatorPropertiesTest.evaluator;
import static org.beamplan.engine.internal.EvaluatorPropertiesTest.move;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Forecast;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.incremental.ScalarKernel;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.run.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A forecast against the coarse scores that it stands for. */
class ForecastTest {
  private static SearchProblem problem(SeededSystem system, String objective) {
    system.twtas = 12;
    system.colours = 4;
    system.chunks = 12;
    system.objective(
        "roots",
        demand ->
            new BeamSum() {
              @Override
              public double term(int beam, double offeredMbps) {
                return -Math.sqrt(offeredMbps + 1);
              }

              @Override
              public double total(double sum, double dcPowerW) {
                return 1e6 - 1e-3 * sum;
              }
            });
    return system.problem(Request.defaults().objective(objective), new ScalarKernel());
  }

  /** Moves are kept on the way, so the forecast must follow the plan too. */
  @ParameterizedTest
  @CsvSource({"1, 0, 0", "2, 0, 0", "3, 0.5, 0", "4, 0, 0.6"})
  void everyKindOfMoveIsForecastWithASmallError(int seed, String dcCostPerKw, double floor) {
    SeededSystem system = new SeededSystem(seed).set("objective.dcCostPerKw", dcCostPerKw);
    system.details.floorOfDemand = floor;
    SearchProblem problem = problem(system, "roots");
    SearchSpace space = problem.space();
    Evaluator evaluator = coarse(problem);
    Random random = new Random(seed);
    Map<String, Double> errors = new HashMap<>();
    Map<String, Double> sizes = new HashMap<>();
    for (int step = 0; step < 3000; step++) {
      double before = evaluator.score();
      int twta = random.nextInt(space.twtas());
      int chunk = random.nextInt(space.chunks());
      int from = evaluator.holder(twta, chunk);
      Forecast forecast = evaluator.forecast(twta);
      String kind = "swap";
      double expected;
      if (step % 3 == 0) {
        int other = random.nextInt(space.chunks());
        expected = forecast.ofSwap(chunk, other);
        evaluator.assign(twta, chunk, evaluator.holder(twta, other));
        evaluator.assign(twta, other, from);
      } else {
        int index = random.nextInt(space.beamCount(twta) + 1);
        int beam = index == 0 ? NONE : space.beamOf(twta, index - 1);
        kind = from == NONE ? "take" : beam == NONE ? "release" : "transfer";
        expected = forecast.ofAssign(chunk, beam);
        evaluator.assign(twta, chunk, beam);
      }
      if (evaluator.score() != Evaluator.INFEASIBLE) {
        errors.merge(kind, Math.abs(evaluator.score() - before - expected), Double::sum);
        sizes.merge(kind, Math.abs(evaluator.score() - before), Double::sum);
        if (random.nextInt(4) == 0) {
          evaluator.keep();
        }
      }
      evaluator.undo();
    }
    assertEquals(Set.of("swap", "take", "release", "transfer"), errors.keySet());
    // The step in a floor's penalty is not smooth, so a price fits it less well.
    double tolerance = floor > 0 ? 0.3 : 0.08;
    errors.forEach(
        (kind, error) ->
            assertTrue(error < tolerance * sizes.get(kind), kind + ": " + error / sizes.get(kind)));
  }

  @Test
  void aForecastChangesNothing() {
    SearchProblem problem = problem(new SeededSystem(5), "roots");
    Evaluator asked = coarse(problem);
    Evaluator unasked = coarse(problem);
    for (int step = 0; step < 200; step++) {
      asked.forecast(step % problem.space().twtas());
      double score = move(problem.space(), asked, new Random(step));
      assertEquals(move(problem.space(), unasked, new Random(step)), score);
      for (Evaluator evaluator : new Evaluator[] {asked, unasked}) {
        if (score != Evaluator.INFEASIBLE) {
          evaluator.keep();
        }
        evaluator.undo();
      }
    }
  }

  @Test
  void thereIsNoneUnderTheExactModelOrForAScoreThatIsNoSum() {
    assertNull(evaluator(problem(new SeededSystem(1), "roots")).forecast(0));
    assertNull(coarse(problem(new SeededSystem(1), "least")).forecast(0));
  }

  @Test
  void itRefusesAForeignBeamAndAMoveUnderWay() {
    SearchProblem problem = problem(new SeededSystem(1), "roots");
    Evaluator evaluator = coarse(problem);
    Forecast forecast = evaluator.forecast(0);
    int foreign = problem.space().beamOf(1, 0);
    assertThrows(IllegalArgumentException.class, () -> forecast.ofAssign(0, foreign));
    evaluator.assign(0, 0, NONE);
    assertThrows(IllegalStateException.class, () -> evaluator.forecast(0));
  }
}
