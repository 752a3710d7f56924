package org.beamplan.study.internal.stats;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.inference.MannWhitneyUTest;
import org.hipparchus.stat.ranking.NaturalRanking;

/**
 * The two-sided Mann-Whitney test of two samples.
 *
 * @param u the pairs in which the first sample's value is larger, a tie counting half
 * @param a12 Vargha and Delaney's effect size: u as a share of all pairs
 * @param exact whether p was counted, not taken from the normal approximation
 */
public record MannWhitney(double u, double p, double a12, boolean exact) {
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
    double rankSum = Arrays.stream(ranks, 0, n).sum();
    double u = rankSum - n * (n + 1.0) / 2;
    double p =
        exact
            ? counted(ranks, n, rankSum)
            : new MannWhitneyUTest()
                .mannWhitneyUTest(
                    Arrays.copyOf(ranks, n), Arrays.copyOfRange(ranks, n, ranks.length), false);
    return new MannWhitney(u, Math.min(1, p), u / ((double) n * second.length), exact);
  }

  /**
   * The share of all choices of n ranks whose sum lies at least as far from the mean as this one.
   *
   * <p>Hipparchus 4.1 is not used here. It has no exact test for ties, which deterministic
   * optimizers always produce, and its approximation calls 1, 1, 1 against 2, 2, 2 significant,
   * though three against three cannot give less than 0.1. Its exact test gives 1/3 in place of 1
   * for 1, 4 against 2, 3.
   */
  private static double counted(double[] ranks, int n, double rankSum) {
    // Tied ranks end in .5, so sums are doubled. ways[k][s]: choices of k ranks with sum s.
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
    int mean = n * (ranks.length + 1);
    double distance = Math.abs(2 * rankSum - mean);
    long extreme =
        IntStream.rangeClosed(0, most)
            .filter(sum -> Math.abs(sum - mean) >= distance)
            .mapToLong(sum -> ways[n][sum])
            .sum();
    return (double) extreme / Arrays.stream(ways[n]).sum();
  }
}
