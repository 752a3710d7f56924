package org.beamplan.study.internal.stats;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.hipparchus.special.Erf;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * The two-sided Mann-Whitney test of two samples, with the conventions of SciPy's mannwhitneyu.
 *
 * <p>The test of Hipparchus 4.1 is not used. It has no exact form for ties, which deterministic
 * optimizers always produce, and its correction for ties overflows past 1,290 equal values.
 *
 * @param u the pairs in which the first sample's value is larger, a tie counting half
 * @param a12 Vargha and Delaney's effect size: u as a share of all pairs
 * @param exact whether p was counted, not taken from the normal approximation
 */
public record MannWhitney(double u, double p, double a12, boolean exact) {
  /** With this many values in both samples together, the counts still fit in a long. */
  private static final int MOST_VALUES_COUNTED = 50;

  /** Tests two samples of one value or more. */
  public static MannWhitney of(double[] first, double[] second) {
    return of(first, second, first.length + second.length <= MOST_VALUES_COUNTED);
  }

  static MannWhitney of(double[] first, double[] second, boolean exact) {
    // Adding zero makes -0.0 tie with 0.0.
    double[] pooled =
        DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
            .map(value -> value + 0.0)
            .toArray();
    double[] ranks = new NaturalRanking().rank(pooled);
    int n = first.length;
    double pairs = (double) n * second.length;
    double rankSum = Arrays.stream(ranks, 0, n).sum();
    double u = rankSum - n * (n + 1.0) / 2;
    double p = exact ? counted(ranks, n, rankSum) : approximated(ranks, pairs, u);
    return new MannWhitney(u, Math.min(1, p), u / pairs, exact);
  }

  /** The normal approximation, corrected for ties and for continuity. */
  private static double approximated(double[] ranks, double pairs, double u) {
    // Tied values share their mean rank, so the spread of the ranks holds the correction for ties.
    double size = ranks.length;
    double meanRank = (size + 1) / 2;
    double squares = Arrays.stream(ranks).map(rank -> (rank - meanRank) * (rank - meanRank)).sum();
    double variance = pairs * squares / (size * (size - 1));
    double distance = Math.abs(u - pairs / 2) - 0.5;
    return distance <= 0 ? 1 : Erf.erfc(distance / Math.sqrt(2 * variance));
  }

  /** Twice the smaller tail of the rank sum's distribution over all choices of n ranks. */
  private static double counted(double[] ranks, int n, double rankSum) {
    // Tied ranks end in .5, so sums are doubled. ways[k][s] counts the choices of k ranks with sum
    // s.
    int most = 2 * n * ranks.length;
    long[][] ways = new long[n + 1][most + 1];
    ways[0][0] = 1;
    for (double rank : ranks) {
      int doubled = (int) (2 * rank);
      for (int k = n; k > 0; k--) {
        for (int sum = doubled; sum <= most; sum++) {
          ways[k][sum] += ways[k - 1][sum - doubled];
        }
      }
    }
    int observed = (int) (2 * rankSum);
    long below = Arrays.stream(ways[n], 0, observed + 1).sum();
    long above = Arrays.stream(ways[n], observed, most + 1).sum();
    return 2.0 * Math.min(below, above) / Arrays.stream(ways[n]).sum();
  }
}
