package org.beamplan.api.search;

import java.util.List;
import org.beamplan.api.model.OperatingPoint;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A limit on the sum of what a group of beams uses. It holds to a relative 10⁻⁹. The engine repairs
 * a start that exceeds it, and optimizers can see how much room is left.
 *
 * <pre>{@code
 * new GroupLimit("processor 'A'", List.of(0, 1, 2), 20, "chunks", (beam, point, chunks) -> chunks)
 * }</pre>
 *
 * @param name how messages call the group, such as "pool 'west'"
 * @param beams the indexes of its members, each once; a beam may be in several groups
 * @param most the limit; finite, and 0 or more
 * @param unit the unit of the limit for messages, such as "W"
 * @see SearchSpace#groups
 * @since 1.1
 */
public record GroupLimit(String name, List<Integer> beams, double most, String unit, Use use) {
  /** Copies the list. */
  public GroupLimit {
    beams = List.copyOf(beams);
  }

  /**
   * A pure function. The engine asks it for every member, point and number of chunks in advance.
   */
  @ConsumerType
  @FunctionalInterface
  public interface Use {
    /**
     * What the beam uses: finite, and 0 or more.
     *
     * @param point the operating point of the beam's TWTA
     * @param chunks the number of chunks that the beam holds, from 0
     */
    double of(int beam, OperatingPoint point, int chunks);
  }
}
