package org.beamplan.engine.internal.incremental;

import org.beamplan.engine.internal.link.PayloadTables;

/**
 * Each TWTA's power density and ceilings, kept and under the move. A ceiling is the greatest load
 * at which a terminal of the TWTA still reaches a ModCod.
 */
final class CarrierLevels {
  /** The greatest ceiling, which an unreachable terminal's infinite load still exceeds. */
  private static final int GREATEST = Float.floatToRawIntBits(Float.MAX_VALUE);

  final ModCodThresholds thresholds;
  final float[] keptDensity;
  final float[] density;
  final int[][] keptCeilings;

  /** A TWTA's kept ceilings, or its spare ones if the move changes them. */
  final int[][] ceilings;

  private final int[][] spare;
  private final PayloadTables tables;
  private final PendingMove move;

  CarrierLevels(PayloadTables tables, PendingMove move) {
    this.tables = tables;
    this.move = move;
    thresholds = new ModCodThresholds(tables.models().ladder());
    int twtas = move.points.length;
    keptDensity = new float[twtas];
    density = new float[twtas];
    keptCeilings = new int[twtas][thresholds.steps.length];
    spare = new int[twtas][thresholds.steps.length];
    ceilings = new int[twtas][];
  }

  /** Works all levels out afresh from the kept plan. */
  void start() {
    for (int twta = 0; twta < density.length; twta++) {
      density[twta] = densityOf(twta);
      computeCeilings(twta);
      keep(twta);
    }
  }

  private float densityOf(int twta) {
    return (float) tables.density(twta, move.points[twta], move.inUse[twta]);
  }

  /** Applies the move to a TWTA, and returns whether all its carriers change. */
  boolean update(int twta) {
    density[twta] = densityOf(twta);
    if (density[twta] == keptDensity[twta] && move.points[twta] == move.keptPoints[twta]) {
      if (ceilings[twta] != keptCeilings[twta]) {
        ceilings[twta] = keptCeilings[twta];
      }
      return false;
    }
    computeCeilings(twta);
    return true;
  }

  private void computeCeilings(int twta) {
    int[] bits = spare[twta];
    double distortion = tables.distortion(move.points[twta]);
    for (int rung = 0; rung < thresholds.count; rung++) {
      float ceiling = (float) (density[twta] * (thresholds.reciprocals[rung] - distortion));
      bits[rung] = Math.min(Math.max(Float.floatToRawIntBits(ceiling), 0), GREATEST);
    }
    ceilings[twta] = bits;
  }

  void keep(int twta) {
    keptDensity[twta] = density[twta];
    if (ceilings[twta] != keptCeilings[twta]) {
      spare[twta] = keptCeilings[twta];
      keptCeilings[twta] = ceilings[twta];
    }
  }
}
