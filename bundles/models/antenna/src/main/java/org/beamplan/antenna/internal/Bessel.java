package org.beamplan.antenna.internal;

/** Bessel functions of the first kind and low order, good to about 1e-12. */
final class Bessel {
  /** Below this the power series is more accurate, and above it the asymptotic expansion. */
  private static final double SERIES_LIMIT = 12;

  private static final double NEGLIGIBLE = 1e-15;

  private Bessel() {}

  /** Jn(u) / uⁿ for u ≥ 0 and an order from 0 to 3; it stays finite at 0. */
  static double overPower(int order, double u) {
    if (u < SERIES_LIMIT) {
      return series(order, u);
    }
    double value = asymptotic(order, u);
    for (int n = 0; n < order; n++) {
      value /= u;
    }
    return value;
  }

  /** Abramowitz and Stegun 9.1.10. */
  private static double series(int order, double u) {
    double term = 1;
    for (int n = 1; n <= order; n++) {
      term /= 2 * n;
    }
    double sum = term;
    for (int k = 1; Math.abs(term) > NEGLIGIBLE; k++) {
      term *= -u * u / (4.0 * k * (k + order));
      sum += term;
    }
    return sum;
  }

  /** Hankel's expansion, Abramowitz and Stegun 9.2.5, cut off before its terms grow again. */
  private static double asymptotic(int order, double u) {
    double p = 1;
    double q = 0;
    double term = 1;
    for (int k = 1; k < 2 * u && Math.abs(term) > NEGLIGIBLE; k++) {
      term *= (4 * order * order - (2 * k - 1) * (2 * k - 1)) / (8 * k * u);
      if (k % 2 == 1) {
        q += term;
      } else {
        term = -term;
        p += term;
      }
    }
    double phase = u - (2 * order + 1) * Math.PI / 4;
    return Math.sqrt(2 / (Math.PI * u)) * (p * Math.cos(phase) - q * Math.sin(phase));
  }
}
