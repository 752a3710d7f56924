package org.beamplan.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a search went.
 *
 * @param moveBudget null for a time budget
 * @param timeBudgetSeconds null for a move budget
 * @param stoppedEarly why it ended before its time, or null
 * @param changes chunks and operating points that differ from the given plan; null without one
 * @param convergence the best score as the search went on
 */
public record SearchSummary(
    String optimizer,
    long moves,
    double seconds,
    long seed,
    int threads,
    @Nullable Long moveBudget,
    @Nullable Double timeBudgetSeconds,
    @Nullable String stoppedEarly,
    @Nullable Integer changes,
    List<Sample> convergence) {
  /** False for a payload that may change nothing, whose start was returned at once. */
  public boolean searched() {
    return seconds > 0;
  }

  /** The best score after so many moves. */
  public record Sample(long moves, double seconds, double score) {}
}
