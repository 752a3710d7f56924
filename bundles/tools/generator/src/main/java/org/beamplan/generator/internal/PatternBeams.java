package org.beamplan.generator.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.engine.PluginKind;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.beamplan.generator.internal.geography.ViewDirection;
import org.beamplan.generator.internal.lists.ListIds;
import org.beamplan.generator.internal.lists.ListedBeams;

/** The beams that the antenna finds in the files of {@code --pattern}. */
record PatternBeams(List<String> ids, List<Antenna.Peak> peaks, SatelliteView view) {
  /** At this part of its half-power width from the peak, a beam has lost some 4 dB. */
  private static final double EDGE = 0.58;

  /** Gives the antenna its files, for the beams of the user's own list. */
  static void giveFiles(InitOptions options, List<String> listedIds, ModelChoices models) {
    PatternFiles given = PatternFiles.of(options.patterns, listedIds);
    if (!given.beamIds().isEmpty() && !Set.copyOf(listedIds).equals(Set.copyOf(given.beamIds()))) {
      throw new InputException(
          "--pattern",
          "needs a file for each beam of --beam-list and no other, with the beam's id in its name");
    } else if (!models.isOpen(PluginKind.ANTENNA, "files")) {
      throw new InputException(
          "--pattern", models.plugin(PluginKind.ANTENNA) + " reads no such files");
    }
    models.propose(PluginKind.ANTENNA, "files", given.name());
  }

  /** Gives the antenna its files, and asks it for their peaks. Terminals may have named beams. */
  static PatternBeams read(
      InitOptions options,
      Collection<String> namedIds,
      ModelChoices models,
      UserFiles files,
      Path directory) {
    PatternFiles given = PatternFiles.of(options.patterns, namedIds);
    List<String> ids = given.beamIds();
    if (ids.isEmpty()
        && (given.name().contains("{beam}")
            || Files.isDirectory(directory.resolve(given.name())))) {
      throw new InputException(
          "--pattern",
          "takes the files themselves, as in patterns/*.grd, unless a --beam-list names the beams");
    }
    models.propose(PluginKind.ANTENNA, "files", given.name());
    Link link =
        new Link(
            options.view().satelliteLongitudeDeg(),
            ScenarioGeneration.USUAL_FREQUENCY_GHZ,
            0,
            0,
            0);
    List<Antenna.Peak> peaks =
        models.ask(
            PluginKind.ANTENNA,
            Antenna.class,
            files,
            (antenna, settings) -> antenna.peaks(ids, link, settings));
    if (peaks.isEmpty() || peaks.size() > SizeLimits.BEAMS) {
      throw new InputException(
          "--pattern",
          "%s finds %s beams, but a scenario has from 1 to %s"
              .formatted(models.plugin(PluginKind.ANTENNA), peaks.size(), SizeLimits.BEAMS));
    }
    List<String> numbered =
        IntStream.range(0, peaks.size())
            .mapToObj(beam -> ListIds.numbered('B', beam, peaks.size()))
            .toList();
    return new PatternBeams(ids.isEmpty() ? numbered : ids, peaks, options.view());
  }

  /** The list that a user would have written, with the peaks as the centres. */
  ListedBeams asList() {
    return new ListedBeams(
        "--pattern",
        ids,
        IntStream.range(0, ids.size())
            .mapToObj(
                beam ->
                    new ListedBeams.Entry(
                        beam + 1,
                        "",
                        "",
                        new Beam(ids.get(beam), 0, 0, centre(beam)),
                        peaks.get(beam).frequencyGHz()))
            .toList(),
        Collections.nCopies(ids.size(), ""),
        Map.of(),
        peaks.stream().flatMapToDouble(peak -> peak.frequencyGHz().stream()).average(),
        null);
  }

  private Position centre(int beam) {
    Position at = peaks.get(beam).position();
    return new Position(
        SatelliteView.rounded(at.latitudeDeg()), SatelliteView.rounded(at.longitudeDeg()));
  }

  /**
   * Tells whether a place lies in a main lobe. Beams may stand further apart than they are wide.
   */
  Predicate<Position> mainLobes() {
    List<ViewDirection> centres = peaks.stream().map(peak -> view.aim(peak.position())).toList();
    return position -> {
      ViewDirection direction = view.aim(position);
      int beam = direction.nearest(centres);
      return Math.sqrt(direction.squaredTo(centres.get(beam)))
          <= EDGE * Math.toRadians(peaks.get(beam).widthDeg());
    };
  }
}
