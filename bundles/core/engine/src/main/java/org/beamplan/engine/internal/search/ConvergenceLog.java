package org.beamplan.engine.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.beamplan.run.SearchSummary;

/** Samples of the best score: dense at first, then one for each fiftieth of the budget. */
final class ConvergenceLog {
  private static final double GROWTH = 1.3;
  private static final double STEP = 0.02;

  private final List<SearchSummary.Sample> samples = new ArrayList<>();
  private double dueMoves;
  private double dueProgress;

  boolean due(long moves, double progress) {
    return moves >= dueMoves || progress >= dueProgress;
  }

  synchronized void add(long moves, double seconds, BestPlan best, double progress) {
    // The count is an estimate while several threads run, and may have been too high.
    samples.removeIf(sample -> sample.moves() > moves);
    int missed = (int) Arrays.stream(best.lack()).filter(lack -> lack > 0).count();
    samples.add(new SearchSummary.Sample(moves, seconds, best.score(), missed));
    dueMoves = Math.max(10, moves * GROWTH);
    dueProgress = progress + STEP;
  }

  synchronized List<SearchSummary.Sample> samples() {
    return List.copyOf(samples);
  }
}
