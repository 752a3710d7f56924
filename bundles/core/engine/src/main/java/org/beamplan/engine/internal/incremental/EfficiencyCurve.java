package org.beamplan.engine.internal.incremental;

import org.beamplan.engine.internal.link.ModCodLadder;

/**
 * The mean efficiency of a beam's terminals by the inverse of their typical SINR. It is the ladder
 * of ModCods, smoothed because the terminals' SINRs are spread around that value.
 */
final class EfficiencyCurve {
  /** The units of the best ModCod's efficiency. */
  static final int TOP_UNITS = 1 << 20;

  /** A terminal's SINR is taken to lie up to this many factors of 2 above or below the typical. */
  private static final double SPREAD = 1;

  /** The low bits of a float that are dropped, which leaves 256 steps for each factor of 2. */
  private static final int SHIFT = 15;

  private static final int STEPS_PER_DOUBLING = 1 << (ModCodThresholds.FRACTION_BITS - SHIFT);

  /** Bits per symbol in a unit. */
  final double unit;

  private final int firstStep;
  private final int[] units;

  EfficiencyCurve(ModCodLadder ladder) {
    int top = ladder.size() - 1;
    unit = ladder.efficiency(top) / TOP_UNITS;
    int reach = (int) (SPREAD * STEPS_PER_DOUBLING);
    firstStep = step((float) (1 / ladder.threshold(top))) - reach;
    units = new int[step((float) (1 / ladder.threshold(0))) + reach + 1 - firstStep];
    // Each ModCod adds a ramp, so the curve is summed from the changes of its slope.
    double[] bends = new double[units.length];
    for (int rung = 0; rung <= top; rung++) {
      int middle = step((float) (1 / ladder.threshold(rung))) - firstStep;
      double slope = (ladder.efficiency(rung) - ladder.efficiency(rung - 1)) / unit / (2 * reach);
      bends[middle + reach] += slope;
      bends[middle - reach] -= slope;
    }
    double slope = 0;
    double height = 0;
    for (int index = units.length - 1; index >= 0; index--) {
      units[index] = (int) Math.round(height);
      slope += bends[index];
      height += slope;
    }
  }

  /** The bits of a float stand in for its logarithm. */
  private static int step(float value) {
    return ModCodThresholds.bits(value) >> SHIFT;
  }

  /** The efficiency in units. An infinite argument gives 0, and so does NaN. */
  int units(float inverseSinr) {
    return units[Math.min(units.length - 1, Math.max(0, step(inverseSinr) - firstStep))];
  }
}
