package org.beamplan.engine.internal.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.incremental.SearchProblem;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.plain.Delivery;
import org.beamplan.engine.internal.plain.Lack;
import org.jspecify.annotations.Nullable;

/**
 * Lets the plain evaluator confirm that one thread's best plan keeps the floors and margins. The
 * incremental evaluator rounds, so a beam that is just above its floor there may be just below it
 * in truth. Checks are spaced so that they take a small part of the search's time.
 */
final class FloorCheck {
  /** With up to this many pairs of beam and terminal, every new best plan is checked. */
  private static final long FEW_PAIRS = 2000;

  /**
   * A check is followed by one move for so many pairs that it looked at. It then costs about 5%.
   */
  private static final long PAIRS_PER_MOVE = 40;

  private static final long LEAST_MOVES_PER_BEAM = 10;

  private final SearchProblem problem;
  private final LinkTables links;
  private final boolean anyStated;
  private long dueAt;
  private @Nullable Plan confirmed;
  private long[] confirmedLack = {};
  private double confirmedScore;
  private double confirmedPenalisedScore;

  FloorCheck(SearchProblem problem) {
    this.problem = problem;
    links = problem.coupling().links();
    anyStated = problem.scoring().floors().anyStated();
  }

  /**
   * Whether the evaluator's plan may become the best. It is checked if it seems to keep everything,
   * or at least the stated floors. Where it does not, the evaluator is asked for more. The best
   * plan may then have the same fault, so it goes back to the last confirmed one.
   */
  boolean admits(IncrementalEvaluator evaluator, BestPlan best, long moves) {
    long[] lack = evaluator.lack();
    if (moves < dueAt
        || lack[0] > 0
        || (!anyStated && Arrays.stream(lack).anyMatch(units -> units > 0))) {
      return true;
    }
    Plan plan = evaluator.plan();
    int[] beams = IntStream.range(0, links.beams()).filter(evaluator::isInDoubt).toArray();
    if (evaluator.confirm(beams, problem.plain(plan).capacityOf(beams))) {
      long terminals = Arrays.stream(beams).map(beam -> links.terminalsOf(beam).length).sum();
      // A short search needs a few checks too, so the gaps grow with the moves made so far.
      long gap =
          LEAST_MOVES_PER_BEAM * links.beams()
              + Math.min(moves / 2, terminals * links.beams() / PAIRS_PER_MOVE);
      dueAt = moves + (links.pairs() <= FEW_PAIRS ? 0 : gap);
      confirmed = plan;
      confirmedLack = lack.clone();
      confirmedScore = evaluator.unpenalisedScore();
      confirmedPenalisedScore = evaluator.score();
      return true;
    }
    if (confirmed != null) {
      best.replace(confirmed, confirmedLack, confirmedScore, confirmedPenalisedScore);
    }
    return false;
  }

  /** The last plan that was confirmed. */
  Optional<Plan> confirmed() {
    return Optional.ofNullable(confirmed);
  }

  /**
   * The optimizer's plan if it lacks nothing. Otherwise the best of it and the others, as the plain
   * evaluator sees them.
   */
  static Delivery choose(SearchProblem problem, Plan returned, Supplier<List<Plan>> others) {
    Delivery first = problem.delivery(returned);
    if (first.lack().equals(Lack.NONE)) {
      return first;
    }
    Comparator<Delivery> order =
        Comparator.comparing(Delivery::lack).reversed().thenComparingDouble(Delivery::score);
    return others.get().stream()
        .distinct()
        .filter(plan -> !plan.equals(returned))
        .map(problem::delivery)
        .reduce(first, (best, next) -> order.compare(next, best) > 0 ? next : best);
  }
}
