package org.beamplan.run;

/**
 * How one run of a comparison or a schedule ended.
 *
 * @since 1.1
 */
public sealed interface RunOutcome permits Result, Failure {
  /** The name of the slot. */
  String slot();

  /** The id of the payload. */
  String payload();

  /** The id of the optimizer, or "" if the plan was only evaluated. */
  String optimizer();

  /** The id of the objective. */
  String objective();
}
