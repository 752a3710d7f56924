package org.beamplan.optimizer.genetic.internal;

import java.util.Arrays;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;

/** A TWTA's operating point and the holders of its chunks; immutable. */
@SuppressWarnings(
    "ArrayRecordComponent") // A change gives a new array, so arrays compare by identity.
record TwtaSetting(int twta, int point, int[] holders) {
  static TwtaSetting of(Plan plan, int twta) {
    int[] holders = new int[plan.chunks()];
    Arrays.setAll(holders, chunk -> plan.holder(twta, chunk));
    return new TwtaSetting(twta, plan.point(twta), holders);
  }

  int holder(int chunk) {
    return holders[chunk];
  }

  int chunkCount(int beam) {
    int count = 0;
    for (int holder : holders) {
      count += holder == beam ? 1 : 0;
    }
    return count;
  }

  /** The largest number of blocks, which are runs of adjacent chunks, that any beam holds. */
  int mostBlocks() {
    int most = 0;
    for (int beam : holders) {
      int blocks = 0;
      for (int chunk = 0; beam != PlanView.NONE && chunk < holders.length; chunk++) {
        blocks += holders[chunk] == beam && (chunk == 0 || holders[chunk - 1] != beam) ? 1 : 0;
      }
      most = Math.max(most, blocks);
    }
    return most;
  }

  /**
   * Exchanges the chunks before and after the middle. Returns this setting if that changes nothing.
   */
  TwtaSetting withRangesExchanged(int from, int middle, int end) {
    int[] copy = holders.clone();
    System.arraycopy(holders, middle, copy, from, end - middle);
    System.arraycopy(holders, from, copy, from + end - middle, middle - from);
    return Arrays.equals(copy, holders) ? this : new TwtaSetting(twta, point, copy);
  }

  TwtaSetting withPoint(int other) {
    return new TwtaSetting(twta, other, holders);
  }

  TwtaSetting withHolder(int chunk, int beam) {
    int[] copy = holders.clone();
    copy[chunk] = beam;
    return new TwtaSetting(twta, point, copy);
  }
}
