package org.beamplan.api.design;

import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A method that moves terminals to other beams, so that given plans carry more. Beamplan takes the
 * best assignment that it has kept: the one that keeps the rules, carries most and moves fewest.
 *
 * <p>A hill climber:
 *
 * <pre>{@code
 * public void assign(Assignment assignment, Settings settings) {
 *   RandomGenerator random = assignment.random();
 *   while (assignment.nextMove()) {
 *     double before = assignment.carriedMbps();
 *     int terminal = random.nextInt(assignment.terminals());
 *     assignment.move(terminal, assignment.choice(terminal, random.nextInt(assignment.choices(terminal))));
 *     if (assignment.keepsRules() && assignment.carriedMbps() > before) {
 *       assignment.keep();
 *     } else {
 *       assignment.undo();
 *     }
 *   }
 * }
 * }</pre>
 *
 * @since 1.2
 */
@ConsumerType
public interface Assigner extends Plugin {
  /** Searches until {@link Assignment#nextMove} says stop, or nothing is left to try. */
  void assign(Assignment assignment, Settings settings);
}
