package org.beamplan.api.search;

import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One thread's share of a running search.
 *
 * <p>Each thread tries random operating points. After each tenth of the budget, all go on from the
 * best plan of any of them:
 *
 * <pre>{@code
 * Plan searchTogether(Search search) {
 *   for (int round = 1; round <= 10; round++) {
 *     Plan best = search.best();
 *     boolean goesOn = search.inParallel(round / 10.0, (own, thread) -> {
 *       Evaluator evaluator = own.evaluator();
 *       evaluator.load(best);
 *       evaluator.keep();
 *       while (own.nextMove()) {
 *         double before = evaluator.score();
 *         evaluator.setPoint(
 *             own.random().nextInt(own.space().twtas()),
 *             own.random().nextInt(own.space().operatingPoints().size()));
 *         if (evaluator.score() >= before) {
 *           evaluator.keep();
 *         } else {
 *           evaluator.undo();
 *         }
 *       }
 *     });
 *     if (!goesOn) {
 *       break;
 *     }
 *   }
 *   return search.best();
 * }
 * }</pre>
 */
@ProviderType
public interface Search {
  /** The shape of the problem. */
  SearchSpace space();

  /** This thread's evaluator. At first it holds a feasible start. */
  Evaluator evaluator();

  /** This thread's seeded generator, and the only source of chance that keeps a run repeatable. */
  RandomGenerator random();

  /**
   * Counts one proposal against the budget; call it before each.
   *
   * @return false once the budget is spent or the user has cancelled
   */
  boolean nextMove();

  /** The part of the whole budget that is spent, from 0 to 1. Schedules should follow this. */
  double progress();

  /** The whole budget. */
  Budget budget();

  /**
   * Lets the search pass through plans that miss a floor. Without this call the penalty for a
   * missed floor is fixed and very high. With it, and if the budget is large enough, this thread's
   * penalty drops, and each beam's part of it grows while the beam is short. If the floors are
   * still not met shortly before the end, the call puts the best plan back into the evaluator.
   *
   * <p>It suits an annealer that spends its whole budget. Call it between moves, every few hundred
   * moves, and read the score and the plan afresh afterwards. Without floors it does nothing.
   *
   * @since 1.1
   */
  void adaptFloorPenalty();

  /**
   * Changes this thread's evaluator to a coarse model of the links, or back to the exact one. The
   * coarse model knows one typical terminal in each beam, and only its strongest interferers. Its
   * capacities are usually within a few per cent, and a move's cost depends neither on the number
   * of beams nor on that of terminals. All limits hold as before.
   *
   * <p>Only exact scores count for {@link #best}. The kept plan gets one now and then, and whenever
   * the evaluator changes back. So search coarsely first, and leave a part of the budget to the
   * exact model. Call this between moves, and read the score afresh afterwards. Where terminals are
   * so few that little would be saved, or margins hold back many beams at the first call, it does
   * nothing.
   *
   * @return whether the evaluator is coarse now
   * @since 1.1
   */
  boolean setCoarse(boolean coarse);

  /**
   * The best plan kept so far, the start included, and the conventional plan too if the start
   * misses a floor. Where beams have floors, the plan with less shortfall is the better one
   * whatever the scores, and plans that were scored but undone count too.
   */
  Plan best();

  /** The score of {@link #best}. */
  double bestScore();

  /** On how many threads {@link #inParallel} runs. */
  int threads();

  /**
   * Runs a task on each thread and waits for all. A task gets its thread's index and search, which
   * stays the same from call to call; thread 0 gets this one. The threads share the budget equally.
   * Afterwards this search's {@link #best} is the best of all.
   *
   * @param until the {@link #progress} at which the tasks' {@link #nextMove} turns false
   * @return false if the whole search is over: its budget is spent or the user has cancelled
   */
  boolean inParallel(double until, ObjIntConsumer<Search> task);

  /**
   * Does the same on the first so many threads, which share the budget among themselves. The others
   * are not started.
   *
   * @param threads from 1 to {@link #threads}
   * @since 1.1
   */
  boolean inParallel(double until, int threads, ObjIntConsumer<Search> task);
}
