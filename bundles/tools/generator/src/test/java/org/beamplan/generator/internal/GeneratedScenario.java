package org.beamplan.generator.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.beamplan.antenna.internal.ApertureAntenna;
import org.beamplan.antenna.internal.GainTableAntenna;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.FloorRules;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Sight;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.modcod.internal.DvbS2ModCods;
import org.beamplan.objectives.internal.SgmObjective;
import org.beamplan.payload.internal.PaperPayload;
import org.beamplan.propagation.internal.ClearSky;
import org.beamplan.run.Result;
import org.beamplan.traffic.internal.HotSpotTraffic;
import org.beamplan.traffic.internal.UniformTraffic;
import org.beamplan.twta.internal.SalehAmplifier;

/** A generated scenario, and what must hold for every one. */
record GeneratedScenario(NewScenario outcome, Path directory) {
  static final PluginCatalog CATALOG =
      PluginCatalog.of(
          List.of(
              new ApertureAntenna(),
              new GainTableAntenna(),
              new SalehAmplifier(),
              new DvbS2ModCods(),
              new ClearSky(),
              new PaperPayload.Full(),
              new SgmObjective(),
              new UniformTraffic(),
              new HotSpotTraffic()));

  static GeneratedScenario in(Path directory, String options) {
    ScenarioGeneration generation =
        new ScenarioGeneration(OptionText.parse(options.split(" ")), CATALOG, directory);
    return new GeneratedScenario(generation.generate("test", step -> {}), directory);
  }

  static void assertRefused(Path directory, String options, String words) {
    String message = assertThrows(InputException.class, () -> in(directory, options)).getMessage();
    assertTrue(message.contains(words), message);
  }

  Scenario scenario() {
    return outcome.input().scenario();
  }

  ScenarioDetails details() {
    return outcome.input().details();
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
        ScenarioFiles.read(
            "saved", directory, directory, List.of(), new Caller(List.of(), "--", "--set "));
    assertEquals(scenario(), read.scenario());
    assertEquals(details().beams(), read.details().beams());
    assertEquals(details().terminalGOverTDbK(), read.details().terminalGOverTDbK());
    assertEquals(details().demandByTerminal(), read.details().demandByTerminal());
    assertEquals(FloorRules.DEFAULT, read.details().floors());
    Result result = new Simulator(read, CATALOG).evaluate(new PlanningCase(null, null, null, null));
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
