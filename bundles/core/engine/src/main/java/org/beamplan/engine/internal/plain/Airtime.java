package org.beamplan.engine.internal.plain;

import java.util.function.IntToDoubleFunction;

/**
 * Shares out a beam's time. Each terminal gets time in proportion to its demand. Time that a
 * terminal does not need, or cannot use, goes to the others.
 */
final class Airtime {
  private Airtime() {}

  /**
   * The time that a terminal gets for each Mbit/s of its demand, unless it needs less. It is
   * infinite if the time is enough for all.
   *
   * @param rateMbps by terminal, what it would get with all of the time
   */
  static double timePerMbps(double[] rateMbps, IntToDoubleFunction requestedMbps) {
    // Each round hands on the time of the terminals that are found to need less than their share.
    double share = 0;
    while (true) {
      double timeLeft = 1;
      double unservedMbps = 0;
      for (int terminal = 0; terminal < rateMbps.length; terminal++) {
        if (share * rateMbps[terminal] >= 1) {
          timeLeft -= requestedMbps.applyAsDouble(terminal) / rateMbps[terminal];
        } else if (rateMbps[terminal] > 0) {
          unservedMbps += requestedMbps.applyAsDouble(terminal);
        }
      }
      if (unservedMbps == 0) {
        return Double.POSITIVE_INFINITY;
      }
      if (!(timeLeft / unservedMbps > share)) {
        return share;
      }
      share = timeLeft / unservedMbps;
    }
  }
}
