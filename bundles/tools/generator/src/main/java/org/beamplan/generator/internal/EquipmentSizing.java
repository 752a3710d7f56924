package org.beamplan.generator.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.layout.BeamLayout;
import org.beamplan.run.ModCodUse;
import org.beamplan.run.Result;
import org.beamplan.shell.Invocation;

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

  EquipmentSizing(ModelChoices models, PluginCatalog catalog, UserFiles files) {
    this.models = models;
    this.catalog = catalog;
    this.files = files;
  }

  /**
   * Sizes the reflector for the spacing of the beams, or for each one's radius if that is known.
   */
  ScenarioDraft withAntenna(ScenarioDraft draft, BeamLayout layout, List<String> warnings) {
    double diameterM = LinkSizing.diameterM(draft.scenario().link(), layout.spacing());
    models.propose(PluginKind.ANTENNA, DIAMETER, diameterM);
    models.propose(PluginKind.ANTENNA, "edgeTaperDb", 10);
    models.propose(PluginKind.ANTENNA, "efficiency", 0.6);

    ScenarioDraft sized = draft;
    if (!layout.radii().isEmpty()
        && draft.diametersM().isEmpty()
        && models.isOpen(PluginKind.ANTENNA, DIAMETER)) {
      List<Double> diametersM = bestDiametersM(sample(draft), layout);
      sized = withDiameters(draft, diametersM);
      diameterM = Collections.max(diametersM);
    }
    if (diameterM > LinkSizing.LARGEST_FLOWN_M && models.isOpen(PluginKind.ANTENNA, DIAMETER)) {
      warnings.add(
          "beams this close need a reflector of "
              + diameterM
              + " m; fewer beams need a smaller one");
    }
    return sized;
  }

  /** By beam, the diameters among those tried with which the fewest links are dead. */
  private List<Double> bestDiametersM(ScenarioDraft sample, BeamLayout layout) {
    double wavelengthM = sample.scenario().link().wavelengthM();
    List<Double> best = List.of();
    long fewest = Long.MAX_VALUE;
    for (int i = 0; i < WAVELENGTHS_PER_RADIUS.length && fewest > 0; i++) {
      double wavelengths = WAVELENGTHS_PER_RADIUS[i];
      List<Double> diametersM =
          layout.radii().stream()
              .map(radius -> LinkSizing.digits(wavelengths * wavelengthM / radius, 3))
              .toList();
      long dead =
          deadLinks(conventional(withClosedLink(withDiameters(sample, diametersM), layout)));
      if (dead < fewest) {
        best = diametersM;
        fewest = dead;
      }
    }
    return best;
  }

  /** An even selection from the terminals of each beam. */
  private static ScenarioDraft sample(ScenarioDraft draft) {
    Scenario scenario = draft.scenario();
    int beams = scenario.beams().size();
    int[] members = new int[beams];
    scenario.terminals().forEach(terminal -> members[terminal.beam()]++);
    int wanted = Math.max(1, SAMPLED_TERMINALS / beams);
    int[] passed = new int[beams];
    List<Terminal> chosen = new ArrayList<>();
    Map<Integer, Double> gOverTDbK = new HashMap<>();
    for (int index = 0; index < scenario.terminals().size(); index++) {
      Terminal terminal = scenario.terminals().get(index);
      if (passed[terminal.beam()]++ % Math.max(1, members[terminal.beam()] / wanted) == 0) {
        Double own = draft.details().terminalGOverTDbK().get(index);
        if (own != null) {
          gOverTDbK.put(chosen.size(), own);
        }
        chosen.add(terminal);
      }
    }
    ScenarioDraft sample = draft.withTerminals(chosen, gOverTDbK);
    return sample.withTerminals(TerminalAssignment.withStandIns(sample.scenario()));
  }

  /** The narrowest beam uses the whole reflector. Only {@code aperture} can vary it by beam. */
  private ScenarioDraft withDiameters(ScenarioDraft draft, List<Double> diametersM) {
    double largestM = Collections.max(diametersM);
    models.propose(PluginKind.ANTENNA, DIAMETER, largestM);
    Map<Integer, Double> byBeam = new HashMap<>();
    if (largestM > EVEN_RATIO * Collections.min(diametersM)
        && models.plugin(PluginKind.ANTENNA).id().equals("aperture")) {
      diametersM.forEach(diameterM -> byBeam.put(byBeam.size(), diameterM));
    }
    return draft.withDiameters(byBeam);
  }

  /** Uses the antenna's gains over the draft. */
  <T> T withGains(ScenarioDraft draft, Function<Antenna.Gains, T> use) {
    return models.ask(
        PluginKind.ANTENNA,
        Antenna.class,
        new DraftInputs(files, draft.diametersM()),
        (antenna, settings) -> use.apply(antenna.gains(draft.scenario(), settings)));
  }

  /** Sizes the tubes, and then the terminals for what the tubes lack. */
  ScenarioDraft withClosedLink(ScenarioDraft draft, BeamLayout layout) {
    LinkSizing sizing =
        withGains(draft, gains -> new LinkSizing(draft, gains, !layout.radii().isEmpty()));
    models.propose(PluginKind.AMPLIFIER, "saturationW", sizing.saturationW());
    models.propose(PluginKind.MODCOD, "marginDb", 1);
    double saturationW =
        models.ask(PluginKind.AMPLIFIER, Amplifier.class, files, Amplifier::tube).saturationW();
    Link link = draft.scenario().link();
    return draft.withLink(
        new Link(
            link.satelliteLongitudeDeg(),
            link.frequencyGHz(),
            sizing.gOverTDbK(saturationW),
            link.lossDb()));
  }

  /** The conventional plan in the draft's busiest slot. */
  Result conventional(ScenarioDraft draft) {
    return Simulator.open(input(draft), catalog).evaluate(new PlanningCase(null, null, null, null));
  }

  ScenarioInput input(ScenarioDraft draft) {
    return new ScenarioInput(
        draft.scenario(),
        draft.details(),
        "init",
        models.settings(),
        new DraftInputs(files, draft.diametersM()),
        Invocation.caller(List.of()));
  }

  /** A link is a terminal on a chunk of its beam. */
  static long links(Result result) {
    return result.modcods().stream().mapToLong(ModCodUse::links).sum();
  }

  static long deadLinks(Result result) {
    return result.modcods().get(0).links();
  }
}
