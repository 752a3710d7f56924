package org.beamplan.api.model;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The {@link Weather} over one scenario; immutable. Terminals are known by their index.
 *
 * @since 1.2
 */
@ConsumerType
@FunctionalInterface
public interface Sky {
  /** No fade, ever. */
  Sky CLEAR = (start, step, random) -> faded -> {};

  /**
   * Begins one run.
   *
   * @param start the time of the first step. It is {@link Instant#EPOCH} if the slots have no
   *     dates.
   * @param random the only source of chance that keeps a run repeatable
   */
  Steps steps(Instant start, Duration step, RandomGenerator random);

  /** How often each terminal fades by how much, if that is known. */
  default Optional<Statistics> statistics() {
    return Optional.empty();
  }

  /** The fades of one run. One thread at a time calls it. */
  @ConsumerType
  @FunctionalInterface
  interface Steps {
    /** Hands over the fade of each terminal that has one in the next step. */
    void next(ObjIntConsumer<Fade> faded);
  }

  /** Pure functions of an average year. A loss is a fade's attenuation plus its rise in noise. */
  @ConsumerType
  interface Statistics {
    /** The loss that is exceeded for this share of the time, which is above 0 and below 100. */
    double lossDb(int terminal, double percent);

    /** The share of the time for which this loss, of 0 or more, is exceeded. */
    double percentAbove(int terminal, double lossDb);
  }
}
