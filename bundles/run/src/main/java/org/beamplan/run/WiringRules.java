package org.beamplan.run;

import java.util.List;

/**
 * What a design may change, and what it must respect. It is immutable: each method returns a
 * changed copy.
 *
 * <pre>{@code
 * WiringRules rules = WiringRules.none().pin("B001", "B002").maxDistanceKm(1500).within("gateway");
 * Design design = simulation.design(Request.defaults().time(Duration.ofSeconds(30)), rules);
 * simulation.save(design, Path.of("rewired"));
 * }</pre>
 *
 * @param pinned the ids of the pinned beams
 * @param maxDistanceKm infinite if there is no limit
 * @param sameColumns the columns in which the beams of a TWTA, and a terminal's old and new beam,
 *     must agree
 * @param changes "wiring", "terminals", or both
 * @since 1.1
 */
public record WiringRules(
    List<String> pinned,
    double maxDistanceKm,
    List<String> sameColumns,
    List<String> changes,
    int maxMoved,
    double leastShare) {

  /** No rule beyond those that always hold: colours stay, and so do the TWTAs' numbers of beams. */
  public static WiringRules none() {
    return new WiringRules(
        List.of(), Double.POSITIVE_INFINITY, List.of(), List.of("wiring"), Integer.MAX_VALUE, 1);
  }

  /** Keeps the beams with these ids on their TWTAs. */
  public WiringRules pin(String... beams) {
    return new WiringRules(
        List.of(beams), maxDistanceKm, sameColumns, changes, maxMoved, leastShare);
  }

  /** Limits the distance on the ground between the centres of any two beams of a TWTA. */
  public WiringRules maxDistanceKm(double km) {
    return new WiringRules(pinned, km, sameColumns, changes, maxMoved, leastShare);
  }

  /** Keeps each TWTA, and each terminal, within one "gateway", one "polarisation", or both. */
  public WiringRules within(String... columns) {
    return new WiringRules(pinned, maxDistanceKm, List.of(columns), changes, maxMoved, leastShare);
  }

  /** Says what may change: "wiring", "terminals", or both. */
  public WiringRules change(String... parts) {
    return new WiringRules(
        pinned, maxDistanceKm, sameColumns, List.of(parts), maxMoved, leastShare);
  }

  /** Limits the number of terminals that change their beam. */
  public WiringRules maxMoved(int count) {
    return new WiringRules(pinned, maxDistanceKm, sameColumns, changes, count, leastShare);
  }

  /** Sets the share of its former traffic that each terminal keeps in each slot; by default 1. */
  public WiringRules leastShare(double share) {
    return new WiringRules(pinned, maxDistanceKm, sameColumns, changes, maxMoved, share);
  }
}
