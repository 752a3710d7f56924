package org.beamplan.engine.internal.search;

import java.util.function.Supplier;
import org.beamplan.api.search.Forecast;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.engine.internal.incremental.BeamCoupling;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.engine.internal.link.LinkTables;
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

  /**
   * The coarse model only guesses at margins. Where more than this share of the beams is held back
   * by one, the exact model finds better plans in the same time.
   */
  private static final double MOST_NEAR_MARGIN = 0.1;

  /** With more pairs of beam and terminal, the exact model is too slow even then. */
  private static final long MANY_PAIRS = 2_000_000;

  private final MoveCounter counter;
  final BestPlan best;

  /** Null if a plan cannot miss any floor or margin. */
  final @Nullable FloorCheck floorCheck;

  private final Supplier<BeamCoupling> beamCoupling;
  private final boolean checked;

  /** Null until the coarse model is first asked for. */
  private @Nullable Boolean coarsePays;

  /** Under the coarse model: the most moves between two exact scores, and when the next is due. */
  private final long longestGap;

  private long exactLookAt;

  RecordingEvaluator(
      SearchProblem problem,
      MoveCounter counter,
      Supplier<BeamCoupling> beamCoupling,
      boolean checked) {
    super(problem);
    this.counter = counter;
    this.beamCoupling = beamCoupling;
    this.checked = checked;
    double carriers = (double) problem.start().plan().twtas() * problem.tables().chunks();
    double rowLength = problem.coupling().meanRowLength();
    longestGap = (long) (carriers * rowLength / FLOATS_PER_MOVE);

    best = new BestPlan(problem.start().plan(), lack().length);
    floorCheck = problem.scoring().floors().any() ? new FloorCheck(problem) : null;
    if (!recordIfBest()) {
      // The start only seemed to meet its floors, but there must always be a best plan.
      applyRaisedFloors();
      best.take(this);
    }
    if (penalty() > 0) {
      // A start that misses a floor may prove beyond repair.
      problem.conventional().ifPresent(this::recordAsFallback);
    }
  }

  /** Lets another plan compete for the best, and goes back to the start. */
  private void recordAsFallback(Plan plan) {
    load(plan);
    if (feasible()) {
      keep();
    }
    load(problem.start().plan());
    keep();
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
    if (wanted && !coarse() && coarsePays()) {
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

  private boolean coarsePays() {
    if (coarsePays == null) {
      LinkTables links = problem.coupling().links();
      coarsePays =
          problem.coupling().meanRowLength() > SHORTEST_COARSE_ROW
              && (links.pairs() > MANY_PAIRS
                  || beamsNearMargin() <= MOST_NEAR_MARGIN * links.beams());
    }
    return coarsePays;
  }
}
