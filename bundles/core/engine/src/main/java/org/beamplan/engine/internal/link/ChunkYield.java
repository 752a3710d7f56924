package org.beamplan.engine.internal.link;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * What one chunk carries for each beam of a slot, under an interference that is the same at all its
 * terminals. An answer takes a search for each ModCod, however many terminals there are.
 */
public final class ChunkYield {
  /**
   * Every SINR is multiplied by this, so that rounding never makes a yield lower than the plain
   * evaluator's.
   */
  public static final double ROUNDING = 1 + 1e-12;

  private final ModCodLadder ladder;
  private final double mbpsPerEfficiency;

  /** By beam, the strengths of its own links, rising. */
  private final double[][] strengths;

  /**
   * By beam and position in that order, the share of the time of this terminal and all stronger
   * ones.
   */
  private final double[][] shares;

  /** The yields of a payload's chunks over a slot's links. */
  public ChunkYield(PayloadTables payload, LinkTables links) {
    ladder = payload.models().ladder();
    mbpsPerEfficiency = payload.mbpsPerEfficiency();
    strengths = new double[links.beams()][];
    shares = new double[links.beams()][];
    links.forEachBeam(
        beam -> {
          double[] own =
              IntStream.range(0, links.terminalsOf(beam).length)
                  .mapToDouble(position -> links.strength(beam, beam, position))
                  .toArray();
          int[] order =
              IntStream.range(0, own.length)
                  .boxed()
                  .sorted(Comparator.comparingDouble(position -> own[position]))
                  .mapToInt(position -> position)
                  .toArray();
          strengths[beam] = Arrays.stream(order).mapToDouble(position -> own[position]).toArray();
          shares[beam] = new double[own.length + 1];
          for (int rank = own.length - 1; rank >= 0; rank--) {
            shares[beam][rank] =
                shares[beam][rank + 1] + links.weight(beam, order[rank]) / links.totalWeight(beam);
          }
        });
  }

  /**
   * The capacity of one chunk.
   *
   * @param density the carrier's power in W per MBaud
   * @param distortion intermodulation over carrier
   * @param interference over the noise
   */
  public double mbps(int beam, double density, double distortion, double interference) {
    double[] own = strengths[beam];
    double efficiency = 0;
    int first = 0;
    for (int step = 0; step < ladder.size() && first < own.length; step++) {
      double threshold = ladder.threshold(step) / ROUNDING;
      if (threshold * distortion >= 1) {
        break;
      }
      double least = threshold * (1 + interference) / (density * (1 - threshold * distortion));
      for (int end = own.length; first < end; ) {
        int middle = (first + end) >>> 1;
        if (own[middle] < least) {
          first = middle + 1;
        } else {
          end = middle;
        }
      }
      efficiency += shares[beam][first] * (ladder.efficiency(step) - ladder.efficiency(step - 1));
    }
    return efficiency * mbpsPerEfficiency;
  }
}
