package org.beamplan.engine.internal.incremental;

import static org.beamplan.engine.internal.incremental.TerminalLayout.WIDTH;

/** The inner loops without the Vector API. */
public final class ScalarKernel implements Kernel {
  @Override
  public void spread(float[] loads, float[] row, int[] at, float weight) {
    for (int block = 0; block < at.length; block++) {
      int to = at[block];
      for (int lane = 0; lane < WIDTH; lane++) {
        loads[to + lane] += row[block * WIDTH + lane] * weight;
      }
    }
  }

  @Override
  public void mix(float[] out, float[] loads, int loadAt, float[] row, int rowAt, float weight) {
    for (int lane = 0; lane < WIDTH; lane++) {
      out[lane] = loads[loadAt + lane] + row[rowAt + lane] * weight;
    }
  }

  @Override
  public int sweep(SweepOperands sweep, int from, int to) {
    float[] loads = sweep.loads;
    float[] first = sweep.firstRow;
    float[] second = sweep.secondRow;
    float[] out = sweep.out;
    int[] bounds = sweep.bounds;
    float firstWeight = sweep.firstWeight;
    float secondWeight = sweep.secondWeight;
    int flags = 0;
    for (int k = from; k < to; k++) {
      int group = sweep.groups[k];
      int loadAt = sweep.loadAt[k];
      int firstAt = sweep.firstAt[k];
      int secondAt = sweep.secondAt[k];
      int outside = 0;
      for (int lane = 0, size = sweep.sizes[group]; lane < size; lane++) {
        float load =
            loads[loadAt + lane]
                + first[firstAt + lane] * firstWeight
                + second[secondAt + lane] * secondWeight;
        out[group * WIDTH + lane] = load;
        int bits = Float.floatToRawIntBits(load);
        int at = 2 * group * WIDTH + lane;
        outside |= (bits - bounds[at]) | (bounds[at + WIDTH] - bits);
      }
      flags |= (outside >>> 31) << (k - from);
    }
    return flags;
  }

  @Override
  public int grade(float[] loads, int at, int size, int[] ceilings, ModCodThresholds thresholds) {
    int sum = 0;
    for (int lane = 0; lane < size; lane++) {
      sum += thresholds.totals[reached(loads[at + lane], ceilings, thresholds.count)];
    }
    return sum;
  }

  @Override
  public void efficiencies(
      float[] loads, int at, int size, int[] ceilings, ModCodThresholds thresholds, int[] out) {
    for (int lane = 0; lane < size; lane++) {
      out[lane] = thresholds.totals[reached(loads[at + lane], ceilings, thresholds.count)];
    }
  }

  @Override
  public void bound(
      float[] loads,
      int at,
      int size,
      int[] ceilings,
      ModCodThresholds thresholds,
      int[] bounds,
      int boundsAt) {
    for (int lane = 0; lane < size; lane++) {
      int reached = reached(loads[at + lane], ceilings, thresholds.count);
      bounds[boundsAt + lane] = reached == thresholds.count ? 0 : ceilings[reached] + 1;
      bounds[boundsAt + WIDTH + lane] = reached == 0 ? Integer.MAX_VALUE : ceilings[reached - 1];
    }
    // The vector loops may take over, and they look at the idle lanes too.
    for (int lane = size; lane < WIDTH; lane++) {
      bounds[boundsAt + lane] = 0;
      bounds[boundsAt + WIDTH + lane] = Integer.MAX_VALUE;
    }
  }

  /** How many ceilings are at or above the load, by a bisection without branches. */
  private static int reached(float load, int[] ceilings, int count) {
    int bits = ModCodThresholds.bits(load);
    int base = 0;
    for (int span = count; span > 1; span -= span >> 1) {
      base += (span >> 1) & ~((ceilings[base + (span >> 1) - 1] - bits) >> 31);
    }
    return base + 1 + ((ceilings[base] - bits) >> 31);
  }
}
