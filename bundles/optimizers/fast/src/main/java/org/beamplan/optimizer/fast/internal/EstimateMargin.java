package org.beamplan.optimizer.fast.internal;

/** Learns, for one kind of move, by how much the full score rarely exceeds the estimate. */
final class EstimateMargin {
  /** The share of moves whose full score may exceed the estimate plus the margin. */
  private static final double RARELY = 0.005;

  private static final double RATE = 0.05;

  private double margin;

  /** A score that a move with this estimate rarely exceeds. */
  double optimistic(double estimate) {
    return estimate + margin;
  }

  /**
   * Moves the margin a little towards the quantile, given by how much a score beat its estimate.
   */
  void learn(double gain, double temperature) {
    margin += (gain > margin ? 1 - RARELY : -RARELY) * RATE * (Math.abs(margin) + temperature);
  }
}
