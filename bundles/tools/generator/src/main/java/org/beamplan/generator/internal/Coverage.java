package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Wording;
import org.beamplan.files.BadRows;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.geography.Countries;
import org.beamplan.generator.internal.geography.Region;
import org.beamplan.generator.internal.geography.RegionFile;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.beamplan.generator.internal.geography.ViewDirection;
import org.beamplan.generator.internal.layout.BeamLayout;
import org.beamplan.generator.internal.layout.GridLayout;
import org.beamplan.generator.internal.layout.ListedLayout;
import org.beamplan.generator.internal.layout.MemberLayout;
import org.beamplan.generator.internal.layout.ReusePattern;
import org.beamplan.generator.internal.layout.TerminalSampler;
import org.beamplan.generator.internal.lists.ListReading;
import org.beamplan.generator.internal.lists.ListedBeams;
import org.beamplan.generator.internal.lists.ListedTerminals;
import org.beamplan.generator.internal.lists.Site;
import org.beamplan.generator.internal.lists.TerminalMerger;
import org.jspecify.annotations.Nullable;

/**
 * The beams and terminals of a new scenario: from a region, from the user's lists, or from both.
 */
final class Coverage {
  /** A little of the region may stay outside, or beams would be spent on capes and corners. */
  private static final double REGION_COVERED = 0.97;

  /** Beams over a list of terminals are no narrower than today's large reflectors make them. */
  private static final double FINEST_OVER_TERMINALS_DEG = 0.25;

  private static final int SAMPLES_PER_BEAM = 30;
  private static final int LEAST_SAMPLES = 3_000;

  private final InitOptions options;
  private final SatelliteView view;
  private final List<String> warnings;
  private final @Nullable Region region;
  private final @Nullable ListedTerminals terminalList;
  private final @Nullable ListedBeams beamList;
  private final @Nullable PatternBeams patterns;
  private final BeamLayout layout;

  /** The index of each beam by its id, if the terminals stay in the beams that they name. */
  private final Map<String, Integer> keptBeams = new HashMap<>();

  Coverage(
      InitOptions options,
      UserFiles files,
      ModelChoices models,
      Path directory,
      List<String> warnings) {
    this.options = options;
    this.warnings = warnings;
    view = options.view();
    ListReading reading =
        new ListReading(
            files,
            view,
            options.sampling(),
            options.skipRows ? BadRows.SKIPPED : BadRows.SKIPPABLE);
    Problems problems = new Problems();
    region = options.hasArea() ? problems.result(() -> region(files)).orElse(null) : null;
    terminalList =
        options.terminalLists.isEmpty()
            ? null
            : problems
                .result(() -> TerminalMerger.read(options.terminalLists, reading, warnings))
                .orElse(null);

    ListedBeams listed =
        Optional.ofNullable(options.beamList)
            .flatMap(file -> problems.result(() -> ListedBeams.read(file, reading)))
            .orElse(null);
    problems.throwIfAny();
    if (!options.patterns.isEmpty() && listed != null) {
      PatternBeams.giveFiles(options, listed.ids(), models);
    }
    patterns =
        options.patterns.isEmpty() || listed != null
            ? null
            : PatternBeams.read(options, members().keySet(), models, files, directory);
    beamList = patterns == null ? listed : patterns.asList();
    if (patterns != null
        && models.isOpen(PluginKind.ANTENNA, "aimLatitudeDeg")
        && models.isOpen(PluginKind.ANTENNA, "aimLongitudeDeg")) {
      warnings.add(
          "--pattern: the files do not say where the antenna points, so the point under the satellite is taken."
              + " If the beams lie elsewhere, give --set antenna.aimLatitudeDeg=DEG and --set antenna.aimLongitudeDeg=DEG");
    }
    layout = chooseLayout();
  }

  private Region region(UserFiles files) {
    Path file = options.region;
    if (!options.countries.isEmpty()) {
      return (file == null ? Countries.builtIn() : new Countries(RegionFile.read(file, files)))
          .region(options.countries, options.box(), view, warnings);
    }
    return file == null
        ? Objects.requireNonNull(options.box())
        : RegionFile.read(file, files).region(view, warnings);
  }

  private BeamLayout chooseLayout() {
    Map<String, List<ViewDirection>> members = members();
    Integer count = options.beams;
    BeamLayout chosen;
    if (beamList != null) {
      chosen =
          new ListedLayout(beamList, view, options.polarisations).layout(options.colours, members);
    } else if (count == null || (count == members.size() && region == null)) {
      chosen = around(members);
    } else {
      if (!members.isEmpty()) {
        warnings.add(
            "the terminals name "
                + Wording.count(members.size(), "beam")
                + ", but are regrouped into a new grid; leave --beams out to keep their beams");
      }
      return grid(count);
    }
    chosen.spots().forEach(spot -> keptBeams.put(spot.id(), keptBeams.size()));
    if (terminalList != null && !members.isEmpty()) {
      warnOfUnknownBeams(terminalList);
    }
    return chosen;
  }

  /** The directions of the terminals that name each beam. */
  private Map<String, List<ViewDirection>> members() {
    Map<String, List<ViewDirection>> members = new LinkedHashMap<>();
    if (terminalList != null) {
      terminalList.namedBeams().forEach(id -> members.put(id, new ArrayList<>()));
      terminalList.sites().stream()
          .filter(site -> !site.beam().isEmpty())
          .forEach(
              site ->
                  members
                      .computeIfAbsent(site.beam(), id -> new ArrayList<>())
                      .add(view.aim(site.position())));
    }
    return members;
  }

  private BeamLayout around(Map<String, List<ViewDirection>> members) {
    if (members.isEmpty()) {
      throw new InputException(
          "--beams",
          "is missing, and the terminals name no beams; give the number of beams, a --beam-list, or --column beam=HEADER");
    }
    if (members.size() > SizeLimits.BEAMS) {
      throw new InputException(
          "--terminal-list",
          "names " + members.size() + " beams, but the limit is " + SizeLimits.BEAMS);
    }
    return MemberLayout.of(members, view, pattern(members.size()), FINEST_OVER_TERMINALS_DEG);
  }

  private ReusePattern pattern(int beams) {
    return ReusePattern.of(options.colours, options.polarisations, beams);
  }

  private void warnOfUnknownBeams(ListedTerminals list) {
    int[] unknown = IntStream.range(0, list.ids().size()).filter(this::needsBeam).toArray();
    if (unknown.length > 0) {
      String named = list.sites().get(unknown[0]).beam();
      warnings.add(
          Wording.format(
              "%s: terminals without a known beam (%,d) go to the one with the most gain towards them, such as '%s', which names %s",
              list.place(),
              unknown.length,
              list.ids().get(unknown[0]),
              named.isEmpty() ? "none" : "'" + named + "'"));
    }
  }

  private BeamLayout grid(int beams) {
    ReusePattern pattern = pattern(beams);
    if (region == null) {
      List<Position> positions =
          Objects.requireNonNull(terminalList).sites().stream().map(Site::position).toList();
      long places = positions.stream().distinct().limit(beams).count();
      if (places < beams) {
        throw new InputException(
            "--beams",
            Wording.format(
                "is %s, but the terminals stand at only %s places; ask for fewer beams, or give a region too",
                beams, places));
      }
      return new GridLayout(view, positions, beams, 1).fit(pattern, FINEST_OVER_TERMINALS_DEG);
    }
    Region.Samples samples = region.sample(view, Math.max(LEAST_SAMPLES, SAMPLES_PER_BEAM * beams));
    if (samples.visibleShare() < 0.995) {
      warnings.add(
          Wording.format(
              "%.0f%% of the region sees the satellite below %.0f degrees and is left out",
              100 * (1 - samples.visibleShare()), view.minElevationDeg()));
    }
    return new GridLayout(view, samples.positions(), beams, REGION_COVERED).fit(pattern, 0);
  }

  BeamLayout layout() {
    return layout;
  }

  Optional<ListedTerminals> terminalList() {
    return Optional.ofNullable(terminalList);
  }

  Optional<ListedBeams> beamList() {
    return Optional.ofNullable(beamList);
  }

  /** Whether the antenna has to decide this terminal's beam. */
  boolean needsBeam(int terminal) {
    return terminalList == null
        ? !options.patterns.isEmpty()
        : !keptBeams.containsKey(terminalList.sites().get(terminal).beam());
  }

  /**
   * The user's terminals, or else new ones. One that {@link #needsBeam} is for now in the beam that
   * points nearest.
   */
  List<Terminal> terminals(Random random) {
    ListedTerminals list = terminalList;
    if (list == null) {
      Region served = region;
      Predicate<Position> lit = patterns == null ? position -> true : patterns.mainLobes();
      return new TerminalSampler(
              view, layout, lit.and(position -> served == null || served.contains(position)))
          .terminals(options.terminalCounts(), random);
    }
    List<ViewDirection> centres =
        layout.spots().stream().map(spot -> view.aim(spot.centre())).toList();
    return IntStream.range(0, list.ids().size())
        .mapToObj(
            index -> {
              Site site = list.sites().get(index);
              Integer named = keptBeams.get(site.beam());
              int beam = named != null ? named : view.aim(site.position()).nearest(centres);
              return new Terminal(list.ids().get(index), beam, site.position(), site.gOverTDbK());
            })
        .toList();
  }
}
