package org.beamplan.contract;

import static org.beamplan.contract.FaultyContracts.assertFails;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.beamplan.api.InputException;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Optimizer;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.junit.jupiter.api.Test;

/** Every check on an optimizer fails for the fault that it is there to find. */
class FaultyOptimizersTest {
  private static OptimizerContract faulty(Function<Search, Plan> method) {
    return FaultyContracts.optimizer(new SamplePlugins.FunctionOptimizer(method));
  }

  /** Keeps the moves that score above a threshold, which follows from the score so far. */
  private static Plan climb(Search search, DoubleUnaryOperator threshold) {
    while (search.nextMove()) {
      SamplePlugins.move(search, threshold.applyAsDouble(search.evaluator().score()));
    }
    return search.best();
  }

  @Test
  void oneThatDoesNothing() {
    assertFails(faulty(Search::best)::improvesOnTheStartOfEveryPayload, "no better than the start");
  }

  @Test
  void oneThatAssumesTheScaleOfSgm() {
    assertFails(
        faulty(search -> climb(search, score -> score + 1e-9))
            ::worksWhateverTheScaleOrSignOfTheScore,
        "a minute score");
    assertFails(
        faulty(search -> climb(search, score -> Math.max(0, score)))
            ::worksWhateverTheScaleOrSignOfTheScore,
        "a huge negative score");
  }

  @Test
  void oneThatIgnoresLimits() {
    assertFails(
        faulty(
                search -> {
                  search.evaluator().setPoint(0, 2);
                  return search.evaluator().plan();
                })
            ::keepsWithinEveryLimit,
        "infeasible");
  }

  @Test
  void oneThatIgnoresALimitOnBlocksFails() {
    Optimizer splitter =
        new SamplePlugins.FunctionOptimizer(
            search -> {
              search.evaluator().assign(1, 2, 2);
              return search.evaluator().plan();
            });
    assertFails(
        FaultyContracts.optimizer(splitter)::keepsWithinFloorsBlocksAndSums,
        "with one block of chunks");
  }

  @Test
  void oneThatNeedsTwoChunks() {
    assertFails(
        faulty(
                search -> {
                  search.random().nextInt(search.space().chunks() - 1);
                  return climb(search, score -> score);
                })
            ::worksOnOtherShapes,
        "one beam with one chunk");
  }

  @Test
  void oneThatReturnsItsLastPlan() {
    assertFails(
        faulty(
                search -> {
                  climb(search, score -> Evaluator.INFEASIBLE);
                  return search.evaluator().plan();
                })
            ::losesNothingOfAGivenPlan,
        "worse than");
  }

  @Test
  void oneThatKeepsState() {
    AtomicInteger runs = new AtomicInteger();
    assertFails(
        faulty(
                search -> {
                  for (int skip = runs.incrementAndGet(); skip > 0; skip--) {
                    search.random().nextLong();
                  }
                  return climb(search, score -> score);
                })
            ::isRepeatable,
        "different answers");
  }

  @Test
  void oneThatCountsNoMoves() {
    assertFails(
        faulty(
                search -> {
                  for (int move = 0; move < 5000; move++) {
                    SamplePlugins.move(search, search.evaluator().score());
                  }
                  return search.best();
                })
            ::obeysItsBudget,
        "budget");
  }

  @Test
  void oneThatWatchesOnlyItsProgress() {
    assertFails(
        faulty(
                search -> {
                  while (search.progress() < 1) {
                    search.nextMove();
                    SamplePlugins.move(search, search.evaluator().score());
                  }
                  return search.best();
                })
            ::stopsWhenCancelled,
        "cancelled");
  }

  @Test
  void oneThatRefusesThoughItMayNot() {
    assertFails(
        faulty(
                search -> {
                  throw new InputException("here", "too hard");
                })
            ::obeysItsBudget,
        "too hard");
  }
}
