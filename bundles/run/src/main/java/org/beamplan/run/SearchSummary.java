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

  /**
   * The best plan's score after so many moves.
   *
   * @param missed how many kinds of floor and safeguard that plan missed. It is null in the last
   *     sample, for which the result's warnings say it, and in files from before 1.2.
   */
  public record Sample(long moves, double seconds, double score, @Nullable Integer missed) {
    /** A sample that does not say what its plan missed. */
    public Sample(long moves, double seconds, double score) {
      this(moves, seconds, score, null);
    }
  }
}
