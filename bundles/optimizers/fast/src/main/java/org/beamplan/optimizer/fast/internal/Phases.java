package org.beamplan.optimizer.fast.internal;

/**
 * Where on its cooling curve a chain is, by the part of the budget that is spent.
 *
 * <p>Under the coarse model it runs through the whole curve, since exact moves may be too slow to
 * finish the cooling. It then runs through the end of the curve again under the exact model.
 *
 * @param coldUntil the progress up to which the JVM is still compiling, and moves are slow
 * @param coarseUntil the progress at which the exact model takes over; 0 if it does all the work
 */
record Phases(double coldUntil, double coarseUntil) {
  /** The speed of moves in a cold JVM, as a share of their later speed. */
  private static final double COLD_SPEED = 0.4;

  /** The place on the curve at which the exact model takes over. */
  private static final double REHEAT_FROM = 0.86;

  /** With a larger cold share, other threads would only delay the compiler until it is too late. */
  private static final double LATEST_JOIN = 0.3;

  /** The code of the exact model starts cold too. Above this cold share, it stays so to the end. */
  private static final double COLD_REFINING = 0.15;

  /** Whether more than one thread should run from this progress on. */
  boolean suitsThreads(double progress) {
    return progress >= coldUntil
        && coldUntil <= (isRefining(progress) ? COLD_REFINING : LATEST_JOIN);
  }

  boolean isCoarse(double progress) {
    return progress < coarseUntil;
  }

  /** Whether the chain is refining what it found under the coarse model. */
  boolean isRefining(double progress) {
    return coarseUntil > 0 && progress >= coarseUntil;
  }

  /** The part of the present phase that is done, from 0 to 1. */
  double done(double progress) {
    double from = isRefining(progress) ? work(coarseUntil) : 0;
    return (work(progress) - from) / (work(isCoarse(progress) ? coarseUntil : 1) - from);
  }

  /** The place on the cooling curve, from 0 to 1. */
  double place(double progress) {
    double from = isRefining(progress) ? REHEAT_FROM : 0;
    return Math.min(1, from + (1 - from) * done(progress));
  }

  /** A measure of the moves made up to this progress. */
  private double work(double progress) {
    return progress - (1 - COLD_SPEED) * Math.min(progress, coldUntil);
  }
}
