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
import org.beamplan.engine.PluginException;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.result.Result;

/**
 * Carries out single runs, for any number of threads. Those of a sweep point share a simulation.
 */
final class RunExecutor {
  /** Runs come in order, so threads are at one point or at the border of two. */
  private static final int POINTS_KEPT = 2;

  private record Point(ScenarioInput input, Simulator simulation) {}

  private final Manifest manifest;
  private final StudyScenario source;
  private final PluginCatalog catalog;
  private final StudyGrid grid;
  private final Map<String, String> hashes = new HashMap<>();
  private final List<InstalledPlugin> inUse;
  private final Map<Map<String, String>, Point> points = new LinkedHashMap<>();

  RunExecutor(Manifest manifest, StudyScenario source, PluginCatalog catalog) {
    this.manifest = manifest;
    this.source = source;
    this.catalog = catalog;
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
    Combination combination = grid.combination(run / grid.seeds());
    Point point = point(combination.sweep());
    AtomicBoolean cutShort = new AtomicBoolean();
    Result result = null;
    String cause = null;
    try {
      result =
          point
              .simulation()
              .optimize(
                  combination.run(manifest.study().budget(), grid.seed(run)),
                  (progress, bestScore) -> {
                    cutShort.compareAndSet(false, cancelled.getAsBoolean());
                    return !cutShort.get();
                  });
    } catch (InputException | PluginException e) {
      cause = e.getMessage();
    }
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

  private synchronized Point point(Map<String, String> values) {
    Point point = points.get(values);
    if (point == null) {
      if (points.size() == POINTS_KEPT) {
        points.remove(points.keySet().iterator().next());
      }
      ScenarioInput input = source.read(manifest.study().sets(values), manifest.betaMbps());
      point = new Point(input, Simulator.open(input, catalog));
      checkUnchanged(input);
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
