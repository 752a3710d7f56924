package org.beamplan.optimizer.genetic.internal;

import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.SearchSpace;

/** Small random changes to a TWTA that respect the limits on its beams and its operating point. */
final class Mutation {
  private static final double POWER_SHARE = 0.25;
  private static final double SWAP_SHARE = 0.4;
  private static final int ATTEMPTS = 10;

  private final SearchSpace space;
  private final RandomGenerator random;

  /** The allowed points, by rising back-off. */
  private final int[] byBackOff;

  private final int[] rankOfPoint;

  Mutation(SearchSpace space, RandomGenerator random) {
    this.space = space;
    this.random = random;
    List<OperatingPoint> points = space.operatingPoints();
    this.byBackOff =
        IntStream.range(0, points.size())
            .filter(space::allowsPoint)
            .boxed()
            .sorted(Comparator.comparingDouble(point -> points.get(point).oboDb()))
            .mapToInt(Integer::intValue)
            .toArray();
    this.rankOfPoint = new int[points.size()];
    for (int rank = 0; rank < byBackOff.length; rank++) {
      rankOfPoint[byBackOff[rank]] = rank;
    }
  }

  /** The setting with one change, or the same one if several attempts find no allowed change. */
  TwtaSetting of(TwtaSetting setting) {
    Freedom freedom = space.freedom();
    TwtaSetting mutant = setting;
    for (int attempt = 0; attempt < ATTEMPTS && mutant.equals(setting); attempt++) {
      if (freedom.points() && (!freedom.chunks() || random.nextDouble() < POWER_SHARE)) {
        mutant = retune(setting);
      } else if (freedom.chunks()) {
        mutant = changeChunks(setting);
      }
    }
    return mutant;
  }

  /** Mostly a point of similar output power, and at times any other. */
  private TwtaSetting retune(TwtaSetting setting) {
    int reach = random.nextBoolean() ? 1 + byBackOff.length / 10 : byBackOff.length;
    int rank = rankOfPoint[setting.point()];
    int point =
        byBackOff[
            random.nextInt(
                Math.max(0, rank - reach), Math.min(byBackOff.length, rank + reach + 1))];
    return point == setting.point() ? setting : setting.withPoint(point);
  }

  private TwtaSetting changeChunks(TwtaSetting setting) {
    boolean reorder = random.nextDouble() < SWAP_SHARE;
    if (space.maxBlocks() >= space.chunks()) {
      return reorder ? swap(setting) : handOver(setting);
    }
    // Most changes divide a block, so it takes several draws to find one within the limit.
    for (int attempt = 0; attempt < space.chunks(); attempt++) {
      TwtaSetting mutant = reorder ? rotate(setting) : handOver(setting);
      if (!mutant.equals(setting) && mutant.mostBlocks() <= space.maxBlocks()) {
        return mutant;
      }
    }
    return setting;
  }

  /** Exchanges two adjacent ranges of chunks, which can move whole blocks. */
  private TwtaSetting rotate(TwtaSetting setting) {
    int[] cuts = random.ints(3, 0, space.chunks() + 1).sorted().toArray();
    return setting.withRangesExchanged(cuts[0], cuts[1], cuts[2]);
  }

  private TwtaSetting swap(TwtaSetting setting) {
    int first = random.nextInt(space.chunks());
    int second = random.nextInt(space.chunks());
    return setting.holder(first) == setting.holder(second)
        ? setting
        : setting
            .withHolder(first, setting.holder(second))
            .withHolder(second, setting.holder(first));
  }

  private TwtaSetting handOver(TwtaSetting setting) {
    int chunk = random.nextInt(space.chunks());
    int pick = random.nextInt(-1, space.beamCount(setting.twta()));
    int taker = pick < 0 ? PlanView.NONE : space.beamOf(setting.twta(), pick);
    int giver = setting.holder(chunk);
    boolean allowed =
        taker != giver
            && (giver == PlanView.NONE || setting.chunkCount(giver) > space.minChunks(giver))
            && (taker == PlanView.NONE || setting.chunkCount(taker) < space.maxChunks(taker));
    return allowed ? setting.withHolder(chunk, taker) : setting;
  }
}
