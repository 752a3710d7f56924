package org.beamplan.optimizer.papersa.internal;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.SearchSpace;

/** The random moves of section III-A. */
final class Perturbation {
  private final SearchSpace space;
  private final RandomGenerator random;
  private final PowerSteps powerSteps;

  /** All chunks, with the drawn ones first. */
  private final int[] order;

  Perturbation(SearchSpace space, RandomGenerator random) {
    this.space = space;
    this.random = random;
    this.powerSteps = new PowerSteps(space.operatingPoints(), space::allowsPoint);
    this.order = IntStream.range(0, space.chunks()).toArray();
  }

  /** Changes the bandwidth or the power of a random beam. The result may be infeasible. */
  void apply(Evaluator evaluator) {
    int beam = random.nextInt(space.beams());
    int twta = space.twtaOf(beam);
    Freedom freedom = space.freedom();
    if (freedom.chunks() && (!freedom.points() || random.nextBoolean())) {
      redrawChunks(evaluator, twta, beam);
    } else if (freedom.points()) {
      evaluator.setPoint(
          twta, powerSteps.from(evaluator.point(twta), random.nextInt(PowerSteps.DIRECTIONS)));
    }
  }

  /**
   * Adds -1, 0 or 1 to the beam's number of chunks and places them all anew, also on chunks that
   * the TWTA's other beams hold.
   */
  private void redrawChunks(Evaluator evaluator, int twta, int beam) {
    int wanted = evaluator.chunkCount(beam) + random.nextInt(3) - 1;
    int count = Math.max(space.minChunks(beam), Math.min(space.maxChunks(beam), wanted));
    if (space.maxBlocks() < Math.min(count, space.chunks() + 1 - count)) {
      drawBlocks(count);
    } else {
      drawChunks(count);
    }
    for (int index = 0; index < count; index++) {
      evaluator.assign(twta, order[index], beam);
    }
    for (int index = count; index < order.length; index++) {
      if (evaluator.holder(twta, order[index]) == beam) {
        evaluator.assign(twta, order[index], PlanView.NONE);
      }
    }
  }

  /** A partial Fisher-Yates shuffle, which makes every set of that size equally likely. */
  private void drawChunks(int count) {
    for (int index = 0; index < count; index++) {
      int pick = index + random.nextInt(order.length - index);
      int chunk = order[pick];
      order[pick] = order[index];
      order[index] = chunk;
    }
  }

  /** Draws chunks in at most so many blocks as the limit allows, which the paper does not have. */
  private void drawBlocks(int count) {
    int drawn = 0;
    int skipped = 0;
    for (int blocks = 1 + random.nextInt(space.maxBlocks()); blocks > 0; blocks--) {
      int gap = random.nextInt(order.length - count - skipped + 1);
      for (; gap > 0; gap--, skipped++) {
        order[count + skipped] = drawn + skipped;
      }
      int width = blocks == 1 ? count - drawn : random.nextInt(count - drawn + 1);
      for (; width > 0; width--, drawn++) {
        order[drawn] = drawn + skipped;
      }
    }
    for (int chunk = count + skipped; chunk < order.length; chunk++) {
      order[chunk] = chunk;
    }
  }
}
