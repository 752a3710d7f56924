package org.beamplan.engine.result;

import java.util.List;

/** A plan by ids, as in a file. It is checked only when a simulation takes it. */
public record SavedPlan(String payload, List<TwtaDrive> twtas, List<BeamChunks> beams) {
  /** A TWTA's operating point. */
  public record TwtaDrive(String twta, double driveDb, int profile) {}

  /** A beam's chunks or time slots, counted from 0. */
  public record BeamChunks(String beam, List<Integer> chunks) {}
}
