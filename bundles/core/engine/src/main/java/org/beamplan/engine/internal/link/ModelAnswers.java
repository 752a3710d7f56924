package org.beamplan.engine.internal.link;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Amplifier;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.model.Fade;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.ModCodSet;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.model.Propagation;
import org.beamplan.api.model.SingleCarrierModel;
import org.beamplan.api.model.Sky;
import org.beamplan.api.model.Tube;
import org.beamplan.api.model.Weather;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.FailureIds;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.Problems;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.internal.PluginChoices;
import org.beamplan.run.Assumptions;

/**
 * What the physical models say of a scenario. They are asked once, whatever the moment and the
 * wiring.
 *
 * @param wiring the scenario's own
 * @param fades by terminal, as the propagation model gives them
 * @param asked the five plug-ins, with their settings
 */
public record ModelAnswers(
    Scenario scenario,
    LinkModel links,
    List<Fade> fades,
    Outlook outlook,
    BeamWiring wiring,
    Tube tube,
    SingleCarrierModel singleCarrier,
    ModCodLadder ladder,
    List<PluginSettings> asked) {
  private record Answer<T>(PluginSettings from, T value) {
    void require(boolean sound, Supplier<String> fault) {
      if (!sound) {
        throw new PluginFault(from.plugin(), fault.get());
      }
    }
  }

  /** Asks each model once, and reports the problems of all together. */
  public static ModelAnswers ask(ScenarioInput input, PluginChoices choices) {
    Scenario scenario = input.scenario();
    Problems problems = new Problems();
    choices.checkRainCountsOnce();
    var gains =
        problems.result(
            () -> ask(choices, PluginKind.ANTENNA, (p, set) -> ((Antenna) p).gains(scenario, set)));
    var tube =
        problems.result(
            () -> ask(choices, PluginKind.AMPLIFIER, (p, set) -> ((Amplifier) p).tube(set)));
    var modCods =
        problems.result(
            () ->
                ask(
                    choices,
                    PluginKind.MODCOD,
                    (p, set) -> List.copyOf(((ModCodSet) p).modCods(set))));
    var fades =
        problems.result(
            () ->
                ask(
                    choices,
                    PluginKind.PROPAGATION,
                    (p, set) -> List.copyOf(((Propagation) p).fades(scenario, set))));
    var sky =
        problems.result(
            () -> ask(choices, PluginKind.WEATHER, (p, set) -> ((Weather) p).sky(scenario, set)));
    if (!problems.isEmpty()) {
      // A misspelt option is the likely cause of a missing one.
      choices.checkAllReach(choices.catalog().plugins(), problems);
    }
    problems.throwIfAny();
    return of(
        input,
        gains.orElseThrow(),
        tube.orElseThrow(),
        modCods.orElseThrow(),
        fades.orElseThrow(),
        sky.orElseThrow());
  }

  /** The moment of one of the scenario's slots. */
  public Snapshot snapshot(Slot slot) {
    return new Snapshot(slot, scenario.terminals(), fades, FailureIds.beams(scenario));
  }

  /**
   * The same answers for the same hardware and places, under another wiring, demand or failures.
   */
  public ModelAnswers with(Scenario other) {
    return new ModelAnswers(
        other, links, fades, outlook, new BeamWiring(other), tube, singleCarrier, ladder, asked);
  }

  private static <T> Answer<T> ask(
      PluginChoices choices, PluginKind kind, BiFunction<Plugin, Settings, T> question) {
    PluginSettings settings = choices.settings(choices.plugin(kind, List.of()));
    return new Answer<>(
        settings, settings.ask(() -> question.apply(settings.plugin().plugin(), settings)));
  }

  private static ModelAnswers of(
      ScenarioInput input,
      Answer<Antenna.Gains> gains,
      Answer<Tube> tube,
      Answer<List<ModCod>> modCods,
      Answer<List<Fade>> fades,
      Answer<Sky> sky) {
    double saturationW = tube.value().saturationW();
    tube.require(
        saturationW > 0 && Double.isFinite(saturationW),
        () -> "gave the saturation power " + saturationW + " W");
    checkPoints(tube.value().multicarrier(), tube.from().plugin());
    if (!tube.value().singleCarrier().isEmpty()) {
      checkPoints(tube.value().singleCarrier(), tube.from().plugin());
    }
    modCods.require(!modCods.value().isEmpty(), () -> "gave no ModCod");
    for (ModCod each : modCods.value()) {
      modCods.require(
          each.efficiency() > 0 && Double.isFinite(each.efficiency() + each.thresholdDb()),
          () -> "gave " + each + "; its figures must be finite and its efficiency above 0");
    }
    int terminals = input.scenario().terminals().size();
    fades.require(
        fades.value().size() == terminals,
        () -> "gave " + fades.value().size() + " fades for " + terminals + " terminals");
    for (Fade each : fades.value()) {
      fades.require(
          Double.isFinite(each.attenuationDb() + each.noiseRiseDb()),
          () -> "gave " + each + "; its figures must be finite");
    }
    return new ModelAnswers(
        input.scenario(),
        new LinkModel(input.scenario(), gains.value(), gains.from().plugin()),
        fades.value(),
        new Outlook(input.scenario(), sky.value(), sky.from()),
        new BeamWiring(input.scenario()),
        tube.value(),
        askSingleCarrier(tube.from()),
        new ModCodLadder(modCods.value()),
        List.of(gains.from(), tube.from(), modCods.from(), fades.from(), sky.from()));
  }

  /** The amplifier's model, wrapped so that its faults are not blamed on the payload that asks. */
  private static SingleCarrierModel askSingleCarrier(PluginSettings from) {
    SingleCarrierModel model =
        from.ask(() -> ((Amplifier) from.plugin().plugin()).singleCarrier(from));
    return waveform -> {
      List<OperatingPoint> points = from.ask(() -> List.copyOf(model.points(waveform)));
      if (!points.isEmpty()) {
        checkPoints(points, from.plugin());
      }
      return points;
    };
  }

  /** Blames the plug-in unless it gave points with finite figures and distinct drives. */
  static void checkPoints(List<OperatingPoint> points, InstalledPlugin from) {
    if (points.isEmpty()) {
      throw new PluginFault(from, "gave no operating point");
    }
    Set<Long> drives = new HashSet<>();
    for (OperatingPoint point : points) {
      if (!Double.isFinite(point.driveDb() + point.oboDb() + point.dcW())
          || point.dcW() < 0
          || !(point.cimDb() > Double.NEGATIVE_INFINITY)) {
        throw new PluginFault(
            from, "gave " + point + "; its figures must be finite and its DC power 0 or more");
      }
      if (!drives.add(key(point.driveDb(), point.profile()))) {
        throw new PluginFault(from, "gave two points with the drive and profile of " + point);
      }
    }
  }

  /** A key that is equal for two points if a saved plan cannot tell them apart. */
  public static long key(double driveDb, int profile) {
    return (long) Float.floatToIntBits((float) driveDb + 0f) << 32 | (profile & 0xffffffffL);
  }

  /** What results take for granted. */
  public Assumptions assumptions() {
    return new Assumptions(
        scenario.floors().safeguards(),
        outlook.from().plugin().id(),
        FailureIds.words(scenario.failed()),
        scenario.demandScale());
  }
}
