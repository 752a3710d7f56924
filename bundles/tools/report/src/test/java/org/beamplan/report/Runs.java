package org.beamplan.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.beamplan.antenna.internal.ApertureAntenna;
import org.beamplan.antenna.internal.GainTableAntenna;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.Simulator;
import org.beamplan.files.FlightFiles;
import org.beamplan.files.Outputs;
import org.beamplan.files.ResultFiles;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.modcod.internal.DvbS2ModCods;
import org.beamplan.objectives.internal.SgmObjective;
import org.beamplan.optimizer.papersa.internal.PaperAnnealer;
import org.beamplan.payload.internal.DigitalPayload;
import org.beamplan.payload.internal.PaperPayload;
import org.beamplan.propagation.internal.ClearSky;
import org.beamplan.propagation.internal.ClearWeather;
import org.beamplan.propagation.internal.RainWeather;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Comparison;
import org.beamplan.run.Flight;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.TerminalResult;
import org.beamplan.twta.internal.SalehAmplifier;
import org.beamplan.twta.internal.TableAmplifier;

/** Real results of short searches. */
final class Runs {
  /** More digits than a JavaScript number holds. */
  static final long SEED = 9_007_199_254_740_993L;

  /** The settings that give a scenario rain. */
  static final String[] RAIN = {
    "weather.type=rain", "weather.rainRateMmH=40", "weather.rainHeightKm=3"
  };

  private static final Path HOME = Path.of(System.getProperty("beamplan.root"), "runtime");
  private static final PluginCatalog CATALOG =
      PluginCatalog.of(
          List.of(
              new ApertureAntenna(),
              new GainTableAntenna(),
              new SalehAmplifier(),
              new TableAmplifier(),
              new DvbS2ModCods(),
              new ClearSky(),
              new ClearWeather(),
              new RainWeather(),
              new PaperPayload.Conventional(),
              new PaperPayload.Bandwidth(),
              new PaperPayload.Full(),
              new DigitalPayload(),
              new SgmObjective(),
              new PaperAnnealer()));

  private Runs() {}

  /** The conventional, bandwidth and full payloads in every slot. */
  static Comparison compare(String scenario) {
    return compare(scenario, List.of("conventional", "bandwidth", "full"));
  }

  static Simulator open(String scenario, String... sets) {
    List<String> command = List.of("compare", scenario, "--out", "my $results");
    return new Simulator(
        ScenarioFiles.open(
                scenario, HOME, HOME, List.of(sets), Caller.ofCommandLine(command), CATALOG)
            .input(),
        CATALOG);
  }

  /** One plan in every slot, with these settings. */
  static List<Result> evaluate(String scenario, SavedPlan plan, String... sets) {
    Simulator simulation = open(scenario, sets);

    return simulation.input().scenario().slots().stream()
        .map(
            slot ->
                simulation.evaluate(
                    Request.defaults()
                        .slot(slot.name())
                        .payload(plan.payload())
                        .objective("sgm")
                        .plan(plan)))
        .toList();
  }

  static Comparison compare(String scenario, List<String> payloads) {
    Simulator simulation = open(scenario);
    List<Result> results = new ArrayList<>();
    for (Slot slot : simulation.input().scenario().slots()) {
      for (String payload : payloads) {
        Request target = Request.defaults().slot(slot.name()).payload(payload).objective("sgm");
        Request run = target.optimizer("paper-sa").moves(3000).seed(SEED).threads(1);
        results.add(simulation.optimize(run));
      }
    }
    return new Comparison(List.copyOf(results));
  }

  static Comparison compareTiny(Path copy, UnaryOperator<String> edit) throws IOException {
    return compare(copyTiny(copy, edit));
  }

  /** Copies the scenario tiny, edits the text of its files, and returns the scenario's path. */
  static String copyTiny(Path copy, UnaryOperator<String> edit) throws IOException {
    try (Stream<Path> files = Files.list(HOME.resolve("scenarios/tiny"))) {
      for (Path file : files.toList()) {
        Files.writeString(copy.resolve(file.getFileName()), edit.apply(Files.readString(file)));
      }
    }
    return copy.resolve("scenario.json").toString();
  }

  static Result find(Comparison comparison, String slot, String payload) {
    return comparison.results().stream()
        .filter(result -> result.slot().equals(slot) && result.payload().equals(payload))
        .findFirst()
        .orElseThrow();
  }

  static double[] ofBeams(Result result, ToDoubleFunction<BeamResult> value) {
    return result.beams().stream().mapToDouble(value).toArray();
  }

  /** A short search for each plan. */
  static Request request(String... payloads) {
    return Request.defaults()
        .payload(payloads)
        .objective("sgm")
        .optimizer("paper-sa")
        .moves(3000)
        .threads(1);
  }

  static Path save(Flight flight, Path folder) {
    Outputs.protecting(List.of()).replace(folder, FlightFiles.contents(flight));
    return folder;
  }

  /** Saves a design or sellable loads under this name. */
  static Path save(Object document, String name, Path folder) {
    Outputs.protecting(List.of())
        .write(folder.resolve(name), out -> ResultFiles.write(document, out));
    return folder;
  }

  /** The terminals of a result of this scenario. */
  static List<TerminalResult> terminals(Simulator scenario, Result result) {
    return scenario.terminals(
        Request.defaults()
            .slot(result.slot())
            .payload(result.payload())
            .objective("sgm")
            .plan(result.plan()));
  }

  /** Saves a comparison with its terminals, as the command compare does. */
  static Path save(Simulator scenario, Comparison comparison, Path folder) throws IOException {
    save(comparison, folder);
    Path terminals = Files.createDirectories(folder.resolve("terminals"));
    List<RunOutcome> runs = comparison.runs();
    for (int index = 0; index < runs.size(); index++) {
      if (runs.get(index) instanceof Result result) {
        String stem = ResultFiles.stem(result.slot(), index, runs.size());
        Files.writeString(
            terminals.resolve(stem + "_" + result.payload() + ".csv"),
            ResultFiles.terminals(terminals(scenario, result)).text());
      }
    }
    return folder;
  }

  static Path save(Comparison comparison, Path folder) {
    Outputs.protecting(List.of()).replace(folder, ResultFiles.contents(comparison));
    return folder;
  }

  static Map<String, Outputs.Content> contents(Map<String, String> texts) {
    Map<String, Outputs.Content> contents = new LinkedHashMap<>();
    texts.forEach((name, text) -> contents.put(name, out -> out.write(text)));
    return contents;
  }
}
