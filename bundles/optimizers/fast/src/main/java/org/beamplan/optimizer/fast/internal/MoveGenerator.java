package org.beamplan.optimizer.fast.internal;

import java.util.random.RandomGenerator;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/** Makes random moves on the evaluator. It keeps to the beams' limits where that is cheap. */
final class MoveGenerator {
  /** A beam's strongest interferers: one ring of a hexagonal grid. */
  private static final int NEIGHBOURS = 6;

  private final SearchSpace space;
  private final Evaluator plan;
  private final RandomGenerator random;
  private final SimilarPoints points;
  private final int chunks;
  private final int beams;

  MoveGenerator(Search search) {
    space = search.space();
    plan = search.evaluator();
    random = search.random();
    points = new SimilarPoints(space);
    chunks = space.chunks();
    beams = space.beams();
  }

  /** A random number from 0 up to the bound, without a division. */
  private int below(int bound) {
    return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
  }

  /** Returns false if it found no such move. */
  boolean make(MoveKind move) {
    int beam = below(beams);
    int twta = space.twtaOf(beam);
    return switch (move) {
      case TRANSFER -> transfer(twta, beam);
      case SWAP -> swap(twta, byChunks(twta, beam));
      case RELEASE -> release(twta, beam);
      case CROSS -> cross(twta, byChunks(twta, beam));
      case NUDGE -> repoint(twta, points.alike(plan.point(twta)));
      case REDRAW -> repoint(twta, points.allowed);
    };
  }

  /** The holder of a random chunk, so that each chunk is moved about equally often. */
  private int byChunks(int twta, int otherwise) {
    int holder = plan.holder(twta, below(chunks));
    return holder == PlanView.NONE ? otherwise : holder;
  }

  private int chunkOf(int twta, int beam) {
    int chunk = -1;
    for (int left = below(plan.chunkCount(beam)); left >= 0; ) {
      left -= plan.holder(twta, ++chunk) == beam ? 1 : 0;
    }
    return chunk;
  }

  private int chunkNotOf(int twta, int beam) {
    int chunk = below(chunks);
    while (plan.holder(twta, chunk) == beam) {
      chunk = below(chunks);
    }
    return chunk;
  }

  private boolean transfer(int twta, int beam) {
    if (plan.chunkCount(beam) >= space.maxChunks(beam)) {
      return swap(twta, beam);
    }
    int chunk = chunkNotOf(twta, beam);
    int from = plan.holder(twta, chunk);
    if (from != PlanView.NONE && plan.chunkCount(from) <= space.minChunks(from)) {
      if (plan.chunkCount(from) == chunks) {
        return false;
      }
      // The loser cannot spare it, and takes another in turn.
      plan.assign(twta, chunkNotOf(twta, from), from);
    }
    plan.assign(twta, chunk, beam);
    return true;
  }

  private boolean release(int twta, int beam) {
    if (plan.chunkCount(beam) <= space.minChunks(beam)) {
      return false;
    }
    plan.assign(twta, chunkOf(twta, beam), PlanView.NONE);
    return true;
  }

  private boolean swap(int twta, int beam) {
    if (plan.chunkCount(beam) == 0 || plan.chunkCount(beam) == chunks) {
      return false;
    }
    exchange(twta, chunkOf(twta, beam), chunkNotOf(twta, beam));
    return true;
  }

  private boolean cross(int twta, int beam) {
    int neighbours = Math.min(NEIGHBOURS, space.neighbourCount(beam));
    if (neighbours == 0) {
      return false;
    }
    int other = space.neighbour(beam, below(neighbours));
    if (plan.chunkCount(beam) == 0 || plan.chunkCount(other) == 0) {
      return false;
    }
    int mine = chunkOf(twta, beam);
    int theirs = chunkOf(space.twtaOf(other), other);
    exchange(twta, mine, theirs);
    exchange(space.twtaOf(other), mine, theirs);
    return mine != theirs;
  }

  private void exchange(int twta, int one, int other) {
    int holder = plan.holder(twta, one);
    plan.assign(twta, one, plan.holder(twta, other));
    plan.assign(twta, other, holder);
  }

  private boolean repoint(int twta, int[] choices) {
    int point = choices[below(choices.length)];
    boolean changes = point != plan.point(twta);
    plan.setPoint(twta, point);
    return changes;
  }
}
