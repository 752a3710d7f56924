package org.beamplan.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.beamplan.api.InputException;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.files.UserFiles;
import org.beamplan.run.Request;
import org.beamplan.runner.OpenSimulation;
import org.beamplan.shell.Invocation;

/**
 * A study of which every point has been checked, so that no bad value turns up hours into it.
 *
 * @param files the scenario's files, at any point of the sweep
 */
record CheckedStudy(Manifest manifest, StudyScenario source, Set<Path> files) {
  private static final List<PluginKind> MODELS =
      List.of(PluginKind.ANTENNA, PluginKind.AMPLIFIER, PluginKind.MODCOD, PluginKind.PROPAGATION);

  static CheckedStudy of(Path studyFile, Invocation invocation) {
    StudyFile file = new StudyFile(new UserFiles(invocation.directory()).json(studyFile));
    Path directory = studyFile.resolveSibling("");
    PluginCatalog catalog = invocation.catalog();
    StudyScenario source =
        StudyScenario.of(
            ScenarioFiles.locate(file.scenario(), directory, invocation.home()),
            directory,
            catalog);
    StudyInputs ingredients = new StudyInputs(source);
    Map<String, String> point = Map.of();
    try {
      OpenSimulation simulation = source.open(file.sets(), null);
      simulation.warnings().forEach(line -> invocation.err().println("warning: " + line));
      String name = simulation.scenario().name();
      Study study = file.study(simulation);
      StudyGrid grid = new StudyGrid(study, file.place());
      Double betaMbps =
          needsBaseBeta(study)
              ? simulation
                  .evaluateUnchecked(Request.defaults().payload("conventional").objective("sgm"))
                  .betaMbps()
              : null;
      for (int first = 0; first < grid.groups(); first += grid.groupsPerPoint()) {
        if (invocation.cancelled()) {
          throw new CancellationException("stopped before the first run");
        }
        point = grid.combination(first).sweep();
        if (!point.isEmpty()) {
          invocation.progress(
              "Checking point "
                  + (first / grid.groupsPerPoint() + 1)
                  + " of "
                  + grid.groups() / grid.groupsPerPoint());
          simulation = source.open(study.sets(point), betaMbps);
        }
        simulation.check(study.request());
        for (InstalledPlugin plugin : inUse(study, simulation, catalog)) {
          ingredients.add(plugin, simulation.input());
        }
        ingredients.add(simulation.input());
      }
      Manifest manifest =
          new Manifest(
              UUID.randomUUID().toString(),
              name,
              study,
              betaMbps,
              ingredients.provenance(invocation));
      return new CheckedStudy(manifest, source, ingredients.files());
    } catch (InputException e) {
      throw file.locate(e, point);
    } finally {
      invocation.progress("");
    }
  }

  /** β is the conventional plan's mean capacity, which no option of a search changes. */
  private static boolean needsBaseBeta(Study study) {
    return !study.sweep().containsKey("objective." + ObjectiveOptions.BETA.name())
        && study.sweep().keySet().stream()
            .anyMatch(key -> !key.matches("(optimizer|objective|payload)\\..*"));
  }

  private static List<InstalledPlugin> inUse(
      Study study, OpenSimulation simulation, PluginCatalog catalog) {
    Map<PluginKind, List<String>> ids =
        new EnumMap<>(
            Map.of(
                PluginKind.PAYLOAD,
                study.payloads(),
                PluginKind.OBJECTIVE,
                study.objectives(),
                PluginKind.OPTIMIZER,
                study.optimizers()));
    MODELS.forEach(kind -> ids.put(kind, List.of(simulation.defaultId(kind))));
    List<InstalledPlugin> plugins = new ArrayList<>();
    ids.forEach(
        (kind, list) -> list.forEach(id -> plugins.add(catalog.get(kind, id, "--" + kind.word()))));
    return plugins;
  }
}
