package org.beamplan.generator.internal;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Band;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.FloorRules;
import org.beamplan.api.scenario.Limits;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Wording;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.layout.BeamLayout;
import org.beamplan.generator.internal.layout.ReusePattern;
import org.beamplan.generator.internal.layout.TwtaAssignment;
import org.beamplan.generator.internal.lists.ListedBeams;
import org.beamplan.generator.internal.lists.ListedTerminals;
import org.beamplan.run.Result;
import org.beamplan.run.TableColumns;

/** Turns the options of {@code init} into a scenario. The same options give the same scenario. */
final class ScenarioGeneration {

  private static final int CHUNKS_PER_COLOUR = 4;
  static final double USUAL_FREQUENCY_GHZ = 19.95;
  private static final double ROLL_OFF = 0.2;
  private static final double OVERLOAD = 3;
  private static final double UNDERLOAD = 0.1;

  private final InitOptions options;
  private final Path directory;
  private final UserFiles files;
  private final ModelChoices models;
  private final EquipmentSizing equipment;
  private final List<String> warnings = new ArrayList<>();

  /** The algorithm of java.util.Random is fixed by its specification. */
  private final Random random;

  /** Checks the options and the choice of models. Files are relative to the directory. */
  ScenarioGeneration(InitOptions options, PluginCatalog catalog, Path directory) {
    InitCheck.check(options);
    this.options = options;
    this.directory = directory;
    files = new UserFiles(directory);
    files.choose(options.columnChoices(), table -> "--column ");
    models = new ModelChoices(options, catalog, directory);
    equipment = new EquipmentSizing(models, catalog, files);
    // Adjacent seeds give similar first draws, so the seed is mixed first.
    random = new Random(new SplittableRandom(options.seed).nextLong());
  }

  /**
   * Generates the scenario, once.
   *
   * @param name used unless the options have one
   */
  NewScenario generate(String name, Consumer<String> progress) {
    progress.accept("Laying out the beams");
    Coverage coverage = new Coverage(options, files, models, directory, warnings);
    DemandSource source = new DemandSource(options, coverage, models, warnings);
    BeamLayout layout = coverage.layout();
    Scenario draft = firstDraft(Objects.requireNonNullElse(options.name, name), coverage);

    progress.accept("Sizing the antenna and the links");
    equipment.useDiameters(
        coverage.beamList().map(ListedBeams::diametersM).orElse(Map.of()), draft.beams().size());
    equipment.chooseAntenna(draft, layout, warnings);
    draft = withStrongestBeams(draft, coverage);
    DailyDemand day = source.day(draft, files, random);
    draft = equipment.withClosedLink(draft, layout);
    if (source.by() == InitOptions.DemandBy.BEAM || source.isOfBeams()) {
      draft = withStandIns(draft, source.isOfBeams());
    }
    if (source.by() == InitOptions.DemandBy.TERMINAL && source.isOfBeams()) {
      day = day.sharedAmong(DailyDemand.Sites.terminalsOf(draft));
    }

    RainSizing rain = new RainSizing(models, equipment, files);
    ExtraColumns ofTerminals =
        coverage.terminalList().map(ListedTerminals::otherColumns).orElse(ExtraColumns.NONE);
    if (options.climate != null) {
      ofTerminals = rain.withClimate(draft, ofTerminals, directory.resolve(options.climate));
    }
    if (models.firstSet(PluginKind.WEATHER).isPresent()) {
      draft = rain.sized(draft, ofTerminals, options, warnings);
    }
    progress.accept("Evaluating the conventional plan");
    Result conventional =
        equipment.conventional(day.busiestOnly().putInto(draft, source.by(), null));
    double capacityMbps = conventional.conventionalKpi("offeredMbps");
    warnOfDeadLinks(conventional);
    Double peakMbps = null;
    if (source.isListed() && options.load == null) {
      warnOfOddLoad(day.peak() / capacityMbps);
    } else {
      peakMbps = Objects.requireNonNullElse(options.load, 1.0) * capacityMbps;
    }
    draft = day.putInto(draft, source.by(), peakMbps);
    files.checkColumnChoices();
    warnings.addAll(files.warnings());
    return new NewScenario(
        equipment.input(draft),
        equipment.beamColumns(draft.beams().size()),
        ofTerminals,
        models::sections,
        modelColumns(),
        capacityMbps,
        layout,
        files.columns(),
        warnings.stream().map(warning -> warning.replaceAll("\\p{Cc}", " ")).distinct().toList());
  }

  /** The user's choices that took effect in the tables of the models. */
  private List<ColumnChoice> modelColumns() {
    List<String> chosen =
        options.columnChoices().stream()
            .map(choice -> choice.header().toLowerCase(Locale.ROOT))
            .filter(header -> !header.isEmpty())
            .toList();
    List<ColumnChoice> kept = new ArrayList<>();
    for (Path file : models.files()) {
      String table = String.valueOf(file.getFileName());
      files.columns().stream()
          .filter(account -> account.file().equals(files.name(file)))
          .flatMap(account -> account.columns().stream())
          .filter(use -> !use.role().equals(TableColumns.UNUSED))
          .filter(
              use ->
                  use.role().equals(TableColumns.IGNORED)
                      || chosen.stream()
                          .anyMatch(use.header().toLowerCase(Locale.ROOT)::startsWith))
          .forEach(
              use ->
                  kept.add(
                      new ColumnChoice(
                          table,
                          use.role().equals(TableColumns.IGNORED)
                              ? ColumnChoice.IGNORE
                              : use.role(),
                          use.header(),
                          "--column",
                          true)));
    }
    return kept;
  }

  /** All but the equipment and the demand. */
  private Scenario firstDraft(String name, Coverage coverage) {
    BeamLayout layout = coverage.layout();
    List<String> twtaOfBeam = TwtaAssignment.of(layout, options.beamsPerTwta, random);
    List<String> twtas = twtaOfBeam.stream().distinct().toList();
    List<Beam> beams = layout.beams(beam -> twtas.indexOf(twtaOfBeam.get(beam)));
    return new Scenario(
        name,
        twtas,
        beams,
        coverage.terminals(random),
        List.of(new Slot("draft", Collections.nCopies(beams.size(), 1.0))),
        band(Arrays.stream(layout.subBands()).max().orElseThrow() + 1, layout.pattern()),
        new Link(
            options.view().satelliteLongitudeDeg(),
            frequencyGHz(coverage),
            LinkSizing.USUAL_G_OVER_T_DB_K,
            LinkSizing.LOSS_DB,
            Link.USUAL_ISOLATION_DB),
        LinkSizing.CONVENTIONAL,
        Limits.NONE,
        new FloorRules(
            true,
            0,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            options.availabilityPercent == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(options.availabilityPercent),
            false));
  }

  private double frequencyGHz(Coverage coverage) {
    double listed = coverage.beamList().map(list -> list.frequencyGHz().orElse(0)).orElse(0.0);
    // Frequencies below 3 GHz in such a list are those behind a converter, or offsets in the band.
    double usual =
        listed >= 3 && listed <= 100 ? LinkSizing.digits(listed, 5) : USUAL_FREQUENCY_GHZ;
    return Objects.requireNonNullElse(options.frequencyGHz, usual);
  }

  private Band band(int subBands, ReusePattern pattern) {
    int colours = subBands * pattern.polarisations().size();
    int chunks =
        Objects.requireNonNullElse(
            options.chunks, Math.min(SizeLimits.CHUNKS, CHUNKS_PER_COLOUR * colours));
    if (chunks < subBands) {
      throw new InputException(
          "--chunks",
          Wording.format(
              "the %d %s need a chunk each, but the band has %d",
              subBands, colours == subBands ? "colours" : "sub-bands", chunks));
    }
    return new Band(chunks, LinkSizing.digits(options.bandMHz / chunks, 7), ROLL_OFF);
  }

  private Scenario withStrongestBeams(Scenario draft, Coverage coverage) {
    if (IntStream.range(0, draft.terminals().size()).noneMatch(coverage::needsBeam)) {
      return draft;
    }
    // The grid of the nearest beam may miss a terminal that another beam covers.
    return draft.with(
        models.supposing(
            PluginKind.ANTENNA,
            "uncovered",
            "no-service",
            () ->
                equipment.withGains(
                    draft,
                    gains -> TerminalAssignment.strongest(draft, gains, coverage::needsBeam))),
        draft.slots());
  }

  private Scenario withStandIns(Scenario draft, boolean beamsHaveDemand) {
    Scenario served = TerminalAssignment.withStandIns(draft);
    List<Terminal> terminals = served.terminals();
    int added = terminals.size() - draft.terminals().size();
    if (added > 0) {
      warnings.add(
          Wording.format(
              "beams that serve none of the listed terminals (%d) get one at their centre, such as '%s'%s",
              added,
              terminals.get(terminals.size() - 1).id(),
              beamsHaveDemand ? "" : ", and no demand"));
    }
    return served;
  }

  private void warnOfDeadLinks(Result conventional) {
    long dead = EquipmentSizing.deadLinks(conventional);
    if (dead > 0) {
      warnings.add(
          dead
              + " of "
              + EquipmentSizing.links(conventional)
              + " links (a terminal on a chunk) carry nothing in the conventional plan; explain shows why."
              + " Where beams overlap, more --colours help");
    }
  }

  private void warnOfOddLoad(double load) {
    if (load < UNDERLOAD || load >= OVERLOAD) {
      warnings.add(
          "the listed demand is "
              + BigDecimal.valueOf(LinkSizing.digits(load, 2)).stripTrailingZeros().toPlainString()
              + " times the conventional capacity, and is kept as it is"
              + (load < UNDERLOAD ? "" : ". No plan can carry most of it")
              + ". Check that it is in Mbit/s; --load 1 scales it to the capacity, and --band-mhz changes the capacity");
    }
  }
}
