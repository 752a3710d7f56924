package org.beamplan.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.beamplan.antenna.internal.ApertureAntenna;
import org.beamplan.antenna.internal.GainTableAntenna;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Budget;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.SearchMonitor;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.files.Outputs;
import org.beamplan.files.ResultFiles;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.modcod.internal.DvbS2ModCods;
import org.beamplan.objectives.internal.SgmObjective;
import org.beamplan.optimizer.papersa.internal.PaperAnnealer;
import org.beamplan.payload.internal.BandwidthPayload;
import org.beamplan.payload.internal.ConventionalPayload;
import org.beamplan.payload.internal.FullPayload;
import org.beamplan.propagation.internal.ClearSky;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Comparison;
import org.beamplan.run.Result;
import org.beamplan.shell.Invocation;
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
              new ConventionalPayload(),
              new BandwidthPayload(),
              new FullPayload(),
              new SgmObjective(),
              new PaperAnnealer()));

  private Runs() {}

  /** The conventional, bandwidth and full payloads in every slot. */
  static Comparison compare(String scenario) {
    List<String> command = List.of("compare", scenario, "--out", "my $results");
    Simulator simulation =
        Simulator.open(
            ScenarioFiles.read(scenario, HOME, HOME, List.of(), Invocation.caller(command)),
            CATALOG);
    List<Result> results = new ArrayList<>();
    for (Slot slot : simulation.scenario().slots()) {
      for (String payload : List.of("conventional", "bandwidth", "full")) {
        PlanningCase target = new PlanningCase(slot.name(), payload, "sgm", null);
        SearchRun run = new SearchRun(target, "paper-sa", new Budget.Moves(3000), SEED, 1, false);
        results.add(simulation.optimize(run, SearchMonitor.NONE));
      }
    }
    return new Comparison(List.copyOf(results));
  }

  /** The same for a copy of the scenario tiny, whose files' text is edited. */
  static Comparison compareTiny(Path copy, UnaryOperator<String> edit) throws IOException {
    try (Stream<Path> files = Files.list(HOME.resolve("scenarios/tiny"))) {
      for (Path file : files.toList()) {
        Files.writeString(copy.resolve(file.getFileName()), edit.apply(Files.readString(file)));
      }
    }
    return compare(copy.resolve("scenario.json").toString());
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
    Outputs.protecting(List.of()).writeAll(folder, ResultFiles.texts(comparison));
    return folder;
  }
}
