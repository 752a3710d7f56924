package org.beamplan.engine.internal.plain;

/**
 * Shares out a beam's time. Each terminal gets time in proportion to its demand. Time that a
 * terminal does not need, or cannot use, goes to the others.
 */
public final class Airtime {
  private Airtime() {}

  /**
   * The time that a terminal gets for each Mbit/s of its demand, unless it needs less. It is
   * infinite if the time is enough for all.
   *
   * @param rateMbps by terminal, what it would get with all of the time
   * @param scale the factor on all demands
   */
  public static double timePerMbps(double[] rateMbps, double[] requestedMbps, double scale) {
    // Each round hands on the time of the terminals that are found to need less than their share.
    double share = 0;
    while (true) {
      double timeLeft = 1 / scale;
      double unservedMbps = 0;
      for (int terminal = 0; terminal < rateMbps.length; terminal++) {
        if (share * rateMbps[terminal] >= 1) {
          timeLeft -= requestedMbps[terminal] / rateMbps[terminal];
        } else if (rateMbps[terminal] > 0) {
          unservedMbps += requestedMbps[terminal];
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

  /** The share of its demand that a terminal carries, given {@link #timePerMbps}. */
  public static double carriedShare(double rateMbps, double timePerMbps) {
    double share = rateMbps > 0 ? timePerMbps * rateMbps : 0;
    return share < 1 ? share : 1;
  }
}
