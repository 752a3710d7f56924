package org.beamplan.optimizer.fast.internal;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/** Picks the beams and chunks of a move at random. */
final class RandomPicks {
  /** A beam's strongest interferers: one ring of a hexagonal grid. */
  private static final int NEIGHBOURS = 6;

  /** Under a limit on blocks, the busiest TWTA is picked so many times as often as the quietest. */
  private static final int BUSIEST_WEIGHT = 8;

  private final SearchSpace space;
  private final Evaluator plan;
  private final RandomGenerator random;
  private final int chunks;

  /** Each beam as often as it should be picked. */
  private final int[] beams;

  RandomPicks(Search search) {
    space = search.space();
    plan = search.evaluator();
    random = search.random();
    chunks = space.chunks();
    beams =
        MoveKind.blocksLimited(space) && !MoveKind.pooledFeeds(space)
            ? busyTwtasMoreOften(space)
            : IntStream.range(0, space.beams()).toArray();
  }

  /**
   * The order of blocks is hard to find in busy TWTAs and easy in the others. All beams of a TWTA
   * get the same weight, since favouring one would give it more chunks than it should have.
   */
  private static int[] busyTwtasMoreOften(SearchSpace space) {
    double[] demand = new double[space.twtas()];
    for (int beam = 0; beam < space.beams(); beam++) {
      demand[space.twtaOf(beam)] += space.demand().requestedMbps(beam);
    }
    double[] sorted = DoubleStream.of(demand).sorted().toArray();
    IntStream.Builder beams = IntStream.builder();
    for (int beam = 0; beam < space.beams(); beam++) {
      double rank = (Arrays.binarySearch(sorted, demand[space.twtaOf(beam)]) + 1.0) / sorted.length;
      for (long left = 1 + Math.round((BUSIEST_WEIGHT - 1) * rank * rank); left > 0; left--) {
        beams.add(beam);
      }
    }
    return beams.build().toArray();
  }

  int beam() {
    return beams[below(beams.length)];
  }

  /** A number from 0 up to the bound, which is excluded. It needs no division. */
  int below(int bound) {
    return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
  }

  /** Either -1 or 1. */
  int direction() {
    return 2 * below(2) - 1;
  }

  /** The holder of a random chunk, so that each chunk is moved about equally often. */
  int holderOr(int twta, int otherwise) {
    int holder = plan.holder(twta, below(chunks));
    return holder == PlanView.NONE ? otherwise : holder;
  }

  /** One of the beam's chunks. The beam must hold at least one. */
  int chunkOf(int twta, int beam) {
    int chunk = -1;
    for (int left = below(plan.chunkCount(beam)); left >= 0; ) {
      left -= plan.holder(twta, ++chunk) == beam ? 1 : 0;
    }
    return chunk;
  }

  /** A chunk that the beam does not hold. There must be one. */
  int chunkNotOf(int twta, int beam) {
    int chunk = below(chunks);
    while (plan.holder(twta, chunk) == beam) {
      chunk = below(chunks);
    }
    return chunk;
  }

  /** One of the beam's strongest interferers, or {@link PlanView#NONE} if it has none. */
  int neighbourOf(int beam) {
    int neighbours = Math.min(NEIGHBOURS, space.neighbourCount(beam));
    return neighbours == 0 ? PlanView.NONE : space.neighbour(beam, below(neighbours));
  }
}
