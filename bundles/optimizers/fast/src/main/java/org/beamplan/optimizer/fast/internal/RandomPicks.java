package org.beamplan.optimizer.fast.internal;

import java.util.random.RandomGenerator;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/** Picks the beams and chunks of a move at random. */
final class RandomPicks {
  /** A beam's strongest interferers: a little more than one ring of a hexagonal grid. */
  private static final int NEIGHBOURS = 8;

  /**
   * While beams miss a floor or a margin, this percentage of the moves is aimed at them. A third of
   * those change an interferer instead.
   */
  private static final int AIMED = 45;

  private final SearchSpace space;
  private final Evaluator plan;
  private final RandomGenerator random;
  private final int chunks;

  /** The TWTA whose turn it is, and the moves that are left there. */
  private int turn;

  private int movesLeft;

  /** The beams that missed a floor or a margin when they were last listed. */
  private final int[] shortBeams;

  private int shortCount;

  RandomPicks(Search search) {
    space = search.space();
    plan = search.evaluator();
    random = search.random();
    chunks = space.chunks();
    shortBeams = new int[space.beams()];
    turn = below(space.twtas());
  }

  /**
   * From now on, many moves go to the beams that miss a floor or a margin now, and their
   * neighbours.
   */
  void aimAtShortBeams() {
    shortCount = 0;
    for (int beam = 0; beam < shortBeams.length; beam++) {
      shortBeams[shortCount] = beam;
      shortCount += plan.isShort(beam) ? 1 : 0;
    }
  }

  /** The beam of the next move. */
  int beam() {
    if (shortCount > 0 && below(100) < AIMED) {
      int beam = shortBeams[below(shortCount)];
      int neighbour = below(3) > 0 ? PlanView.NONE : neighbourOf(beam);
      return neighbour == PlanView.NONE ? beam : neighbour;
    }
    int twta = nextTwta();
    return space.beamOf(twta, below(space.beamCount(twta)));
  }

  /** A TWTA gets a move for each of its beams in a row, which suits the cache. */
  private int nextTwta() {
    if (movesLeft-- == 0) {
      turn = turn + 1 == space.twtas() ? 0 : turn + 1;
      movesLeft = space.beamCount(turn) - 1;
    }
    return turn;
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
