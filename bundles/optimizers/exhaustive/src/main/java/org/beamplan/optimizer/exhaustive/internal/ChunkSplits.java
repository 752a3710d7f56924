package org.beamplan.optimizer.exhaustive.internal;

import java.util.Arrays;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.SearchSpace;

/**
 * Steps through the ways to share one TWTA's chunks, passing over those that break a beam's limits.
 */
final class ChunkSplits {
  private static final int UNSET = -1;

  /** A limit of more blocks rules out too few plans to be worth the time of counting them. */
  private static final int MOST_COUNTED_BLOCKS = 4;

  /** By digit: 0 frees a chunk, and the others stand for the TWTA's beams. */
  private final int[] holders;

  private final int[] least;
  private final int[] most;
  private final int[] held;
  private final int[] blocks;
  private final int maxBlocks;

  /** By chunk. */
  private final int[] digits;

  ChunkSplits(SearchSpace space, int twta) {
    holders = new int[space.beamCount(twta) + 1];
    Arrays.setAll(holders, digit -> digit == 0 ? PlanView.NONE : space.beamOf(twta, digit - 1));
    least =
        Arrays.stream(holders)
            .map(beam -> beam == PlanView.NONE ? 0 : space.minChunks(beam))
            .toArray();
    most =
        Arrays.stream(holders)
            .map(beam -> beam == PlanView.NONE ? space.chunks() : space.maxChunks(beam))
            .toArray();
    held = new int[holders.length];
    blocks = new int[holders.length];
    maxBlocks = blockLimit(space);
    digits = new int[space.chunks()];
    Arrays.fill(digits, UNSET);
    fillFrom(0);
  }

  /** The limit on blocks that the splits keep. The evaluator refuses what else breaks a limit. */
  static int blockLimit(SearchSpace space) {
    return space.maxBlocks() <= MOST_COUNTED_BLOCKS ? space.maxBlocks() : Integer.MAX_VALUE;
  }

  int holder(int chunk) {
    return holders[digits[chunk]];
  }

  /** Goes to the next split. After the last it goes back to the first, and returns false. */
  boolean advance() {
    int chunk = digits.length - 1;
    while (chunk >= 0 && !raise(chunk)) {
      chunk--;
    }
    fillFrom(chunk + 1);
    return chunk >= 0;
  }

  private void fillFrom(int first) {
    for (int chunk = first; chunk < digits.length; chunk++) {
      raise(chunk);
    }
  }

  /**
   * Gives the chunk the next digit with which the later chunks can still meet all limits. If there
   * is none, it unsets the chunk and returns false.
   */
  private boolean raise(int chunk) {
    if (digits[chunk] != UNSET) {
      count(chunk, digits[chunk], -1);
    }
    for (int digit = digits[chunk] + 1; digit < holders.length; digit++) {
      count(chunk, digit, 1);
      if (held[digit] <= most[digit]
          && blocksFit(chunk, digit)
          && stillNeeded() < digits.length - chunk) {
        digits[chunk] = digit;
        return true;
      }
      count(chunk, digit, -1);
    }
    digits[chunk] = UNSET;
    return false;
  }

  private void count(int chunk, int digit, int sign) {
    held[digit] += sign;
    if (digit > 0 && (chunk == 0 || digits[chunk - 1] != digit)) {
      blocks[digit] += sign;
    }
  }

  /** A beam must have its least number of chunks before its last block ends. */
  private boolean blocksFit(int chunk, int digit) {
    int before = chunk == 0 ? digit : digits[chunk - 1];
    return blocks[digit] <= maxBlocks
        && (before == digit || blocks[before] < maxBlocks || held[before] >= least[before]);
  }

  /** The chunks that the beams lack to reach their least numbers. */
  private int stillNeeded() {
    int needed = 0;
    for (int digit = 0; digit < held.length; digit++) {
      needed += Math.max(0, least[digit] - held[digit]);
    }
    return needed;
  }
}
