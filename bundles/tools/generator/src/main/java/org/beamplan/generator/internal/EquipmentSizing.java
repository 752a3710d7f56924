package org.beamplan.generator.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.layout.BeamLayout;
import org.beamplan.generator.internal.lists.ListedBeams;
import org.beamplan.run.ModCodUse;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.TerminalResult;

/** Chooses the antenna, the TWTAs and the terminals' G/T for a layout, by asking the models. */
final class EquipmentSizing {
  private static final String DIAMETER = "diameterM";

  /**
   * Diameters to try, in wavelengths over a beam's radius. The first puts its edge some 4 dB below
   * its peak, as is usual. A larger one interferes less, but leaves the edge weaker.
   */
  private static final double[] WAVELENGTHS_PER_RADIUS = {0.65, 0.78, 0.92};

  /** Beams whose diameters are within this ratio share one diameter. */
  private static final double EVEN_RATIO = 1.2;

  private static final int SAMPLED_TERMINALS = 10_000;

  private final ModelChoices models;
  private final PluginCatalog catalog;
  private final UserFiles files;

  /** By the index of a beam, for those that use their own part of the reflector. */
  private Map<Integer, Double> diametersM = Map.of();

  EquipmentSizing(ModelChoices models, PluginCatalog catalog, UserFiles files) {
    this.models = models;
    this.catalog = catalog;
    this.files = files;
  }

  /**
   * Sizes the reflector for the spacing of the beams, or for each one's radius if that is known.
   */
  void chooseAntenna(Scenario draft, BeamLayout layout, List<String> warnings) {
    double diameterM = LinkSizing.diameterM(draft.link(), layout.spacing());
    models.propose(PluginKind.ANTENNA, DIAMETER, diameterM);
    models.propose(PluginKind.ANTENNA, "edgeTaperDb", 10);
    models.propose(PluginKind.ANTENNA, "efficiency", 0.6);

    if (!layout.radii().isEmpty()
        && diametersM.isEmpty()
        && models.isOpen(PluginKind.ANTENNA, DIAMETER)) {
      List<Double> best = bestDiametersM(sample(draft), layout);
      proposeDiameters(best);
      diameterM = Collections.max(best);
    }
    if (diameterM > LinkSizing.LARGEST_FLOWN_M && models.isOpen(PluginKind.ANTENNA, DIAMETER)) {
      warnings.add(
          "beams this close need a reflector of "
              + diameterM
              + " m; fewer beams need a smaller one");
    }
  }

  /** By beam, the diameters among those tried with which the fewest links are dead. */
  private List<Double> bestDiametersM(Scenario sample, BeamLayout layout) {
    double wavelengthM = sample.link().wavelengthM();
    List<Double> best = List.of();
    long fewest = Long.MAX_VALUE;
    for (int i = 0; i < WAVELENGTHS_PER_RADIUS.length && fewest > 0; i++) {
      double wavelengths = WAVELENGTHS_PER_RADIUS[i];
      List<Double> tried =
          layout.radii().stream()
              .map(radius -> LinkSizing.digits(wavelengths * wavelengthM / radius, 3))
              .toList();
      proposeDiameters(tried);
      long dead = deadLinks(conventional(withClosedLink(sample, layout)));
      if (dead < fewest) {
        best = tried;
        fewest = dead;
      }
    }
    return best;
  }

  /** An even selection from the terminals of each beam. */
  private static Scenario sample(Scenario scenario) {
    int beams = scenario.beams().size();
    int[] members = new int[beams];
    scenario.terminals().forEach(terminal -> members[terminal.beam()]++);
    int wanted = Math.max(1, SAMPLED_TERMINALS / beams);
    int[] passed = new int[beams];
    List<Terminal> chosen = new ArrayList<>();
    for (Terminal terminal : scenario.terminals()) {
      if (passed[terminal.beam()]++ % Math.max(1, members[terminal.beam()] / wanted) == 0) {
        chosen.add(terminal);
      }
    }
    return TerminalAssignment.withStandIns(scenario.with(chosen, scenario.slots()));
  }

  /** The narrowest beam uses the whole reflector. Only {@code aperture} can vary it by beam. */
  private void proposeDiameters(List<Double> byBeamM) {
    double largestM = Collections.max(byBeamM);
    models.propose(PluginKind.ANTENNA, DIAMETER, largestM);
    Map<Integer, Double> own = new HashMap<>();
    if (largestM > EVEN_RATIO * Collections.min(byBeamM)
        && models.plugin(PluginKind.ANTENNA).id().equals("aperture")) {
      byBeamM.forEach(diameterM -> own.put(own.size(), diameterM));
    }
    useDiameters(own, byBeamM.size());
  }

  /** Lets the antenna read these diameters, as it will from the new list of so many beams. */
  void useDiameters(Map<Integer, Double> own, int beams) {
    diametersM = own;
    files.give("beams", beamColumns(beams), beams);
  }

  /** The further columns of the list of so many beams. */
  ExtraColumns beamColumns(int beams) {
    return diametersM.isEmpty()
        ? ExtraColumns.NONE
        : ExtraColumns.NONE.with(
            ListedBeams.DIAMETER.name(), beams, beam -> Objects.toString(diametersM.get(beam), ""));
  }

  /** Uses the antenna's gains over the draft. */
  <T> T withGains(Scenario draft, Function<Antenna.Gains, T> use) {
    return models.ask(
        PluginKind.ANTENNA,
        Antenna.class,
        files,
        (antenna, settings) -> use.apply(antenna.gains(draft, settings)));
  }

  /** Sizes the tubes, and then the terminals for what the tubes lack. */
  Scenario withClosedLink(Scenario draft, BeamLayout layout) {
    return sized(
        draft, withGains(draft, gains -> new LinkSizing(draft, gains, !layout.radii().isEmpty())));
  }

  /** The same for a link that is so much stronger than the draft's. */
  Scenario strengthened(Scenario draft, double extraDb) {
    return sized(draft, new LinkSizing(saturationW(), draft.link().terminalGOverTDbK() + extraDb));
  }

  private double saturationW() {
    return models.ask(PluginKind.AMPLIFIER, Amplifier.class, files, Amplifier::tube).saturationW();
  }

  private Scenario sized(Scenario draft, LinkSizing sizing) {
    models.propose(PluginKind.AMPLIFIER, "saturationW", sizing.saturationW());
    models.propose(PluginKind.MODCOD, "marginDb", 1);

    Link link = draft.link();
    return draft.with(
        new Link(
            link.satelliteLongitudeDeg(),
            link.frequencyGHz(),
            sizing.gOverTDbK(saturationW()),
            link.lossDb(),
            link.crossPolarIsolationDb()));
  }

  /** The conventional plan in the draft's busiest slot. */
  Result conventional(Scenario draft) {
    return new Simulator(input(draft), catalog).evaluateUnchecked(Request.defaults());
  }

  /** By terminal, its margin under that plan. Every terminal of the draft must ask. */
  double[] marginsDb(Scenario draft) {
    return new Simulator(input(draft), catalog)
        .terminals(Request.defaults()).stream().mapToDouble(TerminalResult::marginDb).toArray();
  }

  /** The draft under a clear sky. */
  ScenarioInput input(Scenario draft) {
    return new ScenarioInput(
        draft,
        "init",
        models.settings().stream().filter(setting -> setting.kind() != PluginKind.WEATHER).toList(),
        files,
        Caller.ofCommandLine(List.of()));
  }

  /** A link is a terminal on a chunk of its beam. */
  static long links(Result result) {
    return result.modcods().stream().mapToLong(ModCodUse::links).sum();
  }

  static long deadLinks(Result result) {
    return result.modcods().get(0).links();
  }
}
