package org.beamplan.engine.internal.search;

import java.util.function.Supplier;
import org.beamplan.api.search.Forecast;
import org.beamplan.api.search.Search;
import org.beamplan.engine.internal.incremental.BeamCoupling;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.jspecify.annotations.Nullable;

/**
 * The evaluator of one thread of a search. Besides scoring moves, it counts them against the
 * budget, and records the best plan among those that it has scored exactly.
 */
final class RecordingEvaluator extends IncrementalEvaluator {
  /** An exact score sums each carrier's row. A move for so many floats makes that cost about 1%. */
  private static final double FLOATS_PER_MOVE = 15;

  /** The gaps between exact scores double, from this fraction of the longest. */
  private static final int SHORTEST_GAP_RATIO = 8;

  /**
   * With about so many terminals or fewer, the coarse model saves too little to be worth its
   * errors.
   */
  private static final int SHORTEST_COARSE_ROW = 1500;

  private final MoveCounter counter;
  final BestPlan best;

  /** Null if a plan cannot miss any floor or margin. */
  final @Nullable FloorCheck floorCheck;

  private final SearchProblem problem;
  private final Supplier<BeamCoupling> beamCoupling;
  private final boolean checked;
  private final boolean coarsePays;

  /** Under the coarse model: the most moves between two exact scores, and when the next is due. */
  private final long longestGap;

  private long exactLookAt;

  RecordingEvaluator(
      SearchProblem problem,
      MoveCounter counter,
      Supplier<BeamCoupling> beamCoupling,
      boolean checked) {
    super(problem);
    this.problem = problem;
    this.counter = counter;
    this.beamCoupling = beamCoupling;
    this.checked = checked;
    double carriers = (double) problem.start().plan().twtas() * problem.tables().chunks();
    double rowLength = problem.coupling().meanRowLength();
    longestGap = (long) (carriers * rowLength / FLOATS_PER_MOVE);
    coarsePays = rowLength > SHORTEST_COARSE_ROW;
    best = new BestPlan(problem.start().plan(), lack().length);
    floorCheck = problem.scoring().floors().any() ? new FloorCheck(problem) : null;
    if (!recordIfBest()) {
      // The start only seemed to meet its floors, but there must always be a best plan.
      applyRaisedFloors();
      best.take(this);
    }
  }

  @Override
  public double estimate() {
    if (unscored()) {
      counter.scoring();
    }
    return super.estimate();
  }

  @Override
  public @Nullable Forecast forecast(int twta) {
    Forecast forecast = super.forecast(twta);
    if (forecast != null) {
      counter.scoring();
    }
    return forecast;
  }

  @Override
  public void keep() {
    if (moving()) {
      move.markTouched(best.stale);
      super.keep();
      if (!coarse()) {
        recordKept();
      } else if (counter.moves() >= exactLookAt) {
        recordExactly();
      }
      applyRaisedFloors();
    }
  }

  @Override
  public void undo() {
    if (floorCheck != null && scored() && !coarse()) {
      recordRejected();
    }
    super.undo();
    applyRaisedFloors();
  }

  /**
   * An optimizer may reject a move for its penalty, although it lacks less than the best plan so
   * far.
   */
  private void recordRejected() {
    move.markTouched(best.stale);
    recordIfBest();
    move.markTouched(best.stale);
  }

  /** Gives the kept plan an exact score in the middle of a coarse search. */
  private void recordExactly() {
    setCoarse(false);
    setCoarse(true);
  }

  private void recordKept() {
    if (checked) {
      EvaluatorCheck.check(problem, this, counter.moves());
    }
    recordIfBest();
  }

  /** Returns whether the present plan became the best. */
  private boolean recordIfBest() {
    boolean better =
        best.losesTo(lack(), unpenalisedScore())
            && (floorCheck == null || floorCheck.admits(this, best, counter.moves()));
    if (better) {
      best.take(this);
    }
    return better;
  }

  /** See {@link Search#setCoarse}. */
  boolean setCoarse(boolean wanted) {
    if (moving()) {
      throw new IllegalStateException("keep or undo the move before calling setCoarse");
    }
    if (wanted && !coarse() && coarsePays) {
      useCoarse(beamCoupling.get());
      exactLookAt =
          counter.moves()
              + Math.max(longestGap / SHORTEST_GAP_RATIO, Math.min(counter.moves(), longestGap));
    } else if (!wanted && coarse()) {
      useExact();
      recordKept();
    }
    return coarse();
  }
}
