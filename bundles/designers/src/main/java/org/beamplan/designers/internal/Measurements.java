package org.beamplan.designers.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.design.DesignSlot;
import org.beamplan.api.design.DesignTask;
import org.beamplan.api.design.Trial;
import org.beamplan.api.search.Demand;

/** What the trials have shown: how the beams fare in each slot, and the ways in which TWTAs run. */
final class Measurements {
  private final DesignTask task;

  /** By the index of a slot that has had a trial. */
  private final Map<Integer, SlotMeasurements> bySlot = new TreeMap<>();

  /** How often each way of running a TWTA was seen, weighted by the demand that it served. */
  private final Map<Mode, Double> modes = new LinkedHashMap<>();

  /** A way to run a TWTA. */
  record Mode(int point, int chunksInUse) {}

  Measurements(DesignTask task) {
    this.task = task;
  }

  void add(int slotIndex, Trial trial) {
    DesignSlot slot = task.slots().get(slotIndex);
    bySlot.computeIfAbsent(slotIndex, first -> new SlotMeasurements(slot)).add(trial);
    for (int beam = 0; beam < slot.demand().beams(); beam++) {
      double requested = slot.demand().requestedMbps(beam);
      if (trial.chunkCount(beam) > 0 && requested > 0) {
        modes.merge(new Mode(trial.point(beam), trial.chunksInUse(beam)), requested, Double::sum);
      }
    }
  }

  /** Those of the tried slot whose demand is most like this one's. There must be a trial. */
  SlotMeasurements nearest(DesignSlot slot) {
    return bySlot.values().stream()
        .min(Comparator.comparingDouble(tried -> distanceMbps(tried.demand(), slot.demand())))
        .orElseThrow();
  }

  private static double distanceMbps(Demand one, Demand other) {
    return IntStream.range(0, one.beams())
        .mapToDouble(beam -> Math.abs(one.requestedMbps(beam) - other.requestedMbps(beam)))
        .sum();
  }

  /**
   * At most so many modes: the most used one for each number of chunks, then the most used others.
   */
  List<Mode> usualModes(int most) {
    List<Mode> byUse =
        modes.keySet().stream()
            .sorted(
                Comparator.<Mode>comparingDouble(mode -> modes.getOrDefault(mode, 0.0)).reversed())
            .toList();
    Set<Integer> counts = new HashSet<>();
    List<Mode> firstOfCount =
        byUse.stream().filter(mode -> counts.add(mode.chunksInUse())).limit(most * 3L / 4).toList();
    return Stream.concat(firstOfCount.stream(), byUse.stream()).distinct().limit(most).toList();
  }
}
