package org.beamplan.engine;

import org.beamplan.run.SavedPlan;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is for. A null stands for the default: the busiest slot, and the payload and
 * objective that the scenario or else the {@link PluginKind} names. A given plan's own payload
 * comes before those.
 *
 * @param plan the plan to evaluate or to start from; null for the payload's own start
 */
public record PlanningCase(
    @Nullable String slot,
    @Nullable String payload,
    @Nullable String objective,
    @Nullable GivenPlan plan) {
  /** A plan, and its file for errors. */
  public record GivenPlan(SavedPlan plan, String place) {}
}
