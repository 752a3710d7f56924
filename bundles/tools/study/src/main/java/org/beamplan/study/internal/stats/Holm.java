package org.beamplan.study.internal.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's step-down correction for a family of tests. */
public final class Holm {
  private Holm() {}

  /** The adjusted p-values, in the order given. */
  public static double[] adjust(double[] p) {
    List<Integer> rising =
        IntStream.range(0, p.length).boxed().sorted(Comparator.comparingDouble(i -> p[i])).toList();
    double[] adjusted = new double[p.length];
    double floor = 0;
    int left = p.length;
    for (int i : rising) {
      floor = Math.max(floor, Math.min(1, left-- * p[i]));
      adjusted[i] = floor;
    }
    return adjusted;
  }
}
