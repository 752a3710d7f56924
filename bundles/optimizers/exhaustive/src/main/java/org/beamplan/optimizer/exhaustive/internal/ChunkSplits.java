package org.beamplan.optimizer.exhaustive.internal;

import java.util.Arrays;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.SearchSpace;

/**
 * Steps through the ways to share one TWTA's chunks, passing over those that break a beam's limits.
 */
final class ChunkSplits {
  private static final int UNSET = -1;

  /** By digit: 0 frees a chunk, and the others stand for the TWTA's beams. */
  private final int[] holders;

  private final int[] least;
  private final int[] most;
  private final int[] held;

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
    digits = new int[space.chunks()];
    Arrays.fill(digits, UNSET);
    fillFrom(0);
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

  /** Gives the chunk its next digit with which the later chunks can meet all limits, or none. */
  private boolean raise(int chunk) {
    if (digits[chunk] != UNSET) {
      held[digits[chunk]]--;
    }
    for (int digit = digits[chunk] + 1; digit < holders.length; digit++) {
      held[digit]++;
      if (held[digit] <= most[digit] && owed() < digits.length - chunk) {
        digits[chunk] = digit;
        return true;
      }
      held[digit]--;
    }
    digits[chunk] = UNSET;
    return false;
  }

  private int owed() {
    int owed = 0;
    for (int digit = 0; digit < held.length; digit++) {
      owed += Math.max(0, least[digit] - held[digit]);
    }
    return owed;
  }
}
