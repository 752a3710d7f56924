package org.beamplan.api.design;

import org.beamplan.api.InputException;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A method that chooses which beams share a TWTA, for all slots of a task together. Beamplan then
 * searches each slot under the old and the new wiring, and keeps the old one if it is better.
 *
 * <p>This one tries a single exchange of two beams:
 *
 * <pre>{@code
 * public ConnectionMatrix design(DesignTask task, Settings settings) {
 *   ConnectionMatrix start = task.start();
 *   ConnectionMatrix other = start.exchange(0, 1);
 *   if (!task.allows(other)) {
 *     return start;
 *   }
 *   Optional<Trial> before = task.trial(start, 0, 0.5);
 *   Optional<Trial> after = task.trial(other, 0, 0.5);
 *   return after.isPresent() && after.get().score() > before.orElseThrow().score() ? other : start;
 * }
 * }</pre>
 *
 * @since 1.1
 */
@ConsumerType
public interface Designer extends Plugin {
  /**
   * Returns a wiring that the task allows. Once {@link DesignTask#proceed} is false, it should
   * return its best one at once.
   *
   * @throws InputException to refuse the problem
   */
  ConnectionMatrix design(DesignTask task, Settings settings);
}
