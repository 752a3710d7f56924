package org.beamplan.engine.internal.design;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.ResolvedRequest;
import org.beamplan.engine.internal.StandaloneEvaluator;
import org.beamplan.engine.internal.incremental.WarmingKernel;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.plain.Capacity;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.run.SavedPlan;

/**
 * Fits a slot's plan to the terminals' new beams by small steps, of which each keeps the slot's
 * promise. An optimizer cannot do that, since it sees whole beams and not each terminal's traffic.
 */
final class PlanPolish {
  private final ResolvedRequest run;
  private final SlotPromise promise;
  private final LinkTables links;
  private final StandaloneEvaluator evaluator;
  private final SearchSpace space;

  /** By beam and position, the terminal's rank among those that ask. */
  private final int[][] ranks;

  /** These two are by beam, under the kept plan. */
  private final double[] offeredMbps;

  private final double[] carriedMbps;

  PlanPolish(ResolvedRequest run, SlotPromise promise) {
    this.run = run;
    this.promise = promise;
    links = run.links();
    evaluator = new StandaloneEvaluator(run.problem(WarmingKernel.preferred()));
    space = evaluator.space();
    ranks = new int[links.beams()][];
    Arrays.setAll(ranks, beam -> new int[links.terminalsOf(beam).length]);
    for (int rank = 0; rank < links.servedCount(); rank++) {
      ranks[links.beamOf(links.served(rank))][links.position(rank)] = rank;
    }
    offeredMbps = new double[ranks.length];
    carriedMbps = new double[ranks.length];
    takeIfKept(IntStream.range(0, ranks.length).toArray());
  }

  /** The plan at the end of the allowance. */
  SavedPlan polished(Allowance allowance, RandomGenerator random) {
    while (allowance.next()) {
      double score = evaluator.score();
      double penalty = evaluator.penalty();
      change(random.nextInt(space.beams()), random);
      if (random.nextBoolean()) {
        change(random.nextInt(space.beams()), random);
      }
      if (evaluator.estimate() > score
          && evaluator.score() > score
          && evaluator.penalty() <= penalty
          && takeIfKept(
              IntStream.range(0, ranks.length)
                  .filter(beam -> evaluator.offeredMbps(beam) != offeredMbps[beam])
                  .toArray())) {
        evaluator.keep();
      } else {
        evaluator.undo();
      }
    }
    return evaluator.savedPlan();
  }

  private void change(int beam, RandomGenerator random) {
    int twta = space.twtaOf(beam);
    int chunk = random.nextInt(space.chunks());
    int holder = evaluator.holder(twta, chunk);
    if (!space.freedom().chunks() || (space.freedom().points() && random.nextInt(3) == 0)) {
      evaluator.setPoint(twta, random.nextInt(space.operatingPoints().size()));
    } else if (random.nextBoolean()) {
      evaluator.assign(twta, chunk, holder == beam ? PlanView.NONE : beam);
    } else {
      int other = random.nextInt(space.chunks());
      evaluator.assign(twta, chunk, evaluator.holder(twta, other));
      evaluator.assign(twta, other, holder);
    }
  }

  /**
   * Notes these beams' figures under the move, if their terminals keep the promise and carry no
   * less together.
   */
  private boolean takeIfKept(int[] beams) {
    Capacity capacity = new PlainEvaluator(run.tables(), links, evaluator.plan()).capacityOf(beams);
    double[] sums = new double[ranks.length];
    for (int beam : beams) {
      double[] carried = capacity.carriedMbps(beam, links.requestedMbps(beam, 0), 1);
      for (int position = 0; position < carried.length; position++) {
        if (!promise.isKept(
            ranks[beam][position], carried[position], capacity.marginDb(beam, position))) {
          return false;
        }
        sums[beam] += carried[position];
      }
    }
    if (Arrays.stream(beams).mapToDouble(beam -> sums[beam] - carriedMbps[beam]).sum() < 0) {
      return false;
    }
    for (int beam : beams) {
      offeredMbps[beam] = evaluator.offeredMbps(beam);
      carriedMbps[beam] = sums[beam];
    }
    return true;
  }
}
