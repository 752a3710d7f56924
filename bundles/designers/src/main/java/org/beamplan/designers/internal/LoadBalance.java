package org.beamplan.designers.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

/**
 * Values a TWTA by its load, which is the sum of its beams' loads. A high load costs more than two
 * low ones, so the best wiring is an even one.
 */
final class LoadBalance implements Reassignment.TwtaValue {
  private final double[][] loads;
  private final DoubleUnaryOperator cost;

  /**
   * A value that is summed over the slots.
   *
   * @param loads by slot and beam
   * @param cost of a TWTA's load in one slot
   */
  LoadBalance(double[][] loads, DoubleUnaryOperator cost) {
    this.loads = loads;
    this.cost = cost;
  }

  @Override
  public IntToDoubleFunction withOneMore(int[] beams) {
    double[] others =
        Arrays.stream(loads)
            .mapToDouble(slot -> Arrays.stream(beams).mapToDouble(beam -> slot[beam]).sum())
            .toArray();
    return beam -> {
      double value = 0;
      for (int slot = 0; slot < loads.length; slot++) {
        value -= cost.applyAsDouble(others[slot] + loads[slot][beam]);
      }
      return value;
    };
  }
}
