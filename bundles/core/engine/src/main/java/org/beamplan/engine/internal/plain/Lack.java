package org.beamplan.engine.internal.plain;

import java.util.Comparator;

/**
 * What a plan lacks of its floors and safeguards. A plan that lacks less is better, whatever its
 * score. The components count in their order, so what the scenario states comes before any default.
 */
public record Lack(
    double statedMbps, long overdrivenTwtas, long lowMarginTerminals, double defaultMbps)
    implements Comparable<Lack> {
  /** The lack of a plan that keeps everything. */
  public static final Lack NONE = new Lack(0, 0, 0, 0);

  /** The lack of this plan and another together. */
  public Lack plus(Lack other) {
    return new Lack(
        statedMbps + other.statedMbps,
        overdrivenTwtas + other.overdrivenTwtas,
        lowMarginTerminals + other.lowMarginTerminals,
        defaultMbps + other.defaultMbps);
  }

  @Override
  public int compareTo(Lack other) {
    return Comparator.comparing(Lack::statedMbps, Lack::compareRounded)
        .thenComparingLong(Lack::overdrivenTwtas)
        .thenComparingLong(Lack::lowMarginTerminals)
        .thenComparing(Lack::defaultMbps, Lack::compareRounded)
        .compare(this, other);
  }

  /** Sums that differ only by rounding are equal. */
  private static int compareRounded(double one, double other) {
    return Math.abs(one - other) <= 1e-9 * Math.min(one, other) ? 0 : Double.compare(one, other);
  }
}
