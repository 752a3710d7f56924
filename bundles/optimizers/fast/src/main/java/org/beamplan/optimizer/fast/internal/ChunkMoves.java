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
  private final KempeChain kempe;
  private final int chunks;

  ChunkMoves(Search search, RandomPicks picks) {
    space = search.space();
    plan = search.evaluator();
    this.picks = picks;
    kempe = new KempeChain(search);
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

  /** Frees the beam's lowest chunks, which divides no block, until it has so many or its least. */
  boolean shrink(int twta, int beam, int count) {
    int kept = Math.max(count, space.minChunks(beam));
    boolean shrinks = plan.chunkCount(beam) > kept;
    for (int chunk = 0; plan.chunkCount(beam) > kept; chunk++) {
      if (plan.holder(twta, chunk) == beam) {
        plan.assign(twta, chunk, NONE);
      }
    }
    return shrinks;
  }

  boolean swap(int twta, int beam) {
    if (plan.chunkCount(beam) == 0 || plan.chunkCount(beam) == chunks) {
      return false;
    }
    exchange(twta, picks.chunkOf(twta, beam), picks.chunkNotOf(twta, beam));
    return true;
  }

  /** Gives a chunk to a beam, or frees it for {@code NONE}. */
  boolean pass(int twta, int chunk, int beam) {
    boolean allowed = mayPass(twta, chunk, beam);
    if (allowed) {
      plan.assign(twta, chunk, beam);
    }
    return allowed;
  }

  /** Whether the chunk has another holder, which may lose it, and the beam may have one more. */
  private boolean mayPass(int twta, int chunk, int beam) {
    int holder = plan.holder(twta, chunk);
    return holder != beam
        && (beam == NONE || plan.chunkCount(beam) < space.maxChunks(beam))
        && (holder == NONE || plan.chunkCount(holder) > space.minChunks(holder));
  }

  /** The list holds the beam's TWTA, and gets the others of the chain. */
  boolean chain(MovedTwtas twtas, int beam) {
    if (plan.chunkCount(beam) == 0 || plan.chunkCount(beam) == chunks) {
      return false;
    }
    int one = picks.chunkOf(twtas.get(0), beam);
    int other = picks.chunkNotOf(twtas.get(0), beam);
    if (!kempe.grow(twtas, one, other) || twtas.size() == 1) {
      return false;
    }
    for (int index = 0; index < twtas.size(); index++) {
      exchange(twtas.get(index), one, other);
    }
    return true;
  }

  /** Two chunks exchange their holders. */
  void exchange(int twta, int one, int other) {
    int holder = plan.holder(twta, one);
    plan.assign(twta, one, plan.holder(twta, other));
    plan.assign(twta, other, holder);
  }
}
