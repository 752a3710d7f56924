package org.beamplan.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.junit.jupiter.api.Test;
import org.osgi.annotation.versioning.ConsumerType;

/** The tests for an {@link Objective}. */
@ConsumerType
public abstract class ObjectiveContract extends PluginContract<Objective> {
  private static final double BETA_MBPS = 100;
  private static final double DC_POWER_W = 300;

  /** For subclasses. */
  protected ObjectiveContract() {}

  @Test
  final void isFiniteWithoutDemandOrCapacity() {
    for (Slot slot : scenario().slots()) {
      Scorer scorer = scorer(plugin(), slot);
      for (double[] offered : offers(slot)) {
        double score = scorer.score(offered, DC_POWER_W);
        assertTrue(Double.isFinite(score), () -> "the score is " + score + describe(slot, offered));
      }
    }
  }

  @Test
  final void prefersServiceToNone() {
    Slot slot = scenario().busiestSlot();
    Scorer scorer = scorer(plugin(), slot);
    double[] requested = requested(slot);
    assertTrue(
        scorer.score(requested, DC_POWER_W)
            > scorer.score(new double[requested.length], DC_POWER_W),
        "meeting all demand must score higher than carrying nothing; negate a cost");
  }

  @Test
  final void leavesItsArgumentAlone() {
    Slot slot = scenario().busiestSlot();
    Scorer scorer = scorer(plugin(), slot);
    for (double[] offered : offers(slot)) {
      double[] copy = offered.clone();
      scorer.score(copy, DC_POWER_W);
      assertArrayEquals(offered, copy, "the scorer must not change the capacities");
    }
  }

  @Test
  final void agreesWithItsOwnTerms() {
    for (Slot slot : scenario().slots()) {
      if (scorer(plugin(), slot) instanceof BeamSum scorer) {
        for (double[] offered : offers(slot)) {
          double sum =
              IntStream.range(0, offered.length)
                  .mapToDouble(beam -> scorer.term(beam, offered[beam]))
                  .sum();
          assertTrue(
              Double.isFinite(sum), () -> "the terms add up to " + sum + describe(slot, offered));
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
        () -> offers(slot).stream().map(offered -> scorer.score(offered, DC_POWER_W)).toList());
  }

  @Test
  final void guidesASearch() {
    EngineFixture rig = rig(plugin());
    double start = rig.evaluate().score();
    assertTrue(
        rig.optimize(new Budget.Moves(1000), 1).score() > start,
        "a hill climber found no plan that scores above the conventional one");
  }

  private Scorer scorer(Objective objective, Slot slot) {
    return objective.scorer(new Demand(requested(slot), BETA_MBPS), settings());
  }

  private static double[] requested(Slot slot) {
    return slot.requestedMbps().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** Nothing, the demand itself, far too much, and random capacities with dark beams among them. */
  private static List<double[]> offers(Slot slot) {
    int beams = slot.requestedMbps().size();
    List<double[]> offers = new ArrayList<>();
    offers.add(new double[beams]);
    offers.add(requested(slot));
    offers.add(DoubleStream.generate(() -> 1e6).limit(beams).toArray());
    RandomGenerator random = new SplittableRandom(1);
    for (int sample = 0; sample < 50; sample++) {
      offers.add(random.doubles(beams, -100, 500).map(mbps -> Math.max(0, mbps)).toArray());
    }
    return offers;
  }

  private static String describe(Slot slot, double[] offered) {
    return " where "
        + slot.requestedMbps()
        + " is requested and "
        + Arrays.toString(offered)
        + " offered";
  }
}
