package org.beamplan.designers.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.design.DesignSlot;
import org.beamplan.api.design.DesignTask;
import org.beamplan.api.design.Trial;

/**
 * What the trials have shown: the interference that each beam meets, and the ways in which TWTAs
 * are run.
 */
final class Measurements {
  private static final double MOST_INTERFERENCE = 1e4;
  private static final int BISECTIONS = 16;

  private final DesignTask task;

  /** By beam, the weighted sum of log(1 + interference over noise), and the sum of the weights. */
  private final double[] sums;

  private final double[] weights;

  /** How often each way of running a TWTA was seen, weighted by the demand that it served. */
  private final Map<Mode, Double> modes = new LinkedHashMap<>();

  /** A way to run a TWTA. */
  record Mode(int point, int chunksInUse) {}

  Measurements(DesignTask task) {
    this.task = task;
    sums = new double[task.scenario().beams().size()];
    weights = new double[sums.length];
  }

  /**
   * A beam that gets all it asks for may have been left on a noisy chunk because that did no harm.
   * So a beam's measurement counts by the chunks that it holds.
   */
  void add(int slotIndex, Trial trial) {
    DesignSlot slot = task.slots().get(slotIndex);
    for (int beam = 0; beam < sums.length; beam++) {
      int chunks = trial.chunkCount(beam);
      if (chunks > 0 && slot.demand().requestedMbps(beam) > 0) {
        Mode mode = new Mode(trial.point(beam), trial.chunksInUse(beam));
        sums[beam] +=
            chunks * chunks * logInterference(slot, beam, mode, trial.offeredMbps(beam) / chunks);
        weights[beam] += chunks * chunks;
        modes.merge(mode, slot.demand().requestedMbps(beam), Double::sum);
      }
    }
  }

  /** Finds the interference under which a chunk carries what it did in the trial. */
  private static double logInterference(DesignSlot slot, int beam, Mode mode, double mbpsPerChunk) {
    double low = 0;
    double high = StrictMath.log1p(MOST_INTERFERENCE);
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (slot.mbpsPerChunk(beam, mode.point(), mode.chunksInUse(), StrictMath.expm1(middle))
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
    return weights[beam] == 0 ? 0 : StrictMath.expm1(sums[beam] / weights[beam]);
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

  /**
   * By beam, the share of the band that would serve it in this slot, in the most used mode; at most
   * 1.
   */
  double[] bandNeeded(DesignSlot slot) {
    Optional<Mode> usual =
        modes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    int chunks = task.space().chunks();
    return IntStream.range(0, sums.length)
        .mapToDouble(
            beam -> {
              double mbps =
                  usual
                      .map(
                          mode ->
                              slot.mbpsPerChunk(
                                  beam, mode.point(), mode.chunksInUse(), interference(beam)))
                      .orElse(0.0);
              double needed = mbps > 0 ? slot.demand().requestedMbps(beam) / mbps : 0;
              return Math.min(chunks, Math.max(task.space().minChunks(beam), needed)) / chunks;
            })
        .toArray();
  }
}
