package org.beamplan.api.scenario;

import java.util.OptionalDouble;

/**
 * What a scenario says of its floors and safeguards. A safeguard is a default for a value that the
 * scenario does not state.
 *
 * @param safeguards whether the defaults hold
 * @param ofDemand the share of its demand that each beam should get
 * @param ofConventional the share of its conventional capacity that each beam should get, if stated
 * @param marginDb the margin that each terminal should keep, if stated
 * @param availabilityPercent the share of the time for which each terminal should keep its link in
 *     rain, if stated
 * @param maxDriveStated whether the scenario gives {@code limits.maxDriveDb}, if only as "none"
 * @since 1.2
 */
public record FloorRules(
    boolean safeguards,
    double ofDemand,
    OptionalDouble ofConventional,
    OptionalDouble marginDb,
    OptionalDouble availabilityPercent,
    boolean maxDriveStated) {

  /** No floor and no safeguard: the problem of Cocco et al. */
  public static final FloorRules NONE =
      new FloorRules(
          false, 0, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), false);

  /** This is about 2.8 dB of rain, with the noise that the rain adds. */
  private static final double DEFAULT_MARGIN_DB = 5;

  private static final double DEFAULT_AVAILABILITY_PERCENT = 99.5;

  /** Whether each beam should get its conventional capacity by default. */
  public boolean guardsCapacity() {
    return safeguards && ofConventional.isEmpty();
  }

  /** Whether searches keep the TWTAs from going past saturation by default. */
  public boolean guardsDrive() {
    return safeguards && !maxDriveStated;
  }

  /** The margin that a terminal should keep, if the conventional plan gives it that much. */
  public double wantedMarginDb() {
    return marginDb.orElse(safeguards ? DEFAULT_MARGIN_DB : 0);
  }

  /** The same for its availability, where the weather has statistics; 0 for none. */
  public double wantedAvailabilityPercent() {
    return availabilityPercent.orElse(safeguards ? DEFAULT_AVAILABILITY_PERCENT : 0);
  }
}
