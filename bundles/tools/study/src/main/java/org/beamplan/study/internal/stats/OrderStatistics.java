package org.beamplan.study.internal.stats;

import java.util.Arrays;
import org.beamplan.report.study.Spread;
import org.hipparchus.distribution.discrete.BinomialDistribution;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** A sample's median, its confidence interval and its quartiles. */
public final class OrderStatistics {
  /** The level that an interval reaches if the sample has six values or more. */
  public static final double CONFIDENCE = 0.95;

  private OrderStatistics() {}

  /** Describes one value or more. */
  public static Spread spread(double[] sample) {
    double[] sorted = sample.clone();
    Arrays.sort(sorted);
    int n = sorted.length;

    // The number of values below the median is binomial, so the interval that leaves out k values
    // at each end misses the median with probability 2 P(B <= k).
    BinomialDistribution below = new BinomialDistribution(n, 0.5);
    int k = Math.max(0, below.inverseCumulativeProbability((1 - CONFIDENCE) / 2) - 1);

    // R_7 is the rule of R, NumPy and spreadsheets.
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    return new Spread(
        percentile.evaluate(sorted, 50),
        sorted[k],
        sorted[n - 1 - k],
        1 - 2 * below.cumulativeProbability(k),
        sorted[0],
        percentile.evaluate(sorted, 25),
        percentile.evaluate(sorted, 75),
        sorted[n - 1]);
  }
}
