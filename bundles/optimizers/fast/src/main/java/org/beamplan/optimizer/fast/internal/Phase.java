package org.beamplan.optimizer.fast.internal;

/**
 * A stretch of the budget in which the chains run through the cooling curve, or its later part.
 *
 * @param from the progress at which it begins
 * @param until the progress at which it ends
 * @param refines whether it goes on from an annealed plan, and so takes only the later part
 * @param strays whether the chains may pass through plans that miss a floor
 * @param heat a factor on the temperature
 */
record Phase(
    double from, double until, boolean coarse, boolean refines, boolean strays, double heat) {
  /** The place on the cooling curve from which a plan is refined. */
  private static final double REHEAT_FROM = 0.6;

  /** With fewer moves for each chunk of each TWTA, a phase is too short to be fully hot. */
  static final double AMPLE_SWEEPS = 500;

  /** The part of the phase that is done, from 0 to 1. */
  double done(double progress) {
    return (progress - from) / (until - from);
  }

  /** The place on the cooling curve when that part is done, from 0 to 1. */
  double place(double done) {
    double first = refines ? REHEAT_FROM : 0;
    return Math.min(1, first + (1 - first) * done);
  }

  /**
   * The factor on the temperature if the phase has so many moves for each chunk of each TWTA. With
   * few moves, any heat would only spoil a plan that is being refined.
   */
  double heat(double sweeps) {
    double share = Math.min(1, sweeps / AMPLE_SWEEPS);
    return heat * (refines ? share : StrictMath.cbrt(share));
  }
}
