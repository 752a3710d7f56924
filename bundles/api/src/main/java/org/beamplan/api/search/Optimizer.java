package org.beamplan.api.search;

import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A method of search. It knows no payload or objective by name.
 *
 * <p>A hill climber that gives a random chunk to a random beam:
 *
 * <pre>{@code
 * public Plan optimize(Search search, Settings settings) {
 *   SearchSpace space = search.space();
 *   Evaluator evaluator = search.evaluator();
 *   while (search.nextMove()) {
 *     double before = evaluator.score();
 *     int beam = search.random().nextInt(space.beams());
 *     evaluator.assign(space.twtaOf(beam), search.random().nextInt(space.chunks()), beam);
 *     if (evaluator.score() >= before) {
 *       evaluator.keep();
 *     } else {
 *       evaluator.undo();
 *     }
 *   }
 *   return search.best();
 * }
 * }</pre>
 */
@ConsumerType
public interface Optimizer extends Plugin {
  /**
   * Searches until {@link Search#nextMove} says stop, or nothing is left to try.
   *
   * @return a feasible plan, usually {@link Search#best}
   * @throws org.beamplan.api.InputException to refuse the problem
   */
  Plan optimize(Search search, Settings settings);
}
