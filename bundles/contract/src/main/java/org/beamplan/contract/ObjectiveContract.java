package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The tests for an {@link Objective}.
 *
 * <pre>{@code
 * class LeastUnmetTest extends ObjectiveContract {
 *   protected Objective plugin() { return new LeastUnmet(); }
 * }
 * }</pre>
 */
@ConsumerType
public abstract class ObjectiveContract extends PluginContract<Objective> {
  private static final double DC_POWER_W = 300;

  /** For subclasses. */
  protected ObjectiveContract() {}

  @Test
  final void isFiniteWithoutDemandOrCapacity() {
    for (Slot slot : scenario().slots()) {
      Scorer scorer = scorer(plugin(), slot);
      for (double[] offered : SampleScenarios.capacities(slot)) {
        double score = scorer.score(offered, DC_POWER_W);
        assertTrue(
            Double.isFinite(score),
            () -> "the score is " + score + " where " + SampleScenarios.describe(slot, offered));
      }
    }
  }

  @Test
  final void prefersServiceToNone() {
    Slot slot = scenario().busiestSlot();
    Scorer scorer = scorer(plugin(), slot);
    double[] requested = SampleScenarios.requested(slot);
    assertTrue(
        scorer.score(requested, DC_POWER_W)
            > scorer.score(new double[requested.length], DC_POWER_W),
        "meeting all demand must score higher than carrying nothing; negate a cost");
  }

  @Test
  final void leavesItsArgumentAlone() {
    Slot slot = scenario().busiestSlot();
    Scorer scorer = scorer(plugin(), slot);
    for (double[] offered : SampleScenarios.capacities(slot)) {
      double[] copy = offered.clone();
      scorer.score(copy, DC_POWER_W);
      assertArrayEquals(offered, copy, "the scorer must not change the capacities");
    }
  }

  @Test
  final void agreesWithItsOwnTerms() {
    for (Slot slot : scenario().slots()) {
      if (scorer(plugin(), slot) instanceof BeamSum scorer) {
        for (double[] offered : SampleScenarios.capacities(slot)) {
          double sum =
              IntStream.range(0, offered.length)
                  .mapToDouble(beam -> scorer.term(beam, offered[beam]))
                  .sum();
          assertTrue(
              Double.isFinite(sum),
              () ->
                  "the terms add up to "
                      + sum
                      + " where "
                      + SampleScenarios.describe(slot, offered));
          double total = scorer.total(sum, DC_POWER_W);
          assertEquals(
              total,
              scorer.score(offered, DC_POWER_W),
              1e-9 * (Math.abs(total) + Math.abs(sum)),
              "score() must equal total() of the sum of term()");
        }
      }
    }
  }

  @Test
  final void isRepeatable() {
    Slot slot = scenario().busiestSlot();
    Scorer scorer = scorer(plugin(), slot);
    assertRepeatable(
        () ->
            SampleScenarios.capacities(slot).stream()
                .map(offered -> scorer.score(offered, DC_POWER_W))
                .toList());
  }

  @Test
  final void guidesASearch() {
    EngineFixture fixture = fixture(plugin());
    double start = fixture.evaluate().score();
    assertTrue(
        fixture.optimize(new Budget.Moves(1000), 1).score() > start,
        "a hill climber found no plan that scores above the conventional one");
  }

  private Scorer scorer(Objective objective, Slot slot) {
    return objective.scorer(new Demand(scenario(), slot, 100), settings());
  }
}
