package org.beamplan.optimizer.fast.internal;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Search;
import org.beamplan.api.search.SearchSpace;

/** The choices that depend on how long a search is for the size of its system. */
final class SearchLength {
  /** A rough speed of one thread. It turns a budget of time into moves, for these choices alone. */
  private static final double MOVES_PER_MICROSECOND = 1;

  /** The threads of a team each get at least so many beams. */
  private static final int LEAST_BEAMS = 50;

  /** The same under a limit on blocks, where plans differ more and a choice among them pays. */
  private static final int LEAST_BEAMS_IN_BLOCKS = 250;

  /** Further threads would spend most of their time on repeating each other's moves. */
  private static final int LARGEST_TEAM = 8;

  /** The part of the budget that goes to the coarse model, without floors and with them. */
  private static final double COARSE_SHARE = 0.8;

  private static final double COARSE_SHARE_WITH_FLOORS = 0.6;

  /** With fewer moves for each beam, there are too few to meet floors that the model has missed. */
  private static final double LEAST_MOVES_WITH_FLOORS = 1000;

  private final SearchSpace space;
  private final double movesPerThread;

  SearchLength(Search search) {
    space = search.space();
    movesPerThread =
        search.budget() instanceof Budget.Moves budget
            ? (double) budget.count() / search.threads()
            : TimeUnit.MICROSECONDS.convert(((Budget.Time) search.budget()).limit())
                * MOVES_PER_MICROSECOND;
  }

  /** The most threads that share a plan. */
  int largestTeam() {
    if (space.groups() > 0) {
      // Each thread learns prices of its own for the groups, which suit only its own moves.
      return 1;
    }
    int leastBeams = MoveKind.blocksLimited(space) ? LEAST_BEAMS_IN_BLOCKS : LEAST_BEAMS;
    return Math.max(1, Math.min(space.beams() / leastBeams, LARGEST_TEAM));
  }

  static boolean hasFloors(SearchSpace space) {
    return IntStream.range(0, space.beams()).anyMatch(beam -> space.floorMbps(beam) > 0);
  }

  /** The progress at which the exact model takes over. */
  double coarseUntil() {
    if (!hasFloors(space)) {
      return COARSE_SHARE;
    }
    return movesPerThread < LEAST_MOVES_WITH_FLOORS * space.beams() ? 0 : COARSE_SHARE_WITH_FLOORS;
  }
}
