package org.beamplan.designers.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.beamplan.api.design.DesignSlot;
import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.BoundedScorer;

/**
 * What a capacity is worth to a beam under the objective and the floors. Values are scaled so that
 * an average beam loses 1 by getting nothing. Capacity beyond the demand is never a loss, since a
 * search can shed it.
 */
final class BeamValues {
  /**
   * While the trials miss the floors, a whole floor costs as much as losing so many beams.
   * Otherwise it costs one, since a higher weight would spend the TWTAs' room on floors that are
   * safe.
   */
  private static final double MISSED_FLOOR_WEIGHT = 10;

  /**
   * The share of the predicted capacity on which a beam can count in each of three cases. The
   * prediction is a mean, and demand may grow, so a wiring with capacity to spare is worth more.
   */
  private static final double[] CASES = {0.75, 0.95, 1.15};

  private final List<DesignSlot> slots;
  private final double scale;
  private final double floorWeight;

  /** By slot, the sum of the terms of a {@link BeamSum} when every beam gets its demand. */
  private final double[] servedSums;

  BeamValues(List<DesignSlot> slots, boolean floorsMissed) {
    this.slots = slots;
    floorWeight = floorsMissed ? MISSED_FLOOR_WEIGHT : 1;
    servedSums =
        slots.stream()
            .mapToDouble(
                slot ->
                    slot.scorer() instanceof BeamSum sum
                        ? IntStream.range(0, slot.demand().beams())
                            .mapToDouble(beam -> sum.term(beam, slot.demand().requestedMbps(beam)))
                            .sum()
                        : 0)
            .toArray();
    double meanLoss =
        IntStream.range(0, slots.size())
            .boxed()
            .flatMapToDouble(
                slot ->
                    IntStream.range(0, slots.get(slot).demand().beams())
                        .mapToDouble(beam -> Math.abs(gain(slot, beam, 0))))
            .average()
            .orElse(0);
    scale = meanLoss > 0 ? 1 / meanLoss : 1;
  }

  /** The beam's value in the slot, by its predicted capacity. */
  DoubleUnaryOperator of(int slotIndex, int beam) {
    DesignSlot slot = slots.get(slotIndex);
    double floorMbps = slot.floorMbps(beam);
    return predictedMbps -> {
      double sum = 0;
      for (double share : CASES) {
        double mbps = share * predictedMbps;
        sum +=
            scale * gain(slotIndex, beam, mbps)
                - (mbps < floorMbps ? floorWeight * (1 - mbps / floorMbps) : 0);
      }
      return sum / CASES.length;
    };
  }

  /** The change of the score when the beam gets this capacity in place of its demand. */
  private double gain(int slotIndex, int beam, double mbps) {
    DesignSlot slot = slots.get(slotIndex);
    double requested = slot.demand().requestedMbps(beam);
    if (slot.scorer() instanceof BoundedScorer bounded) {
      return bounded.ceiling(beam, mbps) - bounded.ceiling(beam, requested);
    }
    if (slot.scorer() instanceof BeamSum sum) {
      double change = sum.term(beam, Math.min(mbps, requested)) - sum.term(beam, requested);
      return sum.total(servedSums[slotIndex] + change, 0) - sum.total(servedSums[slotIndex], 0);
    }
    // The other objectives, such as jain and max-min, ask for even satisfaction.
    double lack = 1 - slot.demand().satisfaction(beam, mbps);
    return -lack * lack * lack;
  }
}
