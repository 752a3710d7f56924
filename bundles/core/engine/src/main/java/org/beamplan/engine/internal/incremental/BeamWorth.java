package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import org.beamplan.engine.internal.plain.ScoreFunction;

/**
 * Estimates how much one beam can change the score, by trying other capacities on the objective.
 * That gives the floors' penalty a scale without any knowledge of the objective.
 */
final class BeamWorth {
  /** Each trial scores all beams, so a large scenario is sampled. */
  private static final int MOST_TRIED = 128;

  private BeamWorth() {}

  /** The worth near a plan with these capacities and this DC power; always above 0. */
  static double of(ScoreFunction scoring, double[] offeredMbps, double dcW, int chunksPerBeam) {
    int beams = offeredMbps.length;
    double[] requested = new double[beams];
    Arrays.setAll(requested, scoring.demand()::requestedMbps);
    double base = score(scoring, offeredMbps, dcW);
    double[] trial = offeredMbps.clone();
    int tried = Math.min(beams, MOST_TRIED);
    double sum = 0;
    for (int index = 0; index < tried; index++) {
      int beam = index * beams / tried;
      double greatest = 0;
      for (double mbps : new double[] {0, 2 * offeredMbps[beam], requested[beam]}) {
        trial[beam] = mbps;
        greatest = Math.max(greatest, Math.abs(score(scoring, trial, dcW) - base));
      }
      trial[beam] = offeredMbps[beam];
      sum += greatest;
    }
    double span = Math.abs(score(scoring, requested, dcW) - score(scoring, new double[beams], dcW));
    double power = 2 * Math.abs(score(scoring, offeredMbps, dcW / 2) - base);
    double worth =
        Math.max(sum / tried, span / beams) + power / beams + scoring.changeCost() * chunksPerBeam;
    // A penalty must not be lost in the rounding of a score that has a large constant part.
    return worth > 0 ? Math.max(worth, 1e-12 * Math.abs(base)) : Math.max(1, Math.abs(base));
  }

  private static double score(ScoreFunction scoring, double[] offeredMbps, double dcW) {
    return scoring.charged(scoring.objectiveScore(offeredMbps, dcW), dcW, 0);
  }
}
