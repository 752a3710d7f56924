package org.beamplan.engine.internal.plain;

import java.util.Arrays;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.ModCodLadder;

/**
 * What the links of a plan can carry, whatever the beams ask for. A terminal is known by its beam
 * and its position among that beam's served terminals.
 */
public final class Capacity {
  final double[] offeredMbps;

  /** By beam and position, what the terminal would get with all of its beam's time. */
  final double[][] rateMbps;

  /** By beam and position, see {@link #headroom}. */
  final double[][] headroom;

  /** By beam and rung plus 1, the pairs of terminal and chunk on that rung of the ladder. */
  final int[][] links;

  /** By beam and position, the terminal's index in the scenario. */
  final int[][] terminals;

  Capacity(LinkTables served, int rungs) {
    int beams = served.beams();
    terminals = new int[beams][];
    Arrays.setAll(terminals, served::terminalsOf);
    offeredMbps = new double[beams];
    rateMbps = new double[beams][];
    headroom = new double[beams][];
    links = new int[beams][rungs + 1];
  }

  /** A copy of the beams' capacities. */
  public double[] offeredMbps() {
    return offeredMbps.clone();
  }

  /** One beam's capacity. */
  public double offeredMbps(int beam) {
    return offeredMbps[beam];
  }

  /** The pairs of terminal and chunk on a rung of the ladder, or on {@link ModCodLadder#NONE}. */
  public long links(int rung) {
    return Arrays.stream(links).mapToLong(beam -> beam[rung + 1]).sum();
  }

  /**
   * The most noise under which the terminal would still have a link, as a multiple of its real
   * noise. It is under 1 for a terminal without a link, and 0 if less noise would not help.
   */
  public double headroom(int beam, int position) {
    return headroom[beam][position];
  }

  /** What the beam's terminals carry if they ask for so many times these figures. */
  public double[] carriedMbps(int beam, double[] requestedMbps, double scale) {
    double time = Airtime.timePerMbps(rateMbps[beam], requestedMbps, scale);
    double[] carried = new double[requestedMbps.length];
    Arrays.setAll(
        carried,
        position ->
            scale * requestedMbps[position] * Airtime.carriedShare(rateMbps[beam][position], time));
    return carried;
  }

  /** The terminal's margin; 0 if it has no link. */
  public double marginDb(int beam, int position) {
    return marginDb(headroom[beam][position]);
  }

  static double marginDb(double headroom) {
    return headroom > 1 ? Decibels.of(headroom) : 0;
  }
}
