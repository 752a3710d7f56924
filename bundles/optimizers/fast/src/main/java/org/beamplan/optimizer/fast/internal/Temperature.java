package org.beamplan.optimizer.fast.internal;

import java.util.stream.IntStream;

/**
 * The temperature of a chain, as a falling multiple of what a typical move changes in the score. It
 * thus needs to know nothing of the objective's scale.
 */
final class Temperature {
  /** The multiple at the start of the cooling curve, and where it begins to freeze. */
  private static final double HOT = 0.36;

  private static final double WARM = 0.048;

  /** From this place on the curve, the temperature falls straight to 0. */
  private static final double FREEZING = 0.9;

  /** The share of the noted moves that is forgotten at each adjustment. */
  private static final double FORGOTTEN = 0.05;

  /** Quantiles of log(u) for a uniform u, so that a move needs no logarithm. */
  private static final double[] LOGS =
      IntStream.range(0, 1 << 12).mapToDouble(k -> StrictMath.log((k + 0.5) / (1 << 12))).toArray();

  /**
   * The typical change is a mean of fourth roots. A plain mean would be ruled by a few ruinous
   * moves, and would be far too hot for max-min, where most moves change nothing.
   */
  private double rootSum;

  private double moves;
  private double value;

  /** It is 0 until the first adjustment. */
  double value() {
    return value;
  }

  /** The loss that one move may bring, as a negative number, from 12 random bits. */
  double allowance(int bits) {
    return value * LOGS[bits & (LOGS.length - 1)];
  }

  /** Notes a move that would change the score by so much. */
  void note(double change) {
    rootSum += Math.sqrt(Math.sqrt(Math.abs(change)));
    moves++;
  }

  /**
   * Follows the moves that it has noted.
   *
   * @param place on the cooling curve, from 0 to 1
   * @param heat a factor on the curve
   */
  void adjust(double place, double heat) {
    double root = rootSum / Math.max(1, moves);
    double multiple =
        HOT
            * StrictMath.pow(WARM / HOT, place / FREEZING)
            * Math.min(1, (1 - place) / (1 - FREEZING));
    value = heat * multiple * root * root * root * root;
    rootSum *= 1 - FORGOTTEN;
    moves *= 1 - FORGOTTEN;
  }
}
