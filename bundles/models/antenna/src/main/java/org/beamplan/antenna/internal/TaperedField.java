package org.beamplan.antenna.internal;

/**
 * The far field F(u) of a circular aperture with a parabolic taper on a pedestal, 1 on the axis.
 *
 * <p>A scenario asks for tens of millions of values, so F is tabulated as cubic Hermite pieces.
 * Their error is at most h⁴/384 times the fourth derivative, which is at most 1/8: 3e-10 in all.
 */
final class TaperedField {
  private static final int PIECES_PER_UNIT = 32;

  /** The table ends here, at 1 MiB. Only a reflector of thousands of wavelengths goes beyond. */
  private static final double TABLE_LIMIT = 1024;

  private final double pedestalWeight;
  private final double taperWeight;
  private final int pieces;
  private final double[] coefficients;

  /** Tabulates F up to {@code usualU}. Values beyond that are computed when they are asked for. */
  TaperedField(double edgeTaperDb, double usualU) {
    double edge = Math.pow(10, -edgeTaperDb / 20);
    pedestalWeight = 4 * edge / (1 + edge);
    taperWeight = 8 * (1 - edge) / (1 + edge);
    pieces = (int) (Math.min(usualU, TABLE_LIMIT) * PIECES_PER_UNIT) + 1;
    coefficients = new double[4 * pieces];
    double value = 1;
    double slope = 0;
    for (int piece = 0; piece < pieces; piece++) {
      double u = (piece + 1.0) / PIECES_PER_UNIT;
      double second = Bessel.overPower(2, u);
      double nextValue = pedestalWeight * Bessel.overPower(1, u) + taperWeight * second;
      // The derivative of Jn(u)/uⁿ is −u times the same function of the next order.
      double nextSlope =
          -u * (pedestalWeight * second + taperWeight * Bessel.overPower(3, u)) / PIECES_PER_UNIT;
      coefficients[4 * piece] = value;
      coefficients[4 * piece + 1] = slope;
      coefficients[4 * piece + 2] = 3 * (nextValue - value) - 2 * slope - nextSlope;
      coefficients[4 * piece + 3] = 2 * (value - nextValue) + slope + nextSlope;
      value = nextValue;
      slope = nextSlope;
    }
  }

  /** F at u = π D sin θ / λ. */
  double at(double u) {
    double position = u * PIECES_PER_UNIT;
    int piece = (int) position;
    if (piece >= pieces) {
      return pedestalWeight * Bessel.overPower(1, u) + taperWeight * Bessel.overPower(2, u);
    }
    double t = position - piece;
    double[] c = coefficients;
    int i = 4 * piece;
    return c[i] + t * (c[i + 1] + t * (c[i + 2] + t * c[i + 3]));
  }
}
