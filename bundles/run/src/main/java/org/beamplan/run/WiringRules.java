package org.beamplan.run;

import java.util.List;

/**
 * What a new wiring must respect. It is immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * WiringRules rules = WiringRules.none().pin("B001", "B002").maxDistanceKm(1500).within("gateway");
 * Design design = simulation.design(Request.defaults().time(Duration.ofSeconds(30)), rules);
 * simulation.save(design, Path.of("rewired"));
 * }</pre>
 *
 * @param pinned the ids of the pinned beams
 * @param maxDistanceKm infinite if there is no limit
 * @param sameColumns the columns in which the beams of a TWTA must agree
 * @since 1.1
 */
public record WiringRules(List<String> pinned, double maxDistanceKm, List<String> sameColumns) {

  /** No rule beyond those that always hold: colours stay, and so do the TWTAs' numbers of beams. */
  public static WiringRules none() {
    return new WiringRules(List.of(), Double.POSITIVE_INFINITY, List.of());
  }

  /** Keeps the beams with these ids on their TWTAs. */
  public WiringRules pin(String... beams) {
    return new WiringRules(List.of(beams), maxDistanceKm, sameColumns);
  }

  /** Limits the distance on the ground between the centres of any two beams of a TWTA. */
  public WiringRules maxDistanceKm(double km) {
    return new WiringRules(pinned, km, sameColumns);
  }

  /** Keeps each TWTA within one "gateway", one "polarisation", or both. */
  public WiringRules within(String... columns) {
    return new WiringRules(pinned, maxDistanceKm, List.of(columns));
  }
}
