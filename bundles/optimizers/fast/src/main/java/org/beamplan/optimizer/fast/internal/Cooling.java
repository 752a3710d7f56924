package org.beamplan.optimizer.fast.internal;

import org.beamplan.api.search.SearchSpace;

/** The share of worsening moves to accept as an annealing goes on. It ends in a plain descent. */
enum Cooling {
  PLAIN(new double[] {0, 0.9, 0.98, 1}, new double[] {0.065, 0.012, 0.001, 1e-5}),
  /** For blocks and pooled feeds, where many moves change little and would fill a small share. */
  HOT(new double[] {0, 0.8, 0.98, 1}, new double[] {0.22, 0.04, 0.003, 1e-5});

  @SuppressWarnings("ImmutableEnumChecker")
  private final double[] progress;

  /** The share at each of those values of progress; geometric in between. */
  @SuppressWarnings("ImmutableEnumChecker")
  private final double[] shares;

  Cooling(double[] progress, double[] shares) {
    this.progress = progress;
    this.shares = shares;
  }

  static Cooling of(SearchSpace space) {
    return MoveKind.blocksLimited(space) || MoveKind.pooledFeeds(space) ? HOT : PLAIN;
  }

  /** For a progress from 0 to 1. */
  double share(double at) {
    int knot = 1;
    while (at > progress[knot]) {
      knot++;
    }
    double along = (at - progress[knot - 1]) / (progress[knot] - progress[knot - 1]);
    return shares[knot - 1] * StrictMath.pow(shares[knot] / shares[knot - 1], along);
  }
}
