package org.beamplan.optimizer.fast.internal;

import java.util.stream.IntStream;

/**
 * Sets the temperature so that a falling share of the worsening moves is accepted. It thus needs to
 * know nothing of the objective's scale.
 */
final class TemperatureControl {
  /** With fewer moves for each chunk of each TWTA, a search is too short to start fully hot. */
  private static final double AMPLE_SWEEPS = 400;

  /** The factor on the share for a search that should stay near its start. */
  private static final double COOL = 0.1;

  private static final double LEAST_HEAT = 0.3;
  private static final double AMPLE_SWEEPS_TO_REFINE = 400;

  /** The change in log(temperature) for each acceptance too few. */
  private static final double GAIN = 0.002;

  private static final double LARGEST_STEP = 0.2;

  /**
   * As a multiple of the share times the mean loss. Where an objective breaks ties with a tiny
   * term, as max-min does, that term alone would otherwise fill the share.
   */
  private static final double LEAST_TEMPERATURE = 0.02;

  private static final int DRAWS = 4096;

  /** Quantiles of log(u) for a uniform u, so that a move needs no logarithm. */
  private static final double[] LOGS =
      IntStream.range(0, DRAWS).mapToDouble(k -> StrictMath.log((k + 0.5) / DRAWS)).toArray();

  private final Cooling cooling;
  private boolean cool;

  /** The temperature divided by the share; the two are about proportional. */
  private double scale;

  private double share;
  private double meanLoss;
  private int worse;
  private int accepted;
  private double loss;

  /** It starts at temperature 0. */
  TemperatureControl(Cooling cooling) {
    this.cooling = cooling;
  }

  /** Takes over what another control has learnt. */
  void copy(TemperatureControl other) {
    scale = other.scale;
    share = other.share;
    meanLoss = other.meanLoss;
  }

  /** Chooses between the usual share and a much lower one. */
  void setCool(boolean cool) {
    this.cool = cool;
  }

  /** Forgets what it has learnt, and starts at temperature 0 again. */
  void restart() {
    scale = 0;
    worse = 0;
    accepted = 0;
    loss = 0;
  }

  double temperature() {
    return scale * share;
  }

  /** The loss that one move may bring, as a negative number, from 12 random bits. */
  double allowance(int bits) {
    return temperature() * LOGS[bits & (DRAWS - 1)];
  }

  /** Notes a move that would lower the score by so much. */
  void worsening(double by, boolean taken) {
    worse++;
    loss += by;
    accepted += taken ? 1 : 0;
  }

  /** The factor on the share for an annealing with so many moves for each chunk of each TWTA. */
  static double heatToAnneal(double sweeps) {
    return Math.max(LEAST_HEAT, Math.min(1, StrictMath.cbrt(sweeps / AMPLE_SWEEPS)));
  }

  /** The same for refining a cold plan. With few moves, any heat would only spoil it. */
  static double heatToRefine(double sweeps) {
    return Math.min(1, sweeps / AMPLE_SWEEPS_TO_REFINE);
  }

  /**
   * Corrects the temperature by what it has noted since the last time.
   *
   * @param place on the cooling curve, from 0 to 1
   * @param heat a factor on the curve's share
   */
  void adjust(double place, double heat) {
    if (worse > 0) {
      if (scale == 0) {
        meanLoss = loss / worse;
        scale = meanLoss;
      }
      meanLoss += 0.05 * (loss / worse - meanLoss);
      double step = GAIN * (share * worse - accepted);
      scale *= StrictMath.exp(Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, step)));
      scale = Math.max(scale, LEAST_TEMPERATURE * meanLoss);
    }
    share = cooling.share(place) * heat * (cool ? COOL : 1);
    worse = 0;
    accepted = 0;
    loss = 0;
  }
}
