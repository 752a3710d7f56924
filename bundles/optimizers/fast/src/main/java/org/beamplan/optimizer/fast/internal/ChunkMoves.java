package org.beamplan.optimizer.fast.internal;

import static org.beamplan.api.search.PlanView.NONE;

import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/**
 * Moves of single chunks, as {@link MoveKind} describes them. They respect each beam's least and
 * most number of chunks. Each returns false if it finds no such move.
 */
final class ChunkMoves {
  private final SearchSpace space;
  private final Evaluator plan;
  private final RandomPicks picks;
  private final int chunks;

  ChunkMoves(Search search, RandomPicks picks) {
    space = search.space();
    plan = search.evaluator();
    this.picks = picks;
    chunks = space.chunks();
  }

  boolean transfer(int twta, int beam) {
    if (plan.chunkCount(beam) >= space.maxChunks(beam)) {
      return swap(twta, beam);
    }
    int chunk = picks.chunkNotOf(twta, beam);
    int from = plan.holder(twta, chunk);
    if (from != NONE && plan.chunkCount(from) <= space.minChunks(from)) {
      if (plan.chunkCount(from) == chunks) {
        return false;
      }
      // The chunk's holder is at its least number, so it takes another chunk instead.
      plan.assign(twta, picks.chunkNotOf(twta, from), from);
    }
    plan.assign(twta, chunk, beam);
    return true;
  }

  boolean release(int twta, int beam) {
    if (plan.chunkCount(beam) <= space.minChunks(beam)) {
      return false;
    }
    plan.assign(twta, picks.chunkOf(twta, beam), NONE);
    return true;
  }

  boolean swap(int twta, int beam) {
    if (plan.chunkCount(beam) == 0 || plan.chunkCount(beam) == chunks) {
      return false;
    }
    exchange(twta, picks.chunkOf(twta, beam), picks.chunkNotOf(twta, beam));
    return true;
  }

  boolean cross(int twta, int beam, int other) {
    if (plan.chunkCount(beam) == 0 || plan.chunkCount(other) == 0) {
      return false;
    }
    int mine = picks.chunkOf(twta, beam);
    int theirs = picks.chunkOf(space.twtaOf(other), other);
    exchange(twta, mine, theirs);
    exchange(space.twtaOf(other), mine, theirs);
    return mine != theirs;
  }

  boolean takeOver(int twta, int beam, int other) {
    if (plan.chunkCount(other) <= space.minChunks(other)) {
      return false;
    }
    int chunk = picks.chunkOf(space.twtaOf(other), other);
    plan.assign(space.twtaOf(other), chunk, NONE);
    plan.assign(twta, chunk, beam);
    return true;
  }

  private void exchange(int twta, int one, int other) {
    int holder = plan.holder(twta, one);
    plan.assign(twta, one, plan.holder(twta, other));
    plan.assign(twta, other, holder);
  }
}
