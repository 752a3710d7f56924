package org.beamplan.api.scenario;

import java.util.OptionalDouble;

/**
 * A fixed ground terminal.
 *
 * @param beam the index of the beam that serves it
 * @param gOverTDbK its own G/T; empty if it has that of the scenario's {@link Link}
 * @param pinned whether a design must leave it in its beam
 */
public record Terminal(
    String id, int beam, Position position, OptionalDouble gOverTDbK, boolean pinned) {
  /** A terminal with the scenario's G/T. */
  public Terminal(String id, int beam, Position position) {
    this(id, beam, position, OptionalDouble.empty());
  }

  /** A terminal that is not pinned. */
  public Terminal(String id, int beam, Position position, OptionalDouble gOverTDbK) {
    this(id, beam, position, gOverTDbK, false);
  }

  /** The same terminal in another beam. */
  public Terminal in(int otherBeam) {
    return new Terminal(id, otherBeam, position, gOverTDbK, pinned);
  }
}
