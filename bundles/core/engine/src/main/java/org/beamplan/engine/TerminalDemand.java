package org.beamplan.engine;

/** The terminals that ask for something in one slot. Its size does not depend on the idle ones. */
public final class TerminalDemand {
  private final int[] terminals;
  private final double[] mbps;

  /**
   * Takes over the arrays, which have one length.
   *
   * @param terminals indexes into the scenario's list, rising
   * @param mbps what each of them asks for, above 0
   */
  public TerminalDemand(int[] terminals, double[] mbps) {
    this.terminals = terminals;
    this.mbps = mbps;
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
}
