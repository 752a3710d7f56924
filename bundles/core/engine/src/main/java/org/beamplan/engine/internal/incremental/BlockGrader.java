package org.beamplan.engine.internal.incremental;

import org.beamplan.engine.internal.link.LinkTables;
import org.jspecify.annotations.Nullable;

/**
 * What a block of terminals adds to its beam's capacity, in whole units. Where terminals have their
 * own demand, each one's efficiency is weighted by its share of the beam's time. The weights are
 * whole numbers too, so every kernel gives the same bits.
 */
final class BlockGrader {
  /** A beam's weights add up to 2 to this power. Times an efficiency, that still fits a long. */
  private static final int WEIGHT_BITS = 36;

  /** The bits that are dropped from a block's sum, so that sums over many chunks fit a long. */
  private static final int DROPPED_BITS = 16;

  private final Kernel kernel;
  private final ModCodThresholds thresholds;
  private final LinkTables links;
  private final int[] efficiencies = new int[TerminalLayout.WIDTH];

  /** By place in a row of loads; null where all terminals of a beam have equal shares. */
  private final long @Nullable [] weights;

  BlockGrader(CouplingMatrix coupling, Kernel kernel, ModCodThresholds thresholds) {
    this.kernel = kernel;
    this.thresholds = thresholds;
    links = coupling.links();
    weights = links.weighted() ? weights(links, coupling.layout) : null;
  }

  private static long[] weights(LinkTables links, TerminalLayout layout) {
    long[] weights = new long[layout.length];
    for (int beam = 0; beam < links.beams(); beam++) {
      for (int position = 0; position < layout.size[beam]; position++) {
        double share = links.weight(beam, position) / links.totalWeight(beam);
        weights[layout.start[beam] + position] = Math.round(Math.scalb(share, WEIGHT_BITS));
      }
    }
    return weights;
  }

  /** The capacity of one unit in this beam, given that of a chunk at one bit per symbol. */
  double mbpsPerUnit(int beam, double mbpsPerEfficiency) {
    return weights == null
        ? thresholds.unit * (mbpsPerEfficiency / links.totalWeight(beam))
        : Math.scalb(thresholds.unit * mbpsPerEfficiency, DROPPED_BITS - WEIGHT_BITS);
  }

  /**
   * The units of the first {@code size} terminals of the block of loads that starts at {@code at}.
   *
   * @param place where these terminals lie in a row of loads
   */
  long grade(float[] loads, int at, int place, int size, int[] ceilings) {
    return weights == null
        ? kernel.grade(loads, at, size, ceilings, thresholds)
        : weighted(weights, loads, at, place, size, ceilings);
  }

  private long weighted(long[] by, float[] loads, int at, int place, int size, int[] ceilings) {
    kernel.efficiencies(loads, at, size, ceilings, thresholds, efficiencies);
    long sum = 0;
    for (int lane = 0; lane < size; lane++) {
      sum += by[place + lane] * efficiencies[lane];
    }
    return sum >> DROPPED_BITS;
  }
}
