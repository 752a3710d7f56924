package org.beamplan.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The most demand of a scenario's shape that each payload can carry. The components' names are the
 * keys of capacity.json.
 *
 * @param share the part of its demand that each slot must carry
 * @param stoppedEarly why the searches ended before their time, or null
 * @since 1.2
 */
public record Sellable(
    String scenario,
    Assumptions assumed,
    double share,
    @Nullable String stoppedEarly,
    List<String> warnings,
    List<Load> results,
    Provenance provenance) {

  /**
   * One payload's limit.
   *
   * @param demandScale the factor on the demand as its file gives it; 0 if no load is carried well
   *     enough
   * @param requestedMbps in the busiest slot, as is the carried traffic
   * @param dcPowerW the most that any of the plans draws
   * @param limitedBy what keeps it from carrying more, as a sentence
   * @param outagePercent the predicted mean over the slots and their asking terminals; null if the
   *     weather has no statistics
   * @param worstOutagePercent the same for the worst terminal in its worst slot
   * @param plans by slot
   */
  public record Load(
      String payload,
      double demandScale,
      double requestedMbps,
      double carriedMbps,
      double dcPowerW,
      String limitingSlot,
      String limitedBy,
      @Nullable Double outagePercent,
      @Nullable Double worstOutagePercent,
      Map<String, SavedPlan> plans) {}
}
