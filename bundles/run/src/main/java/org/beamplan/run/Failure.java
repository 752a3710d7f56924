package org.beamplan.run;

/**
 * A run that gave no result.
 *
 * @param cause what went wrong, in words for users
 * @since 1.1
 */
public record Failure(
    String slot, String payload, String optimizer, String objective, String cause, Reason reason)
    implements RunOutcome {
  /** Why a run can fail. */
  public enum Reason {
    /** The input was refused. */
    INPUT,
    /** A plug-in broke its contract. Files of release 1.0 give this reason for every failure. */
    PLUGIN,
    /** The call was cancelled before the run's turn. */
    CANCELLED
  }
}
