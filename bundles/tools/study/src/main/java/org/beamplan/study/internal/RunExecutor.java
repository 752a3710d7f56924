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
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.run.Failure;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.runner.OpenSimulation;

/**
 * Carries out single runs, for any number of threads. Those of a sweep point share a simulation.
 */
final class RunExecutor {
  /** Runs come in order, so threads are at one point or at the border of two. */
  private static final int POINTS_KEPT = 2;

  private final Manifest manifest;
  private final StudyScenario source;

  private final StudyGrid grid;
  private final Map<String, String> hashes = new HashMap<>();
  private final List<InstalledPlugin> inUse;
  private final Map<Map<String, String>, OpenSimulation> points = new LinkedHashMap<>();

  RunExecutor(Manifest manifest, StudyScenario source, PluginCatalog catalog) {
    this.manifest = manifest;
    this.source = source;

    grid = new StudyGrid(manifest.study(), "the study");
    manifest.provenance().inputs().forEach(input -> hashes.put(input.file(), input.sha256()));
    inUse =
        manifest.provenance().plugins().stream()
            .flatMap(
                use ->
                    PluginKind.named(use.kind()).stream()
                        .map(kind -> catalog.get(kind, use.id(), "the study")))
            .toList();
  }

  /**
   * The text of the run's file, whether it gave a result or failed.
   *
   * @throws CancellationException if it was cut short, which is neither
   * @throws InputException if a file is no longer what the manifest says
   */
  String run(int run, BooleanSupplier cancelled) {
    GroupKey combination = grid.combination(run / grid.seeds());
    OpenSimulation point = point(combination.sweep());
    AtomicBoolean cutShort = new AtomicBoolean();
    RunOutcome outcome =
        point.attempt(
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
    checkUnchanged(point.input());
    return new SavedRun(
            manifest.id(),
            run,
            combination,
            grid.seed(run),
            result == null ? null : SavedRun.Outcome.of(result),
            cause)
        .text(result == null ? null : result.plan());
  }

  private synchronized OpenSimulation point(Map<String, String> values) {
    OpenSimulation point = points.get(values);
    if (point == null) {
      if (points.size() == POINTS_KEPT) {
        points.remove(points.keySet().iterator().next());
      }
      point = source.open(manifest.study().sets(values), manifest.betaMbps());
      checkUnchanged(point.input());
      points.put(values, point);
    }
    return point;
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
