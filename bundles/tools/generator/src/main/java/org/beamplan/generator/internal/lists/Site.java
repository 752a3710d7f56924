package org.beamplan.generator.internal.lists;

import java.util.OptionalDouble;
import org.beamplan.api.scenario.Position;

/**
 * What a row says of its terminal. Rows of different slots that agree in all of it are one
 * terminal. A text is "" where the row has none.
 */
public record Site(String id, String beam, Position position, OptionalDouble gOverTDbK) {}
