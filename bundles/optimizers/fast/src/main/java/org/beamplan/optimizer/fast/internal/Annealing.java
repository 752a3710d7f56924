package org.beamplan.optimizer.fast.internal;

import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/**
 * Divides the budget into phases and stages, and decides when the chains go back to another plan.
 */
final class Annealing {
  private static final int STAGES = 20;

  /** The stage after which the coarse model ends. */
  private static final int COARSE_STAGES = 14;

  /** After this stage, a search that has not repaired its start goes on from its best plan. */
  private static final int LAST_REPAIR = 17;

  /** With fewer moves for each beam, too few are left to get back to floors that were missed. */
  private static final double LEAST_MOVES_TO_STRAY = 500;

  /**
   * Under a budget of time, the search counts on so many moves, which even a slow machine makes.
   */
  private static final double MOVES_PER_MILLISECOND = 400;

  /** Later moves are taken to be at most so many times as fast as those of the first stage. */
  private static final double MOST_SPEED_UP = 20;

  /** Blocks, and floors that must be kept at every move, need so much more heat. */
  private static final double CONSTRAINED_HEAT = 2.3;

  /** Without floors to hold it, a plan melts at so much less heat. */
  private static final double HEAT_WITHOUT_FLOORS = 0.65;

  private final Search search;
  private final SearchSpace space;
  private final ChainTeams teams;

  private int stage;
  private boolean goesOn = true;

  /** Whether a stage has begun or ended with a plan that keeps all floors and margins. */
  private boolean hasMetFloors;

  Annealing(Search search, MoveKind[] kinds, double threadsFrom) {
    this.search = search;
    space = search.space();
    hasMetFloors = search.evaluator().penalty() == 0;
    teams = new ChainTeams(search, kinds, threadsFrom);
  }

  /** Spends the budget. */
  void run() {
    boolean floors = space.hasFloors();
    if (floors) {
      // This stage gives a plan to fall back on.
      runPhase(1, /* coarse= */ false, /* refines= */ true, /* strays= */ false);
    }
    boolean strays = floors && mayStray();
    boolean coarse = goesOn && (strays || !floors) && search.setCoarse(true);
    if (coarse) {
      runPhase(COARSE_STAGES, /* coarse= */ true, /* refines= */ false, strays);
      teams.scoreExactly();
      // Under floors the chains keep their own plans, since the best is chosen by its shortfall.
      if (!floors) {
        teams.goOnFrom(search.best());
      }
    }
    runPhase(STAGES, /* coarse= */ false, /* refines= */ coarse, strays);
  }

  /**
   * With only chunks or only power to change, a chain that has left the floors seldom gets back.
   */
  private boolean mayStray() {
    double moves =
        search.budget() instanceof Budget.Time time
            ? Math.min(
                MOVES_PER_MILLISECOND * time.limit().toMillis(),
                MOST_SPEED_UP * teams.moves() / search.progress())
            : (double) ((Budget.Moves) search.budget()).count() / teams.countFor(search.threads());
    return space.freedom() == Freedom.FULL && moves >= LEAST_MOVES_TO_STRAY * space.beams();
  }

  private void runPhase(int lastStage, boolean coarse, boolean refines, boolean strays) {
    boolean keepsFloors = space.hasFloors() && !strays;
    double heat =
        keepsFloors || MoveKind.blocksLimited(space)
            ? CONSTRAINED_HEAT
            : strays ? 1 : HEAT_WITHOUT_FLOORS;
    Phase phase =
        new Phase(
            (double) stage / STAGES, (double) lastStage / STAGES, coarse, refines, strays, heat);
    while (stage < lastStage && goesOn) {
      double from = (double) stage / STAGES;
      goesOn = teams.runStage(phase, from, (double) ++stage / STAGES);
      if (keepsFloors) {
        regainFloors();
      }
    }
  }

  /**
   * Rounding can leave a chain short of a floor that it had kept, with no single move to mend it.
   */
  private void regainFloors() {
    boolean lacks = search.evaluator().penalty() > 0;
    if (lacks && (hasMetFloors || stage == LAST_REPAIR)) {
      teams.goOnFrom(search.best());
    }
    hasMetFloors |= !lacks;
  }
}
