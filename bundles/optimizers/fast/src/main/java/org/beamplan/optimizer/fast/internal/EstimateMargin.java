package org.beamplan.optimizer.fast.internal;

/** Learns, for one kind of move, by how much the full score rarely exceeds the estimate. */
final class EstimateMargin {
  /** The share of moves that may beat the margin. */
  private static final double RARELY = 0.02;

  private static final double RATE = 0.05;

  private double margin;

  /** The score that a move with this estimate may hope for. */
  double hope(double estimate) {
    return estimate + margin;
  }

  /** A step of stochastic approximation towards the quantile. */
  void learn(double gain, double temperature) {
    margin += (gain > margin ? 1 - RARELY : -RARELY) * RATE * (Math.abs(margin) + temperature);
  }
}
