package org.beamplan.engine.internal.search;

import java.util.List;
import java.util.Optional;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.internal.incremental.IncrementalEvaluator;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.plain.Floors;
import org.jspecify.annotations.Nullable;

/**
 * Lets the plain evaluator confirm that one thread's best plan meets the floors. The incremental
 * evaluator rounds, so a beam that is just above its floor there may be just below it in truth.
 * Checks are spaced so that they take a small part of the search's time.
 */
final class FloorCheck {
  /** With up to this many pairs of beam and terminal, every new best plan is checked. */
  private static final long FEW_PAIRS = 2000;

  /** The moves between two checks for each beam, if the links' strengths are stored and if not. */
  private static final long STORED_GAP = 50;

  private static final long UNSTORED_GAP = 500;

  private final SearchProblem problem;
  private final long gap;
  private long dueAt;
  private @Nullable Plan confirmed;
  private double confirmedScore;

  FloorCheck(SearchProblem problem) {
    this.problem = problem;
    LinkTables links = problem.coupling().links();
    gap =
        links.pairs() <= FEW_PAIRS
            ? 0
            : links.beams() * (links.keepsStrengths() ? STORED_GAP : UNSTORED_GAP);
  }

  /**
   * Whether the evaluator's plan, which seems to meet all floors, may become the best. If it does
   * not meet them, the evaluator is asked for more in the beams that are short. The best plan may
   * then have the same fault, so it goes back to the last confirmed one.
   */
  boolean admits(IncrementalEvaluator evaluator, BestPlan best, long moves) {
    if (moves < dueAt) {
      return true;
    }
    Plan plan = evaluator.plan();
    Floors floors = problem.scoring().floors();
    double[] offeredMbps = problem.plain(plan).capacity().offeredMbps();
    if (floors.shortfallMbps(offeredMbps) == 0) {
      dueAt = moves + gap;
      confirmed = plan;
      confirmedScore = evaluator.unpenalisedScore();
      return true;
    }
    for (int beam = 0; beam < offeredMbps.length; beam++) {
      double lackMbps = floors.shortfallMbps(beam, offeredMbps[beam]);
      if (lackMbps > 0) {
        evaluator.raiseFloor(beam, evaluator.offeredMbps(beam) + lackMbps);
      }
    }
    if (confirmed != null) {
      best.replace(confirmed, 0, confirmedScore, confirmedScore);
    }
    return false;
  }

  /** The last plan that was confirmed to meet all floors. */
  Optional<Plan> confirmed() {
    return Optional.ofNullable(confirmed);
  }

  /**
   * The optimizer's plan if it meets all floors. Otherwise the best of it and the others, as the
   * plain evaluator sees them.
   */
  static Plan choose(SearchProblem problem, Plan returned, List<Plan> others) {
    Judged first = Judged.of(problem, returned);
    if (first.shortfallMbps == 0) {
      return returned;
    }
    return others.stream()
        .distinct()
        .filter(plan -> !plan.equals(returned))
        .map(plan -> Judged.of(problem, plan))
        .reduce(first, (best, next) -> next.beats(best) ? next : best)
        .plan;
  }

  private record Judged(Plan plan, double shortfallMbps, double score) {
    static Judged of(SearchProblem problem, Plan plan) {
      double[] offeredMbps = problem.plain(plan).capacity().offeredMbps();
      return new Judged(
          plan,
          problem.scoring().floors().shortfallMbps(offeredMbps),
          problem.scoring().score(plan, offeredMbps, problem.tables().dcW(plan)));
    }

    boolean beats(Judged other) {
      boolean equal = Math.abs(shortfallMbps - other.shortfallMbps) <= 1e-9 * shortfallMbps;
      return equal ? score > other.score : shortfallMbps < other.shortfallMbps;
    }
  }
}
