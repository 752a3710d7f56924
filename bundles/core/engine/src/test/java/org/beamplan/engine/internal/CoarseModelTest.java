package org.beamplan.engine.internal;

import static org.beamplan.engine.internal.EvaluatorPropertiesTest.evaluator;
import static org.beamplan.engine.internal.EvaluatorPropertiesTest.move;
import static org.beamplan.engine.internal.EvaluatorPropertiesTest.payload;
import static org.beamplan.engine.internal.EvaluatorPropertiesTest.varied;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.internal.incremental.BeamCoupling;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.incremental.ScalarKernel;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.engine.internal.plan.FeasibilityRules;
import org.beamplan.engine.internal.search.EvaluatorCheck;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The incremental evaluator under the coarse model. */
class CoarseModelTest {
  static IncrementalEvaluator coarse(SearchProblem problem) {
    IncrementalEvaluator evaluator = evaluator(problem);
    evaluator.useCoarse(
        new BeamCoupling(problem.coupling(), problem.tables(), problem.start().plan()));
    return evaluator;
  }

  private static double[] capacities(SearchProblem problem, Evaluator evaluator) {
    return IntStream.range(0, problem.space().beams())
        .mapToDouble(evaluator::offeredMbps)
        .toArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 4, 5, 6, 8, 25, 26, 28, 30, 32, 35, 41, 47})
  void capacitiesDependOnThePlanAndNotOnTheWayThere(int seed) {
    SearchProblem problem =
        varied(seed).problem(Request.defaults().payload(payload(seed)), new ScalarKernel());
    IncrementalEvaluator stepwise = coarse(problem);
    IncrementalEvaluator direct = coarse(problem);
    FeasibilityRules rules = new FeasibilityRules(problem.tables());
    // Rounding may take a load to the next step of the curve, which is 0.01 dB away.
    double tolerance = 0.003 * Arrays.stream(capacities(problem, direct)).max().orElseThrow();
    Random random = new Random(seed);
    for (int step = 0; step < 300; step++) {
      double before = stepwise.score();
      boolean feasible = move(problem.space(), stepwise, random) != Evaluator.INFEASIBLE;
      assertEquals(rules.fault(stepwise.plan()).isEmpty(), feasible);
      if (feasible && random.nextBoolean()) {
        stepwise.keep();
      } else {
        stepwise.undo();
        assertEquals(before, stepwise.score());
      }
      direct.load(stepwise.plan());
      assertArrayEquals(capacities(problem, direct), capacities(problem, stepwise), tolerance);
      direct.undo();
    }
    assertFalse(stepwise.plan().equals(problem.start().plan()));
    stepwise.useExact();
    EvaluatorCheck.check(problem, stepwise, 0);
  }

  private static SeededSystem manyTerminals() {
    SeededSystem system = new SeededSystem(4);
    system.twtas = 12;
    system.colours = 4;
    system.chunks = 8;
    system.mostTerminals = 90;
    return system;
  }

  @Test
  void capacitiesAreNearTheExactOnes() {
    SearchProblem problem = manyTerminals().problem(SeededSystem.DEFAULT, new ScalarKernel());
    IncrementalEvaluator evaluator = coarse(problem);
    Random random = new Random(1);
    for (int step = 0; step < 3000; step++) {
      double before = evaluator.score();
      if (move(problem.space(), evaluator, random) > before) {
        evaluator.keep();
      }
      evaluator.undo();
    }
    double[] rough = capacities(problem, evaluator);
    double[] exact = problem.plain(evaluator.plan()).capacity().offeredMbps();
    double error =
        IntStream.range(0, exact.length)
                .mapToDouble(beam -> Math.abs(rough[beam] - exact[beam]))
                .sum()
            / Arrays.stream(exact).sum();
    assertTrue(error > 0 && error < 0.05, "the mean error is " + error);
  }

  @Test
  void onlyExactScoresCountForTheBestPlan() {
    SeededSystem system = manyTerminals();
    double[] claimed = new double[1];
    system.optimizer(
        "coarse",
        search -> {
          assertTrue(search.setCoarse(true));
          Plan best = SeededSystem.climb(search);
          claimed[0] = search.bestScore();
          return best;
        });
    Simulator simulator = system.open();
    Result result = simulator.optimize(SeededSystem.run("coarse", 20_000, 1));
    assertEquals(result.score(), claimed[0], 1e-6);
    assertTrue(result.score() > simulator.evaluate(SeededSystem.DEFAULT).score());
  }
}
