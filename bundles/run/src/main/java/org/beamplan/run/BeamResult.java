package org.beamplan.run;

import org.jspecify.annotations.Nullable;

/**
 * Where a beam is and how it is served.
 *
 * @param terminals the number of its terminals that share its capacity in this slot
 * @param floorMbps the capacity that it should get before anything else counts; null if the
 *     scenario has no floors
 * @param polarisation null if the scenario has only one
 * @param gateway null if the scenario names none for it
 * @since 1.1
 */
public record BeamResult(
    String beam,
    double requestedMbps,
    double offeredMbps,
    double conventionalMbps,
    String twta,
    double latitudeDeg,
    double longitudeDeg,
    int terminals,
    @Nullable Double floorMbps,
    @Nullable String polarisation,
    @Nullable String gateway) {

  /**
   * Whether it gets less than half of its demand and less than half of its conventional capacity.
   */
  public boolean starved() {
    return starved(offeredMbps, requestedMbps, conventionalMbps);
  }

  /** The same rule for any figures. */
  public static boolean starved(double offeredMbps, double requestedMbps, double conventionalMbps) {
    return offeredMbps < Math.min(requestedMbps, conventionalMbps) / 2;
  }
}
