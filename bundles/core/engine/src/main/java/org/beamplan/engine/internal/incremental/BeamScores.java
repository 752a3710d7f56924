package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import org.beamplan.api.search.BeamSum;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.jspecify.annotations.Nullable;

/**
 * About what each beam adds to the score, by its capacity. The objective's terms are read from a
 * table, and its total is taken to be linear in their sum.
 */
final class BeamScores {
  /** The low bits of a float that are dropped, which leaves 16 steps for each factor of 2. */
  private static final int SHIFT = 19;

  /** The table spans ten factors of 2, down from the most that a beam can carry. */
  private static final int STEPS = 10 << (ModCodThresholds.FRACTION_BITS - SHIFT);

  /** The relative change from which a slope of the total is taken. */
  private static final double NUDGE = 1e-3;

  private final ScoreFunction scoring;
  private final BeamSum sum;
  private final @Nullable FloorPenalty floors;
  private final int firstBits;

  /** By beam and step. */
  private final double[][] terms;

  private double perTerm;
  private double perWatt;

  private record Slopes(double perTerm, double perWatt) {}

  BeamScores(ScoreFunction scoring, BeamSum sum, @Nullable FloorPenalty floors, double mostMbps) {
    this.scoring = scoring;
    this.sum = sum;
    this.floors = floors;
    firstBits = ((Float.floatToRawIntBits((float) mostMbps) >> SHIFT) + 1 - STEPS) << SHIFT;
    terms =
        PluginFault.ask(
            scoring.objective(), () -> tabulate(sum, scoring.demand().beams(), firstBits));
  }

  private static double[][] tabulate(BeamSum sum, int beams, int firstBits) {
    double[][] terms = new double[beams][];
    Arrays.setAll(terms, beam -> termsOf(sum, beam, firstBits));
    return terms;
  }

  private static double[] termsOf(BeamSum sum, int beam, int firstBits) {
    double[] row = new double[STEPS + 2];
    for (int step = 0; step < row.length; step++) {
      row[step] = sum.term(beam, Float.intBitsToFloat(firstBits + (step << SHIFT)));
    }
    return row;
  }

  /** Takes the total's slopes near a plan with these capacities and this DC power. */
  void linearise(double[] offeredMbps, double dcW) {
    Slopes slopes = PluginFault.ask(scoring.objective(), () -> slopesAt(offeredMbps, dcW));
    perTerm = slopes.perTerm();
    perWatt = slopes.perWatt();
  }

  private Slopes slopesAt(double[] offeredMbps, double dcW) {
    double present = 0;
    double starved = 0;
    for (int beam = 0; beam < offeredMbps.length; beam++) {
      present += sum.term(beam, offeredMbps[beam]);
      starved += sum.term(beam, 0);
    }
    // The objective is asked only about sums that some capacities can give.
    double step = NUDGE * (starved - present);
    double score = score(present, dcW);
    return new Slopes(
        step == 0 ? 0 : (score(present + step, dcW) - score) / step,
        dcW == 0 ? 0 : (score - score(present, dcW - NUDGE * dcW)) / (NUDGE * dcW));
  }

  private double score(double summedTerms, double dcW) {
    return scoring.charged(sum.total(summedTerms, dcW), dcW, 0);
  }

  /** The beam's part of the score, less its penalty for a missed floor. */
  double at(int beam, double mbps) {
    int bits = Math.max(firstBits, Float.floatToRawIntBits((float) mbps)) - firstBits;
    int step = Math.min(STEPS, bits >> SHIFT);
    double along = (bits & ((1 << SHIFT) - 1)) * (1.0 / (1 << SHIFT));
    double[] row = terms[beam];
    double score = perTerm * (row[step] + (row[step + 1] - row[step]) * along);
    return floors == null ? score : score - floors.penaltyAt(beam, mbps);
  }

  /** What a watt of DC power adds to the score. */
  double perWatt() {
    return perWatt;
  }
}
