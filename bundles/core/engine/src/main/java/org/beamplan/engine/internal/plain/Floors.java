package org.beamplan.engine.internal.plain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.FloorRules;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.internal.link.ModelAnswers;
import org.beamplan.engine.internal.link.Outlook;

/**
 * What a plan should give each beam and each terminal of a slot before its score counts. A beam has
 * a floor that the scenario states and one that it has by default; either may be 0.
 */
public final class Floors {
  /**
   * Where the links are approximated, a search needs this share of a floor, and so much margin, to
   * spare.
   */
  public static final double TIGHT = 0.02;

  public static final double TIGHT_DB = 0.1;

  private final double[] statedMbps;
  private final double[] defaultMbps;
  private final boolean declared;
  private final Outlook outlook;
  private final Slot slot;
  private final Capacity conventional;

  /** The floors under the scenario's rules, given what the conventional plan delivers. */
  public Floors(ModelAnswers models, Slot slot, Capacity conventional) {
    Scenario scenario = models.scenario();
    this.slot = slot;
    this.conventional = conventional;
    FloorRules rules = scenario.floors();
    double ofConventional = rules.ofConventional().orElse(0);
    statedMbps = new double[scenario.beams().size()];
    defaultMbps = new double[statedMbps.length];
    for (int beam = 0; beam < statedMbps.length; beam++) {
      statedMbps[beam] =
          statedMbps(
              scenario, beam, slot.requestedMbps().get(beam), conventional.offeredMbps(beam));
      defaultMbps[beam] =
          defaultMbps(rules, slot.requestedMbps().get(beam), conventional.offeredMbps(beam));
    }
    outlook = models.outlook();
    declared =
        rules.guardsCapacity()
            || rules.ofDemand() > 0
            || ofConventional > 0
            || scenario.beams().stream().anyMatch(beam -> beam.minMbps() > 0);
  }

  /** No plan can serve a failed beam, so it has no floor that could steer a search. */
  private static double statedMbps(
      Scenario scenario, int beam, double requestedMbps, double conventionalMbps) {
    FloorRules rules = scenario.floors();
    double share =
        Math.max(
            rules.ofDemand() * requestedMbps, rules.ofConventional().orElse(0) * conventionalMbps);
    double floor = Math.min(requestedMbps, Math.max(scenario.beams().get(beam).minMbps(), share));
    return floor > 0 && scenario.hasFailed(beam) ? 0 : floor;
  }

  private static double defaultMbps(
      FloorRules rules, double requestedMbps, double conventionalMbps) {
    return rules.guardsCapacity() ? Math.min(requestedMbps, conventionalMbps) : 0;
  }

  /** The higher floor of a beam that had this demand and this conventional capacity. */
  public static double mbps(
      Scenario scenario, int beam, double requestedMbps, double conventionalMbps) {
    return Math.max(
        statedMbps(scenario, beam, requestedMbps, conventionalMbps),
        defaultMbps(scenario.floors(), requestedMbps, conventionalMbps));
  }

  /** Whether the scenario gives the beams floors, though all may be 0 in this slot. */
  public boolean declared() {
    return declared;
  }

  /** Whether a plan can miss any floor or margin. */
  public boolean any() {
    return anyMargin() || IntStream.range(0, statedMbps.length).anyMatch(beam -> mbps(beam) > 0);
  }

  /** Whether a stated floor is above 0 in this slot. */
  public boolean anyStated() {
    return Arrays.stream(statedMbps).anyMatch(floor -> floor > 0);
  }

  /** Whether the terminals have a margin to keep. */
  public boolean anyMargin() {
    return slot.totalMbps() > 0
        && Arrays.stream(conventional.terminals)
            .flatMapToInt(Arrays::stream)
            .anyMatch(terminal -> outlook.wantedMarginDb(terminal) > 0);
  }

  /** The higher of the beam's two floors. */
  public double mbps(int beam) {
    return Math.max(statedMbps[beam], defaultMbps[beam]);
  }

  /** The floor that the scenario states for the beam. */
  public double statedMbps(int beam) {
    return statedMbps[beam];
  }

  /** The floor that the beam has by default. */
  public double defaultMbps(int beam) {
    return defaultMbps[beam];
  }

  /** The margin that a served terminal should keep; 0 if it asks for nothing. */
  public double marginDb(int beam, int position) {
    return slot.requestedMbps().get(beam) > 0
        ? Math.min(
            outlook.wantedMarginDb(conventional.terminals[beam][position]),
            conventional.marginDb(beam, position))
        : 0;
  }

  /**
   * Whether the conventional plan has next to nothing to spare above the beam's floors or margins.
   */
  public boolean isTight(int beam) {
    double spare = conventional.offeredMbps(beam) / mbps(beam) - 1;
    return (spare > -TIGHT && spare < TIGHT)
        || IntStream.range(0, conventional.headroom[beam].length)
            .anyMatch(
                position ->
                    marginDb(beam, position) > 0
                        && conventional.marginDb(beam, position)
                            < marginDb(beam, position) + TIGHT_DB);
  }

  /** What the conventional plan delivers in the slot. */
  public Capacity conventional() {
    return conventional;
  }
}
