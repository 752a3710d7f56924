package org.beamplan.optimizer.fast.internal;

import static org.beamplan.api.search.PlanView.NONE;

import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/**
 * Moves that keep blocks whole, as {@link MoveKind} describes them. A block is a run of adjacent
 * chunks of one beam, and a gap is a run of free ones. The few moves that break a limit are left
 * for the evaluator to refuse. Each method returns false if it finds no such move.
 */
final class BlockMoves {
  private final SearchSpace space;
  private final Evaluator plan;
  private final RandomPicks picks;
  private final int chunks;

  /** The holders of the TWTA that is being rearranged, by chunk. */
  private final int[] row;

  BlockMoves(Search search, RandomPicks picks) {
    space = search.space();
    plan = search.evaluator();
    this.picks = picks;
    chunks = space.chunks();
    row = new int[chunks];
  }

  boolean extend(int twta, int beam) {
    if (plan.chunkCount(beam) >= space.maxChunks(beam)) {
      return false;
    }
    read(twta);
    int direction = picks.direction();
    int chunk =
        plan.chunkCount(beam) == 0
            ? picks.below(chunks)
            : edge(picks.chunkOf(twta, beam), direction) + direction;
    if (chunk < 0 || chunk >= chunks) {
      return false;
    }
    plan.assign(twta, chunk, beam);
    return true;
  }

  boolean trim(int twta, int beam) {
    if (plan.chunkCount(beam) <= space.minChunks(beam)) {
      return false;
    }
    read(twta);
    plan.assign(twta, edge(picks.chunkOf(twta, beam), picks.direction()), NONE);
    return true;
  }

  boolean push(int twta, int beam) {
    if (plan.chunkCount(beam) >= space.maxChunks(beam)) {
      return false;
    }
    read(twta);
    int at = plan.chunkCount(beam) == 0 ? boundary() : picks.chunkOf(twta, beam);
    insert(beam, Math.min(at, chunks - 1), picks.chunkNotOf(twta, beam));
    return write(twta);
  }

  boolean jump(int twta, int beam) {
    if (plan.chunkCount(beam) == 0) {
      return false;
    }
    read(twta);
    moveBlock(picks.chunkOf(twta, beam), picks.below(chunks));
    return write(twta);
  }

  boolean exchange(int twta, int beam) {
    if (plan.chunkCount(beam) == 0 || plan.chunkCount(beam) == chunks) {
      return false;
    }
    read(twta);
    int one = picks.chunkOf(twta, beam);
    int other = picks.chunkNotOf(twta, beam);
    int from = edge(Math.min(one, other), -1);
    int to = edge(Math.max(one, other), 1) + 1;
    int firstWidth = edge(from, 1) + 1 - from;
    int lastWidth = to - edge(to - 1, -1);
    reverse(from, to);
    // What lies between the two goes back to its old order.
    reverse(from + lastWidth, to - firstWidth);
    return write(twta);
  }

  boolean cross(int twta, int beam, int other) {
    if (plan.chunkCount(beam) == 0 || plan.chunkCount(other) == 0) {
      return false;
    }
    int otherTwta = space.twtaOf(other);
    int direction = picks.direction();
    read(otherTwta);
    int theirs = picks.chunkOf(otherTwta, other);
    int theirEdge = edge(theirs, direction);
    read(twta);
    int mine = picks.chunkOf(twta, beam);
    int myEdge = edge(mine, direction);
    moveBlock(myEdge, theirEdge);
    boolean changed = write(twta);
    read(otherTwta);
    moveBlock(theirEdge, myEdge);
    return write(otherTwta) || changed;
  }

  /** The first (direction -1) or last (direction 1) chunk of the block or gap around a chunk. */
  private int edge(int chunk, int direction) {
    int edge = chunk;
    while (edge + direction >= 0
        && edge + direction < chunks
        && row[edge + direction] == row[chunk]) {
      edge += direction;
    }
    return edge;
  }

  /** A random chunk before which the row can be cut without dividing a block. */
  private int boundary() {
    int chunk = picks.below(chunks);
    return row[chunk] == NONE ? chunk : edge(chunk, -1);
  }

  /** Inserts a holder at one chunk and drops that of another. Those between move by one. */
  private void insert(int holder, int at, int dropped) {
    int direction = dropped > at ? -1 : 1;
    for (int chunk = dropped; chunk != at; chunk += direction) {
      row[chunk] = row[chunk + direction];
    }
    row[at] = holder;
  }

  /**
   * Moves the block around one chunk so that this chunk comes to lie at the target, or as near as
   * the band's ends and the other blocks allow. What the block passes moves the other way.
   */
  private void moveBlock(int chunk, int target) {
    int from = edge(chunk, -1);
    int to = edge(chunk, 1) + 1;
    if (target > chunk) {
      int last = Math.min(chunks - 1, to - 1 + target - chunk);
      exchangeRanges(from, to, (row[last] == NONE ? last : edge(last, 1)) + 1);
    } else {
      int first = Math.max(0, from + target - chunk);
      exchangeRanges(row[first] == NONE ? first : edge(first, -1), from, to);
    }
  }

  /**
   * Exchanges the chunks from {@code from} up to the middle with those from there up to the end.
   */
  private void exchangeRanges(int from, int middle, int end) {
    reverse(from, middle);
    reverse(middle, end);
    reverse(from, end);
  }

  private void reverse(int from, int end) {
    for (int low = from, high = end - 1; low < high; low++, high--) {
      int holder = row[low];
      row[low] = row[high];
      row[high] = holder;
    }
  }

  private void read(int twta) {
    for (int chunk = 0; chunk < chunks; chunk++) {
      row[chunk] = plan.holder(twta, chunk);
    }
  }

  /** Returns whether anything changed. */
  private boolean write(int twta) {
    boolean changed = false;
    for (int chunk = 0; chunk < chunks; chunk++) {
      if (plan.holder(twta, chunk) != row[chunk]) {
        plan.assign(twta, chunk, row[chunk]);
        changed = true;
      }
    }
    return changed;
  }
}
