package org.beamplan.designers.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.api.design.DesignSlot;
import org.beamplan.api.design.DesignTask;
import org.beamplan.api.search.SearchSpace;

/**
 * Predicts what a group of beams would score on one TWTA, summed over the slots. In each slot the
 * TWTA takes the best of the usual modes, and shares its chunks in the best way.
 */
final class PredictedScore implements Reassignment.TwtaValue {
  private static final int MOST_MODES = 10;

  /**
   * A wider band is shared in steps of several chunks, and a longer day is sampled, to bound the
   * work.
   */
  private static final int MOST_STEPS = 32;

  private static final int MOST_SLOTS = 48;

  /** The value of a share that a beam cannot take. It is finite, so that sums stay comparable. */
  private static final double IMPOSSIBLE = -1e3;

  private final int chunksPerStep;
  private final List<Measurements.Mode> modes;

  /** By slot, mode, beam and the steps that the beam holds: its value. */
  private final float[][][][] values;

  /**
   * The values take the interference as fixed, so on their own they would fill TWTAs to the brim.
   */
  private final ChunkCrowding crowding;

  /**
   * The prediction from what has been measured so far.
   *
   * @param gatherNeighbours whether close neighbours count as good partners on a TWTA
   * @param floorsMissed whether no wiring has met the floors yet
   */
  PredictedScore(
      DesignTask task, Measurements measurements, boolean gatherNeighbours, boolean floorsMissed) {
    chunksPerStep = (task.space().chunks() + MOST_STEPS - 1) / MOST_STEPS;
    modes = measurements.usualModes(MOST_MODES);
    List<DesignSlot> all = task.slots();
    int count = Math.min(MOST_SLOTS, all.size());
    List<DesignSlot> slots =
        IntStream.range(0, count).mapToObj(index -> all.get(index * all.size() / count)).toList();
    BeamValues worth = new BeamValues(slots, floorsMissed);
    double[][] bandShares = new double[count][];
    values = new float[count][modes.size()][task.space().beams()][];
    for (int slot = 0; slot < count; slot++) {
      SlotMeasurements seen = measurements.nearest(slots.get(slot));
      bandShares[slot] = bandShares(task.space(), slots.get(slot), seen);
      for (int mode = 0; mode < modes.size(); mode++) {
        for (int beam = 0; beam < task.space().beams(); beam++) {
          Measurements.Mode run = modes.get(mode);
          double perChunk =
              slots
                  .get(slot)
                  .mbpsPerChunk(beam, run.point(), run.chunksInUse(), seen.interference(beam));
          values[slot][mode][beam] =
              shares(task, beam, run.chunksInUse(), perChunk, worth.of(slot, beam));
        }
      }
    }
    crowding = new ChunkCrowding(task.space(), bandShares, gatherNeighbours);
  }

  /** By beam, the share of the band that it needs in the slot. */
  private static double[] bandShares(SearchSpace space, DesignSlot slot, SlotMeasurements seen) {
    return IntStream.range(0, space.beams())
        .mapToDouble(
            beam ->
                Math.max(
                    space.minChunks(beam),
                    seen.chunksNeeded(beam, slot.demand().requestedMbps(beam))))
        .map(chunks -> Math.min(1, chunks / space.chunks()))
        .toArray();
  }

  /** The beam's best value with at most each number of steps. */
  private float[] shares(
      DesignTask task, int beam, int chunksInUse, double mbpsPerChunk, DoubleUnaryOperator worth) {
    SearchSpace space = task.space();
    int fixed = space.chunks() / task.scenario().colours();
    int least = space.freedom().chunks() ? space.minChunks(beam) : fixed;
    int most = space.freedom().chunks() ? space.maxChunks(beam) : fixed;
    float[] shares = new float[chunksInUse / chunksPerStep + 1];
    for (int steps = 0; steps < shares.length; steps++) {
      int chunks = Math.max(least, Math.min(most, steps * chunksPerStep));
      shares[steps] =
          (float)
              (steps < least / chunksPerStep
                  ? IMPOSSIBLE
                  : worth.applyAsDouble(chunks * mbpsPerChunk));
    }
    return shares;
  }

  @Override
  public IntToDoubleFunction withOneMore(int[] beams) {
    float[][][] others = new float[values.length][modes.size()][];
    for (int slot = 0; slot < values.length; slot++) {
      for (int mode = 0; mode < modes.size(); mode++) {
        others[slot][mode] = together(values[slot][mode], beams);
      }
    }
    IntToDoubleFunction room = crowding.withOneMore(beams);
    return beam -> {
      double sum = room.applyAsDouble(beam);
      for (int slot = 0; slot < values.length; slot++) {
        float best = (float) IMPOSSIBLE;
        for (int mode = 0; mode < modes.size(); mode++) {
          float[] own = values[slot][mode][beam];
          best = Math.max(best, bestSplit(own, others[slot][mode], own.length - 1));
        }
        sum += best;
      }
      return sum;
    };
  }

  /** The best value of these beams together with at most each number of steps. */
  private static float[] together(float[][] byBeam, int[] beams) {
    float[] together = new float[byBeam[0].length];
    for (int beam : beams) {
      for (int steps = together.length - 1; steps >= 0; steps--) {
        together[steps] = bestSplit(byBeam[beam], together, steps);
      }
    }
    return together;
  }

  private static float bestSplit(float[] one, float[] other, int steps) {
    float best = Float.NEGATIVE_INFINITY;
    for (int own = 0; own <= steps; own++) {
      float value = one[own] + other[steps - own];
      best = value > best ? value : best;
    }
    return best;
  }
}
