package org.beamplan.api.search;

import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;

/** What the beams ask for in one slot, and the paper's measures of how well they are served. */
public final class Demand {
  private final Scenario scenario;
  private final Slot slot;
  private final double[] requestedMbps;
  private final double betaMbps;

  /** The demand of one of the scenario's slots. */
  public Demand(Scenario scenario, Slot slot, double betaMbps) {
    this.scenario = scenario;
    this.slot = slot;
    this.requestedMbps = slot.requestedMbps().stream().mapToDouble(Double::doubleValue).toArray();
    this.betaMbps = betaMbps;
  }

  /**
   * The scenario, with each beam's polarisation, gateway and committed rate, and its terminals.
   *
   * @since 1.2
   */
  public Scenario scenario() {
    return scenario;
  }

  /**
   * The slot, with its name and the demand of each terminal.
   *
   * @since 1.2
   */
  public Slot slot() {
    return slot;
  }

  /** The number of beams. */
  public int beams() {
    return requestedMbps.length;
  }

  /** The beam's demand; it may be 0. */
  public double requestedMbps(int beam) {
    return requestedMbps[beam];
  }

  /** β, the capacity against which SGM measures a gap; above 0. */
  public double betaMbps() {
    return betaMbps;
  }

  /** The satisfaction index capped at 1, which a beam without demand has too. */
  public double satisfaction(int beam, double offeredMbps) {
    return offeredMbps >= requestedMbps[beam] ? 1 : offeredMbps / requestedMbps[beam];
  }

  /**
   * The beam's distance from the ideal in the transformed satisfaction/gap plane, from 0 to 1
   * (Cocco et al., equation 1). SGM is 1 minus the mean of its cube.
   */
  public double distance(int beam, double offeredMbps) {
    double requested = requestedMbps[beam];
    double gap = offeredMbps - requested;
    // SI - 1 and 1 - 1/SI are both the gap over the lesser of the two capacities.
    double real = requested == 0 ? 0 : gap / Math.min(offeredMbps, requested);
    double imaginary = gap / betaMbps;
    return 1 - Math.exp(-Math.sqrt(real * real + imaginary * imaginary));
  }
}
