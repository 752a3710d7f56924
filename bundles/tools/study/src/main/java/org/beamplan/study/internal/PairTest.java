package org.beamplan.study.internal;

/**
 * The test of two groups that differ in one factor.
 *
 * @param a the number of the first group, for which u and a12 count
 */
record PairTest(
    String factor,
    int a,
    int b,
    String metric,
    double u,
    double p,
    double pHolm,
    double a12,
    String method) {
  PairTest adjusted(double adjustedP) {
    return new PairTest(factor, a, b, metric, u, p, adjustedP, a12, method);
  }
}
