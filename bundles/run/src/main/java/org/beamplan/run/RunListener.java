package org.beamplan.run;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * Follows searches. It is called on the thread that asked for them, and should return quickly.
 *
 * <pre>{@code
 * request.listener(new RunListener() {
 *   public void progress(Progress progress) { bar.setValue(progress.fraction()); }
 * });
 * }</pre>
 *
 * @since 1.1
 */
@ConsumerType
public interface RunListener {

  /** Called at the start of a search, and then about twenty times a second. */
  default void progress(Progress progress) {}

  /**
   * Called when a run of a comparison or a schedule has ended.
   *
   * @param index the run's place among them, from 0
   */
  default void ended(RunOutcome outcome, int index, int count) {}
}
