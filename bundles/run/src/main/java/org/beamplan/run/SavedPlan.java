package org.beamplan.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan by ids, as in plan.json. It is checked only when a simulation takes it.
 *
 * @param twtas empty where the payload gives each beam its own power
 * @since 1.1
 */
public record SavedPlan(String payload, List<TwtaDrive> twtas, List<BeamChunks> beams) {
  /** Copies the lists. */
  public SavedPlan {
    twtas = List.copyOf(twtas);
    beams = List.copyOf(beams);
  }

  /** A TWTA's operating point. */
  public record TwtaDrive(String twta, double driveDb, int profile) {}

  /**
   * What a beam holds.
   *
   * @param chunks its chunks, or its hops under beam hopping, counted from 0
   * @param powerDb its power over the conventional one; null where its TWTA sets the power
   */
  public record BeamChunks(String beam, List<Integer> chunks, @Nullable Double powerDb) {
    /** Copies the list. */
    public BeamChunks {
      chunks = List.copyOf(chunks);
    }

    /** A beam whose TWTA sets its power. */
    public BeamChunks(String beam, List<Integer> chunks) {
      this(beam, chunks, null);
    }
  }
}
