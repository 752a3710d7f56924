package org.beamplan.designers.internal;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.api.search.SearchSpace;

/**
 * What it costs that the beams of a TWTA can never share a chunk. The fuller its band is, the fewer
 * ways are left to avoid interference. Close neighbours would not share chunks anyway, so they may
 * get a discount. Costs are in lost beams, summed over the slots.
 */
final class ChunkCrowding implements Reassignment.TwtaValue {
  /** The cost of a TWTA whose beams fill its band. */
  private static final double FULL_BAND = 0.1;

  /** For two close neighbours, by the product of their shares of the band. */
  private static final double NEIGHBOUR_DISCOUNT = 0.3;

  /** The first ring of a hexagonal layout. */
  private static final int CLOSE_NEIGHBOURS = 6;

  private final double[][] shares;
  private final LoadBalance balance;

  /** By beam, its strongest interferers; none if there is no discount. */
  private final int[][] neighbours;

  /**
   * The crowding under the given use of the band.
   *
   * @param shares by slot and beam, the share of the band that the beam needs
   */
  ChunkCrowding(SearchSpace space, double[][] shares, boolean discount) {
    this.shares = shares;
    balance = new LoadBalance(shares, load -> FULL_BAND * load * load * load);
    neighbours = new int[space.beams()][];
    Arrays.setAll(
        neighbours,
        beam ->
            IntStream.range(
                    0, discount ? Math.min(CLOSE_NEIGHBOURS, space.neighbourCount(beam)) : 0)
                .map(rank -> space.neighbour(beam, rank))
                .toArray());
  }

  @Override
  public IntToDoubleFunction withOneMore(int[] beams) {
    IntToDoubleFunction evenness = balance.withOneMore(beams);
    return beam -> {
      double value = evenness.applyAsDouble(beam);
      for (int other : beams) {
        if (disturbs(other, beam) && disturbs(beam, other)) {
          for (double[] slot : shares) {
            value += NEIGHBOUR_DISCOUNT * slot[beam] * slot[other];
          }
        }
      }
      return value;
    };
  }

  private boolean disturbs(int source, int victim) {
    for (int neighbour : neighbours[victim]) {
      if (neighbour == source) {
        return true;
      }
    }
    return false;
  }
}
