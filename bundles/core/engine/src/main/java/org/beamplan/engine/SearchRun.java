package org.beamplan.engine;

import org.beamplan.api.search.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A search to be made.
 *
 * @param optimizer null for the default
 * @param checked whether to hold every kept move against the plain evaluator, which is slow
 */
public record SearchRun(
    PlanningCase target,
    @Nullable String optimizer,
    Budget budget,
    long seed,
    int threads,
    boolean checked) {
  /** The algorithm of the generators that a search is given. */
  public static final String RANDOM = "SplitMix64 (java.util.SplittableRandom)";

  /** The most threads of one search; each has an evaluator of its own. */
  public static final int MOST_THREADS = 1024;
}
