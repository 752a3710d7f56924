package org.beamplan.engine.internal.incremental;

import org.beamplan.engine.internal.link.Platform;

/** Each TWTA's power density and ceilings, kept and under the move. */
final class Carriers {
  /** The greatest ceiling, which an unreachable terminal's infinite load still exceeds. */
  private static final int GREATEST = Float.floatToRawIntBits(Float.MAX_VALUE);

  final Rungs rungs;
  final float[] keptDensity;
  final float[] density;
  final int[][] keptCeilings;

  /** A TWTA's kept ceilings, or its spare ones if the move changes them. */
  final int[][] ceilings;

  private final int[][] spare;
  private final Platform platform;
  private final Draft draft;

  Carriers(Platform platform, Draft draft) {
    this.platform = platform;
    this.draft = draft;
    rungs = new Rungs(platform.models().ladder());
    int twtas = draft.points.length;
    keptDensity = new float[twtas];
    density = new float[twtas];
    keptCeilings = new int[twtas][rungs.steps.length];
    spare = new int[twtas][rungs.steps.length];
    ceilings = new int[twtas][];
    for (int twta = 0; twta < twtas; twta++) {
      density[twta] = densityOf(twta);
      gauge(twta);
      keep(twta);
    }
  }

  private float densityOf(int twta) {
    return (float) platform.density(draft.points[twta], draft.inUse[twta]);
  }

  /** Follows the move at a TWTA, and returns whether all its carriers change. */
  boolean update(int twta) {
    density[twta] = densityOf(twta);
    if (density[twta] == keptDensity[twta] && draft.points[twta] == draft.keptPoints[twta]) {
      if (ceilings[twta] != keptCeilings[twta]) {
        ceilings[twta] = keptCeilings[twta];
      }
      return false;
    }
    gauge(twta);
    return true;
  }

  private void gauge(int twta) {
    int[] bits = spare[twta];
    double distortion = platform.distortion(draft.points[twta]);
    for (int rung = 0; rung < rungs.count; rung++) {
      float ceiling = (float) (density[twta] * (rungs.reciprocals[rung] - distortion));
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
