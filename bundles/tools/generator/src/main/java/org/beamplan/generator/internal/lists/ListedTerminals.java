package org.beamplan.generator.internal.lists;

import java.util.List;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.Timeline;
import org.jspecify.annotations.Nullable;

/**
 * The user's terminals.
 *
 * @param sites what the lists say of each
 * @param demand null if the lists have none
 * @param comeAndGo whether each slot has its own rows, so that it has its own terminals
 * @param otherColumns such as the rain rate
 */
public record ListedTerminals(
    String place,
    List<String> ids,
    List<Site> sites,
    @Nullable ListedDemand demand,
    boolean comeAndGo,
    ExtraColumns otherColumns) {

  /** The ids of the beams that the terminals name. */
  public List<String> namedBeams() {
    return Timeline.inOrder(
        sites.stream().map(Site::beam).filter(beam -> !beam.isEmpty()).distinct().toList());
  }
}
