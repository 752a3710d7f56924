package org.beamplan.generator.internal;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.files.FileProblems;
import org.beamplan.files.UserFiles;
import org.jspecify.annotations.Nullable;

/**
 * The beams and terminals of a new scenario: from a region, from the user's lists, or from both.
 */
final class Coverage {
  /** A sliver of the region may stay outside, or beams would be spent on capes and corners. */
  private static final double REGION_COVERED = 0.97;

  /** Beams over a list of terminals are no narrower than today's large reflectors make them. */
  private static final double FINEST_OVER_TERMINALS_DEG = 0.25;

  private static final int SAMPLES_PER_BEAM = 30;
  private static final int LEAST_SAMPLES = 3_000;

  private final InitOptions blueprint;
  private final SatelliteView view;
  private final List<String> warnings;
  private final @Nullable Region region;
  private final @Nullable TerminalList listed;
  private final BeamLayout layout;

  Coverage(InitOptions blueprint, UserFiles files, List<String> warnings) {
    this.blueprint = blueprint;
    this.warnings = warnings;
    view = blueprint.view();
    FileProblems problems = new FileProblems();
    region =
        Optional.ofNullable(blueprint.region)
            .flatMap(file -> problems.result(() -> GeoJson.region(files.json(file))))
            .or(blueprint::box)
            .orElse(null);
    listed =
        Optional.ofNullable(blueprint.terminalList)
            .flatMap(
                file ->
                    problems.result(
                        () ->
                            TerminalList.read(
                                files, file, blueprint.demandColumns, view, warnings)))
            .orElse(null);
    Optional<BeamLayout> given =
        Optional.ofNullable(blueprint.beamList)
            .flatMap(
                file ->
                    problems.result(
                        () -> new BeamList(files, file, view).layout(blueprint.colours)));
    problems.throwIfAny();
    layout = given.isPresent() ? given.get() : grid(Objects.requireNonNull(blueprint.beams));
  }

  private BeamLayout grid(int beams) {
    int colours = Colouring.count(blueprint.colours, beams);
    if (region == null) {
      List<Position> positions = Objects.requireNonNull(listed).positions();
      long places = positions.stream().distinct().count();
      if (places < beams) {
        throw new InputException(
            "--beams",
            "is "
                + beams
                + ", but the terminals stand at only "
                + places
                + " places; ask for fewer beams, or give a region too");
      }
      return new GridLayout(view, positions, beams, 1).fit(colours, FINEST_OVER_TERMINALS_DEG);
    }
    Region.Samples samples = region.sample(view, Math.max(LEAST_SAMPLES, SAMPLES_PER_BEAM * beams));
    if (samples.visibleShare() < 0.995) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%.0f%% of the region sees the satellite below %.0f degrees and is left out",
              100 * (1 - samples.visibleShare()),
              view.minElevationDeg()));
    }
    return new GridLayout(view, samples.positions(), beams, REGION_COVERED).fit(colours, 0);
  }

  BeamLayout layout() {
    return layout;
  }

  Optional<TerminalList> listed() {
    return Optional.ofNullable(listed);
  }

  /** The user's terminals, for now each in the beam that points nearest; or else new ones. */
  List<Terminal> terminals(Random random) {
    if (listed != null) {
      List<ViewDirection> centres =
          layout.spots().stream().map(spot -> view.aim(spot.centre())).toList();
      TerminalList list = listed;
      return IntStream.range(0, list.ids().size())
          .mapToObj(
              index -> {
                Position position = list.positions().get(index);
                return new Terminal(
                    list.ids().get(index), view.aim(position).nearest(centres), position);
              })
          .toList();
    }
    Region served = region;
    return new TerminalSampler(
            view, layout, position -> served == null || served.contains(position))
        .terminals(blueprint.terminalCounts(), random);
  }
}
