package org.beamplan.report.study;

/**
 * The Mann-Whitney test of two groups that differ in one factor.
 *
 * @param a the index of the first group. {@code u} and {@code a12} count the pairs of runs in which
 *     this group has the larger value.
 * @param b the index of the second group
 */
public record PairTest(
    String factor,
    int a,
    int b,
    String metric,
    double u,
    double p,
    double pHolm,
    double a12,
    String method) {
  /** The same test with Holm's corrected p. */
  public PairTest adjusted(double adjustedP) {
    return new PairTest(factor, a, b, metric, u, p, adjustedP, a12, method);
  }
}
