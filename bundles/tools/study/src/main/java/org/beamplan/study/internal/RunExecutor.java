package org.beamplan.study.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.beamplan.api.InputException;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.report.study.GroupKey;
import org.beamplan.run.Failure;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.jspecify.annotations.Nullable;

/**
 * Carries out single runs, for any number of threads. The runs at one point of the sweep share a
 * simulation.
 */
final class RunExecutor {
  /** Runs come in order, so the threads rarely work on more than two points at once. */
  private static final int POINTS_KEPT = 2;

  /** The settings that tell one simulation from another. */
  private record Point(Map<String, String> sweep, @Nullable Double betaMbps) {}

  private final Manifest manifest;
  private final StudyScenario source;

  private final StudyGrid grid;
  private final Map<String, String> hashes = new HashMap<>();
  private final List<InstalledPlugin> inUse;
  private final Map<Point, Simulator> points = new LinkedHashMap<>();

  RunExecutor(Manifest manifest, StudyScenario source) {
    this.manifest = manifest;
    this.source = source;

    grid = new StudyGrid(manifest.study(), "the study");
    manifest.provenance().inputs().forEach(input -> hashes.put(input.file(), input.sha256()));
    inUse =
        manifest.provenance().plugins().stream()
            .flatMap(
                use ->
                    PluginKind.named(use.kind()).stream()
                        .map(kind -> source.catalog().get(kind, use.id(), "the study")))
            .toList();
  }

  /**
   * The text of the run's file, whether it gave a result or failed.
   *
   * @throws CancellationException if the run was cut short; nothing is saved for it
   * @throws InputException if a file is no longer what the manifest says
   */
  String run(int run, BooleanSupplier cancelled) {
    GroupKey combination = grid.combination(run / grid.seeds());
    Simulator simulation =
        simulation(new Point(combination.sweep(), manifest.fixedBetaMbps(combination.slot())));
    AtomicBoolean cutShort = new AtomicBoolean();
    RunOutcome outcome =
        simulation.attempt(
            combination
                .request(manifest.study().budget(), grid.seed(run))
                .cancelWhen(
                    () -> {
                      cutShort.compareAndSet(false, cancelled.getAsBoolean());
                      return cutShort.get();
                    }));
    Result result = outcome instanceof Result found ? found : null;
    String cause = outcome instanceof Failure failure ? failure.cause() : null;
    if (cutShort.get() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was cancelled");
    }
    for (InstalledPlugin plugin : inUse) {
      if (!plugin.present().getAsBoolean()) {
        throw new IllegalStateException(plugin + " went away");
      }
    }
    checkUnchanged(simulation.input());
    return new SavedRun(
            manifest.id(),
            run,
            combination,
            grid.seed(run),
            result == null ? null : SavedRun.Outcome.of(result),
            cause)
        .text(result == null ? null : result.plan());
  }

  private synchronized Simulator simulation(Point point) {
    Simulator simulation = points.get(point);
    if (simulation == null) {
      if (points.size() == POINTS_KEPT) {
        points.remove(points.keySet().iterator().next());
      }
      simulation =
          source.open(
              source.reader().apply(manifest.study().sets(point.sweep())), point.betaMbps());
      checkUnchanged(simulation.input());
      points.put(point, simulation);
    }
    return simulation;
  }

  private void checkUnchanged(ScenarioInput input) {
    source
        .hashes(input)
        .forEach(
            (file, hash) -> {
              if (!hashes.getOrDefault(file, hash).equals(hash)) {
                throw new InputException(file, "changed while the study ran; restore it to resume");
              }
            });
  }
}
