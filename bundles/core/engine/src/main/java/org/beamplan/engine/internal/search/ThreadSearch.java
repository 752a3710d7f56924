package org.beamplan.engine.internal.search;

import java.util.SplittableRandom;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.jspecify.annotations.Nullable;

/** One thread's share of a search. */
final class ThreadSearch implements Search, IncrementalEvaluator.Listener {
  /** An exact score sums each carrier's row. A move for so many floats makes that cost about 1%. */
  private static final double FLOATS_PER_MOVE = 15;

  /** The gaps between exact scores double, from this fraction of the longest. */
  private static final int SHORTEST_GAP_RATIO = 8;

  /**
   * With about so many terminals or fewer, the coarse model saves too little to be worth its
   * errors.
   */
  private static final int SHORTEST_COARSE_ROW = 1500;

  final MoveCounter counter;
  final BestPlan best;
  final IncrementalEvaluator evaluator;

  /** Null if a plan cannot miss any floor or margin. */
  final @Nullable FloorCheck floorCheck;

  private final SearchTeam team;
  private final PenaltySchedule penalty = new PenaltySchedule();
  private final RandomGenerator random;

  /** Under the coarse model: the most moves between two exact scores, and when the next is due. */
  private final long longestGap;

  private long exactLookAt;
  private final boolean coarsePays;

  ThreadSearch(SearchTeam team, long seed, Runnable onLook) {
    this.team = team;
    counter = new MoveCounter(team, onLook);
    random = new SplittableRandom(seed);
    double carriers = (double) team.space.twtas() * team.space.chunks();
    double rowLength = team.problem.coupling().meanRowLength();
    longestGap = (long) (carriers * rowLength / FLOATS_PER_MOVE);
    coarsePays = rowLength > SHORTEST_COARSE_ROW;
    evaluator = team.problem.evaluator(this);
    best = new BestPlan(team.problem.start().plan(), evaluator.lack().length);
    floorCheck = team.problem.scoring().floors().any() ? new FloorCheck(team.problem) : null;
    if (!offerToBest()) {
      // The start only seemed to meet its floors, but there must always be a best plan.
      evaluator.undo();
      best.take(evaluator);
    }
  }

  @Override
  public SearchSpace space() {
    return team.space;
  }

  @Override
  public Evaluator evaluator() {
    return evaluator;
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public boolean nextMove() {
    return counter.next();
  }

  @Override
  public double progress() {
    return counter.progress();
  }

  @Override
  public Budget budget() {
    return team.run.budget();
  }

  @Override
  public Plan best() {
    return best.plan();
  }

  @Override
  public double bestScore() {
    return best.penalisedScore();
  }

  @Override
  public void adaptFloorPenalty() {
    if (floorCheck != null) {
      penalty.step(evaluator, best, progress(), (double) counter.teamMoves() / team.space.beams());
    }
  }

  @Override
  public boolean setCoarse(boolean coarse) {
    if (evaluator.moving()) {
      throw new IllegalStateException("keep or undo the move before calling setCoarse");
    }
    if (coarse && !evaluator.coarse() && coarsePays) {
      evaluator.useCoarse(team.beamCoupling());
      long moves = counter.moves();
      exactLookAt = moves + Math.max(longestGap / SHORTEST_GAP_RATIO, Math.min(moves, longestGap));
    } else if (!coarse && evaluator.coarse()) {
      evaluator.useExact();
      keptExactly();
    }
    return evaluator.coarse();
  }

  @Override
  public int threads() {
    return team.run.threads();
  }

  @Override
  public boolean inParallel(double until, ObjIntConsumer<Search> task) {
    return inParallel(until, threads(), task);
  }

  @Override
  public boolean inParallel(double until, int threads, ObjIntConsumer<Search> task) {
    return team.inParallel(until, threads, task);
  }

  @Override
  public void proposed() {
    counter.scoring();
  }

  @Override
  public void touched(int twta) {
    best.touch(twta);
  }

  @Override
  public void kept() {
    if (!evaluator.coarse()) {
      keptExactly();
    } else if (counter.moves() >= exactLookAt) {
      setCoarse(false);
      setCoarse(true);
    }
  }

  private void keptExactly() {
    if (team.run.checked()) {
      EvaluatorCheck.check(team.problem, evaluator, counter.moves());
    }
    offerToBest();
  }

  @Override
  public void undoing() {
    if (!evaluator.coarse()) {
      offerToBest();
    }
  }

  /** Returns whether the evaluator's plan became the best. */
  private boolean offerToBest() {

    boolean better =
        best.losesTo(evaluator.lack(), evaluator.unpenalisedScore())
            && (floorCheck == null || floorCheck.admits(evaluator, best, counter.moves()));

    if (better) {
      best.take(evaluator);
    }
    return better;
  }
}
