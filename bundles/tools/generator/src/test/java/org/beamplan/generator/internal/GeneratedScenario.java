package org.beamplan.generator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.beamplan.antenna.internal.ApertureAntenna;
import org.beamplan.antenna.internal.GainTableAntenna;
import org.beamplan.antenna.internal.GraspAntenna;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.FloorRules;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Sight;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.modcod.internal.DvbS2ModCods;
import org.beamplan.objectives.internal.CarriedObjective;
import org.beamplan.objectives.internal.SgmObjective;
import org.beamplan.payload.internal.PaperPayload;
import org.beamplan.propagation.internal.ClearSky;
import org.beamplan.propagation.internal.ClearWeather;
import org.beamplan.propagation.internal.RainWeather;
import org.beamplan.propagation.internal.TraceWeather;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.traffic.internal.HotSpotTraffic;
import org.beamplan.traffic.internal.UniformTraffic;
import org.beamplan.twta.internal.SalehAmplifier;
import picocli.CommandLine;

/** A generated scenario, and what must hold for every one. */
record GeneratedScenario(NewScenario outcome, Path directory) {
  static final PluginCatalog CATALOG =
      PluginCatalog.of(
          List.of(
              new ApertureAntenna(),
              new GainTableAntenna(),
              new GraspAntenna(),
              new SalehAmplifier(),
              new DvbS2ModCods(),
              new ClearSky(),
              new ClearWeather(),
              new RainWeather(),
              new TraceWeather(),
              new PaperPayload.Full(),
              new SgmObjective(),
              new CarriedObjective(),
              new UniformTraffic(),
              new HotSpotTraffic()));

  static GeneratedScenario in(Path directory, String options) {
    ScenarioGeneration generation = new ScenarioGeneration(parse(options), CATALOG, directory);
    return new GeneratedScenario(generation.generate("test", step -> {}), directory);
  }

  private static InitOptions parse(String words) {
    InitOptions options = new InitOptions();
    try {
      new CommandLine(options)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(words.split(" "));
    } catch (CommandLine.ParameterException e) {
      throw new InputException("init", e.getMessage());
    }
    return options;
  }

  static void assertRefused(Path directory, String options, String words) {
    String message = assertThrows(InputException.class, () -> in(directory, options)).getMessage();
    assertTrue(message.contains(words), message);
  }

  Scenario scenario() {
    return outcome.input().scenario();
  }

  /** The terminals' own G/T, by their indexes. */
  Map<Integer, Double> gOverT() {
    Map<Integer, Double> own = new HashMap<>();
    IntStream.range(0, scenario().terminals().size())
        .forEach(
            index ->
                scenario()
                    .terminals()
                    .get(index)
                    .gOverTDbK()
                    .ifPresent(value -> own.put(index, value)));
    return own;
  }

  /** The slots with the beams' sums alone. */
  List<Slot> sums() {
    return scenario().slots().stream()
        .map(slot -> new Slot(slot.name(), slot.requestedMbps()))
        .toList();
  }

  void assertWarned(String words) {
    assertTrue(
        outcome.warnings().stream().anyMatch(warning -> warning.contains(words)),
        outcome.warnings().toString());
  }

  /** Saves it, reads it back through all the checks of a scenario, and evaluates that. */
  Result savedAndEvaluated() {
    Path folder = directory.resolve("saved");
    outcome.write(folder);
    ScenarioInput read =
        ScenarioFiles.open(
                "saved", directory, directory, List.of(), Caller.ofCommandLine(List.of()), CATALOG)
            .input();
    assertEquals(scenario(), read.scenario());
    OptionalDouble unstated = OptionalDouble.empty();
    assertEquals(
        new FloorRules(true, 0, unstated, unstated, unstated, false), read.scenario().floors());
    Result result = new Simulator(read, CATALOG).evaluate(Request.defaults());
    assertEquals(outcome.conventionalMbps(), result.kpi("offeredMbps"), 1e-3);
    return result;
  }

  /** Every link closes, and the busiest slot asks for what the conventional plan offers. */
  Scenario sound() {
    Result result = savedAndEvaluated();
    assertEquals(0, result.modcods().get(0).links(), "links that carry nothing");
    assertEquals(1, result.kpi("requestedMbps") / result.kpi("offeredMbps"), 1e-4);
    return scenario();
  }

  void assertEachTerminalIsInItsNearestBeam() {
    Scenario scenario = scenario();
    for (Terminal terminal : scenario.terminals()) {
      Sight sight = scenario.link().sight(terminal.position());
      double[] sines =
          scenario.beams().stream()
              .mapToDouble(beam -> sight.sineTo(scenario.link().sight(beam.centre())))
              .toArray();
      assertTrue(
          sines[terminal.beam()] <= 1.02 * Arrays.stream(sines).min().orElseThrow(),
          terminal.toString());
    }
  }
}
