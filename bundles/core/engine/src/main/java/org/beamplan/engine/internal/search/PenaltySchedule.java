package org.beamplan.engine.internal.search;

import org.beamplan.engine.internal.incremental.IncrementalEvaluator;

/**
 * Decides when one thread's penalty for missed floors may adapt. An adapting penalty finds better
 * plans, but the search may fail to get back to the floors in time. So it is not used with a small
 * budget, and a search that has not got back near the end goes on from its best plan.
 */
final class PenaltySchedule {
  /** The penalty stays fixed for this part of the budget, which gives a plan to fall back on. */
  private static final double OPENING = 0.02;

  /** After this part of the budget it is too late to begin. */
  private static final double LATEST_START = 0.3;

  /** The moves for each beam that the search must be going to make. */
  private static final double LEAST_MOVES = 100;

  /** A search that keeps all floors and margins at some time between these two has got back. */
  private static final double LATE = 0.75;

  private static final double RETREAT = 0.96;

  private boolean begun;
  private boolean gotBack;
  private boolean retreated;

  /** Does what is due at this progress, after so many moves of all threads for each beam. */
  void step(IncrementalEvaluator evaluator, BestPlan best, double progress, double movesPerBeam) {
    if (evaluator.moving()) {
      throw new IllegalStateException("keep or undo the move before adapting the floor penalty");
    }
    begun |=
        progress >= OPENING && progress <= LATEST_START && movesPerBeam >= LEAST_MOVES * progress;

    if (!begun || retreated) {
      return;
    }
    gotBack |= progress >= LATE && evaluator.penalty() == 0;
    if (progress >= RETREAT && !gotBack) {
      retreated = true;
      evaluator.floorPenalty().tighten();
      evaluator.load(best.plan());
      evaluator.keep();
    } else {
      // The default floors must not stand in the way until some plan has met the stated floors.
      evaluator.floorPenalty().adapt(progress, best.lack()[0] > 0);
    }
  }
}
