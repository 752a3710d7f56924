package org.beamplan.optimizer.fast.internal;

/**
 * A stretch of the budget in which the chains run through the cooling curve, or through its end.
 *
 * @param from the progress at which it begins
 * @param until the progress at which it ends
 * @param refines whether it polishes a plan, and so takes only the end of the curve
 * @param adapts whether the chains may pass through plans that miss a floor
 */
record Phase(double from, double until, boolean coarse, boolean refines, boolean adapts) {

  /** The place on the cooling curve from which a plan is refined. */
  private static final double REHEAT_FROM = 0.86;

  /** The part of the phase that is done, from 0 to 1. */
  double done(double progress, ColdStart.Pace pace) {
    return (pace.work(progress) - pace.work(from)) / (pace.work(until) - pace.work(from));
  }

  /** The place on the cooling curve, from 0 to 1. */
  double place(double progress, ColdStart.Pace pace) {
    double first = refines ? REHEAT_FROM : 0;
    return Math.min(1, first + (1 - first) * done(progress, pace));
  }
}
