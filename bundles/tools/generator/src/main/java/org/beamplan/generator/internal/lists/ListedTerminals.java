package org.beamplan.generator.internal.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.beamplan.engine.Problems;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.geography.SatelliteView;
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
  /**
   * Reads one list, or one for each slot.
   *
   * @param demandColumns the headers that hold a slot each, if the user names them
   */
  public static ListedTerminals read(
      UserFiles files,
      List<Path> paths,
      List<String> demandColumns,
      SatelliteView view,
      List<String> warnings) {
    Problems problems = new Problems();
    Set<String> places = new HashSet<>();
    List<TerminalFile> lists = new ArrayList<>();
    for (Path path : paths) {
      if (!places.add(files.name(path))) {
        problems.add("--terminal-list", "names " + files.name(path) + " twice");
      } else if (!problems.full()) {
        problems.attempt(
            () -> lists.add(new TerminalFile(files, path, demandColumns, view, warnings)));
      }
    }
    problems.throwIfAny();
    return new TerminalMerger(lists, warnings).merged();
  }

  /** The ids of the beams that the terminals name. */
  public List<String> namedBeams() {
    return ListIds.inOrder(
        sites.stream().map(Site::beam).filter(beam -> !beam.isEmpty()).distinct().toList());
  }
}
