package org.beamplan.run;

/**
 * A beam that gets less than its floor.
 *
 * @param cause what limits the beam, as a phrase for users
 * @since 1.1
 */
public record Shortfall(String beam, double floorMbps, double offeredMbps, String cause) {}
