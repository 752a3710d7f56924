package org.beamplan.optimizer.genetic.internal;

import java.util.Arrays;
import org.beamplan.api.search.Plan;

/** A TWTA's operating point and the holders of its chunks; immutable. */
final class TwtaSetting {
  private final int twta;
  private final int point;
  private final int[] holders;

  private TwtaSetting(int twta, int point, int[] holders) {
    this.twta = twta;
    this.point = point;
    this.holders = holders;
  }

  static TwtaSetting of(Plan plan, int twta) {
    int[] holders = new int[plan.chunks()];
    Arrays.setAll(holders, chunk -> plan.holder(twta, chunk));
    return new TwtaSetting(twta, plan.point(twta), holders);
  }

  int twta() {
    return twta;
  }

  int point() {
    return point;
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

  TwtaSetting withPoint(int other) {
    return new TwtaSetting(twta, other, holders);
  }

  TwtaSetting withHolder(int chunk, int beam) {
    int[] copy = holders.clone();
    copy[chunk] = beam;
    return new TwtaSetting(twta, point, copy);
  }
}
