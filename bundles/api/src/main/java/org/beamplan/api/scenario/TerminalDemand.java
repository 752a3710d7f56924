package org.beamplan.api.scenario;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The terminals that ask for something in one slot. Its size does not depend on the idle ones.
 *
 * @since 1.2
 */
public final class TerminalDemand {
  private final int[] terminals;
  private final double[] mbps;

  private TerminalDemand(int[] terminals, double[] mbps) {
    this.terminals = terminals;
    this.mbps = mbps;
  }

  /**
   * Keeps those of so many entries that ask for more than 0. Both functions take an entry's number.
   *
   * @param terminal gives rising indexes into the scenario's terminals
   */
  public static TerminalDemand of(int count, IntUnaryOperator terminal, IntToDoubleFunction mbps) {
    double[] all = IntStream.range(0, count).mapToDouble(mbps).toArray();
    int[] kept = IntStream.range(0, count).filter(entry -> all[entry] > 0).toArray();
    return new TerminalDemand(
        Arrays.stream(kept).map(terminal).toArray(),
        Arrays.stream(kept).mapToDouble(entry -> all[entry]).toArray());
  }

  /** The number of terminals that ask. */
  public int size() {
    return terminals.length;
  }

  /** The index in the scenario of the terminal at this position. */
  public int terminal(int position) {
    return terminals[position];
  }

  /** The demand of the terminal at this position. */
  public double mbps(int position) {
    return mbps[position];
  }

  /** The sum for each of so many beams, given the beam of each terminal. */
  public double[] sums(IntUnaryOperator beamOf, int beams) {
    double[] sums = new double[beams];
    for (int position = 0; position < terminals.length; position++) {
      sums[beamOf.applyAsInt(terminals[position])] += mbps[position];
    }
    return sums;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TerminalDemand demand
        && Arrays.equals(terminals, demand.terminals)
        && Arrays.equals(mbps, demand.mbps);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(mbps);
  }
}
