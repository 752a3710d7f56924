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
   * Diameters to try, in wavelengths over a beam's radius. They put its edge from about 2 to 14 dB
   * below its peak. A larger one interferes less, but leaves the edge weaker.
   */
  private static final double[] WAVELENGTHS_PER_RADIUS = {0.45, 0.54, 0.65, 0.78, 0.92, 1.1};

  /** Beams whose radii are within this ratio share one diameter. */
  private static final double EVEN_RATIO = 1.2;

  private static final int SAMPLED_TERMINALS = 10_000;

  /** The weight of dead links in a trial: one in a hundred counts as 18% less capacity. */
  private static final int DEAD_LINK_EXPONENT = 20;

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
    List<Double> radii = layout.radii();
    ScenarioDraft sized = draft;
    if (!radii.isEmpty()
        && draft.diametersM().isEmpty()
        && models.isOpen(PluginKind.ANTENNA, DIAMETER)) {
      double wavelengths = bestWavelengths(sample(draft), layout);
      sized = withDiameters(draft, radii, wavelengths);
      diameterM = diameterM(draft, Collections.min(radii), wavelengths);
    }
    if (diameterM > LinkSizing.LARGEST_FLOWN_M && models.isOpen(PluginKind.ANTENNA, DIAMETER)) {
      warnings.add(
          "beams this close need a reflector of "
              + diameterM
              + " m; fewer beams need a smaller one");
    }
    return sized;
  }

  private double bestWavelengths(ScenarioDraft sample, BeamLayout layout) {
    double best = WAVELENGTHS_PER_RADIUS[0];
    double bestScore = -1;
    for (double wavelengths : WAVELENGTHS_PER_RADIUS) {
      Result trial =
          conventional(withClosedLink(withDiameters(sample, layout.radii(), wavelengths), layout));
      double score =
          trial.conventionalKpi("offeredMbps")
              * StrictMath.pow(1 - (double) deadLinks(trial) / links(trial), DEAD_LINK_EXPONENT);
      if (score > bestScore) {
        best = wavelengths;
        bestScore = score;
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
  private ScenarioDraft withDiameters(ScenarioDraft draft, List<Double> radii, double wavelengths) {
    double narrowest = Collections.min(radii);
    models.propose(PluginKind.ANTENNA, DIAMETER, diameterM(draft, narrowest, wavelengths));
    Map<Integer, Double> byBeam = new HashMap<>();
    if (Collections.max(radii) > EVEN_RATIO * narrowest
        && models.plugin(PluginKind.ANTENNA).id().equals("aperture")) {
      radii.forEach(radius -> byBeam.put(byBeam.size(), diameterM(draft, radius, wavelengths)));
    }
    return draft.withDiameters(byBeam);
  }

  private static double diameterM(ScenarioDraft draft, double radius, double wavelengths) {
    return LinkSizing.digits(wavelengths * draft.scenario().link().wavelengthM() / radius, 3);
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
