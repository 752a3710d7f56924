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
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.beamplan.twta.internal.SalehAmplifier;
import org.beamplan.twta.internal.TableAmplifier;

/** Real results of short searches. */
final class Runs {
  /** More digits than a JavaScript number holds. */
  static final long SEED = 9_007_199_254_740_993L;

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

  private static Simulator open(String scenario, String... sets) {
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
