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

  /** A search is short if a thread has fewer moves for each chunk of each TWTA. */
  private static final double SHORT_SWEEPS = 1500;

  /**
   * The threads of a team each get at least so many beams: in a long search, and in a short one.
   */
  private static final int LEAST_BEAMS = 250;

  private static final int LEAST_BEAMS_IF_SHORT = 50;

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

  /**
   * The most threads that share a plan. Sharing gives it more moves, which a short search or a
   * large system lacks. Otherwise a choice among several plans gains more. In a cold JVM, a short
   * search would lose more by compiling the code for sharing than it gains.
   */
  int largestTeam(boolean cold) {
    if (space.groups() > 0) {
      // Threads would keep using the same room of a full group, and could not follow each other.
      return 1;
    }
    boolean isShort = !cold && movesPerThread < SHORT_SWEEPS * space.twtas() * space.chunks();
    int byBeams = space.beams() / (isShort ? LEAST_BEAMS_IF_SHORT : LEAST_BEAMS);
    return Math.max(1, Math.min(byBeams, space.twtas()));
  }

  boolean hasFloors() {
    return IntStream.range(0, space.beams()).anyMatch(beam -> space.floorMbps(beam) > 0);
  }

  /** The progress at which the exact model takes over. */
  double coarseUntil() {
    if (!hasFloors()) {
      return COARSE_SHARE;
    }
    return movesPerThread < LEAST_MOVES_WITH_FLOORS * space.beams() ? 0 : COARSE_SHARE_WITH_FLOORS;
  }
}
