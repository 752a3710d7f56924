package org.beamplan.benchmarks.timefold;

import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.calculator.IncrementalScoreCalculator;
import java.util.Objects;
import org.beamplan.api.search.Evaluator;
import org.jspecify.annotations.Nullable;

/** Passes each changed choice on to the incremental evaluator, and asks that for the score. */
public final class EvaluatorScore
    implements IncrementalScoreCalculator<Allocation, SimpleLongScore> {
  /** Timefold's scores are whole numbers, of which so many make 1. */
  static final double UNITS = 1e9;

  /** The score of an infeasible plan. Differences from it do not overflow. */
  private static final long LOWEST = Long.MIN_VALUE / 4;

  private @Nullable Evaluator evaluator;

  @Override
  public void resetWorkingSolution(Allocation allocation) {
    evaluator = allocation.link.evaluator();
  }

  @Override
  public void afterVariableChanged(Object entity, String variable) {
    ((Choice) entity).writeTo(Objects.requireNonNull(evaluator));
  }

  @Override
  public SimpleLongScore calculateScore() {
    return SimpleLongScore.of(
        Math.max(LOWEST, Math.round(Objects.requireNonNull(evaluator).score() * UNITS)));
  }

  @Override
  public void beforeVariableChanged(Object entity, String variable) {}

  @Override
  public void beforeEntityAdded(Object entity) {}

  @Override
  public void afterEntityAdded(Object entity) {}

  @Override
  public void beforeEntityRemoved(Object entity) {}

  @Override
  public void afterEntityRemoved(Object entity) {}
}
