package org.beamplan.run;

import java.util.List;
import org.beamplan.api.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Beamplan#validate} found. The components' names are the JSON keys.
 *
 * @param size null if the scenario's files could not be read
 * @param columns what each column of each table was taken as
 * @param preview null like the size
 * @since 1.2
 */
public record Validation(
    boolean valid,
    List<Problem> problems,
    List<String> warnings,
    @Nullable Size size,
    List<TableColumns> columns,
    @Nullable Preview preview) {
  /** The name of a scenario, and how many of each thing it has. */
  public record Size(
      String scenario, int beams, int twtas, int terminals, int chunks, int colours, int slots) {}
}
