package org.beamplan.engine.internal.incremental;

import org.beamplan.engine.internal.link.ModCodLadder;

/** The ladder's efficiencies in whole units, whose sums do not depend on their order. */
public final class ModCodThresholds {
  /** The bits of a float below its exponent. */
  static final int FRACTION_BITS = 23;

  /** A block's summed efficiency then fits an int. */
  private static final double TOP_UNITS = 1 << 26;

  final int count;

  /** Bits per symbol in a unit. */
  final double unit;

  /** By rung, the units that it adds; padded with zeros to an even number of blocks. */
  final int[] steps;

  /** By the number of rungs reached, the units. */
  final int[] totals;

  /** By rung, 1 over its threshold. */
  final double[] reciprocals;

  ModCodThresholds(ModCodLadder ladder) {
    count = ladder.size();
    unit = ladder.efficiency(count - 1) / TOP_UNITS;
    steps = new int[(TerminalLayout.blocks(count) + 1) / 2 * 2 * TerminalLayout.WIDTH];
    totals = new int[count + 1];
    reciprocals = new double[count];
    for (int rung = 0; rung < count; rung++) {
      totals[rung + 1] = (int) Math.round(ladder.efficiency(rung) / unit);
      steps[rung] = totals[rung + 1] - totals[rung];
      reciprocals[rung] = 1 / ladder.threshold(rung);
    }
  }

  /** A load as it is compared with ceilings. Only rounding can have made it negative. */
  static int bits(float load) {
    return Float.floatToRawIntBits(load) & Integer.MAX_VALUE;
  }
}
