package org.beamplan.designers.internal;

import org.beamplan.api.design.DesignSlot;
import org.beamplan.api.design.Trial;
import org.beamplan.api.search.Demand;

/** How each beam has fared in the trials of one slot: its interference, and the chunks it held. */
final class SlotMeasurements {
  private static final double MOST_INTERFERENCE = 1e4;
  private static final int BISECTIONS = 16;

  /**
   * A beam that got far less than its demand was given up, or is hemmed in by its neighbours. More
   * room on its TWTA would not let it grow beyond this factor.
   */
  private static final double MOST_GROWTH = 1.5;

  private final DesignSlot slot;

  /** By beam, the sum over the chunks that it held of log(1 + interference over noise). */
  private final double[] logSums;

  /** By beam, the chunks that it held and the Mbit/s that it got, in all trials together. */
  private final int[] held;

  private final double[] offered;
  private int trials;

  SlotMeasurements(DesignSlot slot) {
    this.slot = slot;
    logSums = new double[slot.demand().beams()];
    held = new int[logSums.length];
    offered = new double[logSums.length];
  }

  Demand demand() {
    return slot.demand();
  }

  void add(Trial trial) {
    trials++;
    for (int beam = 0; beam < held.length; beam++) {
      int chunks = trial.chunkCount(beam);
      if (chunks > 0 && slot.demand().requestedMbps(beam) > 0) {
        held[beam] += chunks;
        offered[beam] += trial.offeredMbps(beam);
        logSums[beam] += chunks * logInterference(trial, beam);
      }
    }
  }

  /** Finds the interference under which a chunk carries what it did in the trial. */
  private double logInterference(Trial trial, int beam) {
    double mbpsPerChunk = trial.offeredMbps(beam) / trial.chunkCount(beam);
    double low = 0;
    double high = StrictMath.log1p(MOST_INTERFERENCE);
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      double interference = StrictMath.expm1(middle);
      if (slot.mbpsPerChunk(beam, trial.point(beam), trial.chunksInUse(beam), interference)
          > mbpsPerChunk) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The usual interference over the noise in the beam; 0 if nothing is known of it. */
  double interference(int beam) {
    return held[beam] == 0 ? 0 : StrictMath.expm1(logSums[beam] / held[beam]);
  }

  /** The chunks that the beam would take for this demand, judged by those that it held. */
  double chunksNeeded(int beam, double requestedMbps) {
    double growth = offered[beam] > 0 ? requestedMbps * trials / offered[beam] : 1;
    return Math.min(MOST_GROWTH, growth) * held[beam] / trials;
  }
}
