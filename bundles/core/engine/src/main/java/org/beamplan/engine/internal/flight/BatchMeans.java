package org.beamplan.engine.internal.flight;

import java.util.Optional;
import org.beamplan.run.Flight;

/**
 * Confidence intervals for ratios of two growing sums, from the scatter of batches. A batch is at
 * least a day, and rain forgets its past within hours, so batches count as independent.
 */
final class BatchMeans {
  /** Student's t for 95%, by the degrees of freedom from 1. */
  private static final double[] STUDENT = {
    12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201, 2.179, 2.160,
    2.145, 2.131, 2.120, 2.110, 2.101, 2.093
  };

  private double amount;
  private double base;
  private double amountSquares;
  private double products;
  private double baseSquares;
  private int batches;

  /** Ends a batch, given the two sums since the start of the run. */
  void close(double amountSoFar, double baseSoFar) {
    double newAmount = amountSoFar - amount;
    double newBase = baseSoFar - base;
    amountSquares += newAmount * newAmount;
    products += newAmount * newBase;
    baseSquares += newBase * newBase;
    batches += newBase > 0 ? 1 : 0;
    amount = amountSoFar;
    base = baseSoFar;
  }

  double ratio() {
    return base > 0 ? amount / base : 0;
  }

  /** The interval of the ratio times a factor, within the possible values. It takes two batches. */
  Optional<Flight.Interval> interval(double factor, double least, double most) {
    if (batches < 2) {
      return Optional.empty();
    }
    double ratio = ratio();
    double residuals =
        Math.max(0, amountSquares - 2 * ratio * products + ratio * ratio * baseSquares);
    double half =
        STUDENT[Math.min(STUDENT.length, batches - 1) - 1]
            * Math.sqrt(residuals * batches / (batches - 1))
            / base;
    return Optional.of(
        new Flight.Interval(
            Math.max(least, factor * (ratio - half)), Math.min(most, factor * (ratio + half))));
  }
}
