package org.beamplan.generator.internal.lists;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.beamplan.engine.TerminalDemand;

/**
 * The demand that the user gave, in Mbit/s.
 *
 * @param slots their names; none if there is only one figure for each terminal or beam
 * @param bySlot who asks for how much, by the index of a terminal or of a beam; one entry if there
 *     are no named slots
 */
public record ListedDemand(String place, List<String> slots, List<TerminalDemand> bySlot) {
  /** Those among so many that ask for something. Both functions take a position from 0. */
  public static TerminalDemand asking(int count, IntUnaryOperator index, IntToDoubleFunction mbps) {
    double[] all = IntStream.range(0, count).mapToDouble(mbps).toArray();
    int[] kept = IntStream.range(0, count).filter(position -> all[position] > 0).toArray();
    return new TerminalDemand(
        Arrays.stream(kept).map(index).toArray(),
        Arrays.stream(kept).mapToDouble(position -> all[position]).toArray());
  }
}
