package org.beamplan.api.kpi;

/**
 * What one terminal asks for and gets under a plan. Where the demand is given by beam, each
 * terminal asks for an equal share of its beam's.
 *
 * @param terminal its index in the scenario
 * @param offeredMbps its part of its beam's capacity, if the beam's time is shared in proportion to
 *     the demand
 * @param carriedMbps the traffic that reaches it, once the time that others do not need is passed
 *     on
 * @param marginDb by how much all carriers can fall against the noise before it loses its last
 *     link; 0 if it has no link
 * @param requiredMarginDb the margin that a plan should leave it
 * @since 1.2
 */
public record TerminalOutcome(
    int terminal,
    double requestedMbps,
    double offeredMbps,
    double carriedMbps,
    double marginDb,
    double requiredMarginDb) {
  /** A margin that is lower only by rounding counts as kept. */
  private static final double ROUNDING_DB = 1e-8;

  /** Whether it asks for something and has no link. */
  public boolean cutOff() {
    return requestedMbps > 0 && offeredMbps == 0;
  }

  /** Whether it has less than its required margin. */
  public boolean lowMargin() {
    return isLow(marginDb, requiredMarginDb);
  }

  /** The same rule for any figures. */
  public static boolean isLow(double marginDb, double requiredMarginDb) {
    return marginDb < requiredMarginDb - ROUNDING_DB;
  }
}
