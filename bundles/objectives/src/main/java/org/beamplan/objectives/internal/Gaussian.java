package org.beamplan.objectives.internal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/**
 * The standard normal distribution, fast enough for every move of a search. It interpolates a table
 * of exact values and slopes with cubic polynomials, to within 10⁻¹⁰.
 */
final class Gaussian {
  /** Further from 0 than this, the probability is 0 or 1 to within 10⁻¹⁷. */
  private static final double REACH = 8.5;

  private static final double STEP = 1.0 / 64;

  private static final double[] VALUES = tabulate(x -> Erf.erfc(-x / Math.sqrt(2)) / 2);

  /** The slopes are for one step of the table. */
  private static final double[] SLOPES =
      tabulate(x -> STEP * StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI));

  private Gaussian() {}

  private static double[] tabulate(DoubleUnaryOperator function) {
    return IntStream.rangeClosed(0, (int) (2 * REACH / STEP) + 1)
        .mapToDouble(index -> function.applyAsDouble(index * STEP - REACH))
        .toArray();
  }

  /** Φ(x), the probability of a value below x. */
  static double below(double x) {
    if (Math.abs(x) >= REACH) {
      return x < 0 ? 0 : 1;
    }
    double place = (x + REACH) / STEP;
    int index = (int) place;
    double along = place - index;
    double rise = VALUES[index + 1] - VALUES[index];
    double first = SLOPES[index];
    double last = SLOPES[index + 1];
    return VALUES[index]
        + along
            * (first + along * (3 * rise - 2 * first - last + along * (first + last - 2 * rise)));
  }
}
