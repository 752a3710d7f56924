package org.beamplan.api.scenario;

import java.util.OptionalDouble;

/**
 * A fixed ground terminal.
 *
 * @param beam the index of the beam that serves it
 * @param gOverTDbK its own G/T; empty if it has that of the scenario's {@link Link}
 */
public record Terminal(String id, int beam, Position position, OptionalDouble gOverTDbK) {
  /** A terminal with the scenario's G/T. */
  public Terminal(String id, int beam, Position position) {
    this(id, beam, position, OptionalDouble.empty());
  }
}
