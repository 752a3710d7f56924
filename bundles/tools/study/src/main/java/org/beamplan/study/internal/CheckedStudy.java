package org.beamplan.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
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
import org.beamplan.engine.Simulator;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.files.UserFiles;
import org.beamplan.report.study.Study;
import org.beamplan.run.Assumptions;
import org.beamplan.run.KpiDefinition;
import org.beamplan.run.Request;
import org.beamplan.shell.Invocation;

/**
 * A study whose sweep has been checked at every point, so that a bad value cannot stop it hours
 * later.
 *
 * @param files the scenario's files, at any point of the sweep
 */
record CheckedStudy(Manifest manifest, StudyScenario source, Set<Path> files) {
  private static final List<PluginKind> MODELS =
      List.of(
          PluginKind.ANTENNA,
          PluginKind.AMPLIFIER,
          PluginKind.MODCOD,
          PluginKind.PROPAGATION,
          PluginKind.WEATHER);

  static CheckedStudy of(Path studyFile, Invocation invocation) {
    PluginCatalog catalog = invocation.catalog();
    List<KpiDefinition> kpis = catalog.kpiDefinitions();
    StudyFile file =
        new StudyFile(new UserFiles(invocation.directory()).json(studyFile), new Metrics(kpis));
    Path directory = studyFile.resolveSibling("");
    StudyScenario source =
        StudyScenario.of(
            ScenarioFiles.locate(file.scenario(), directory, invocation.home()),
            directory,
            catalog);
    StudyInputs inputs = new StudyInputs(source);
    Map<String, String> point = Map.of();
    try {
      ScenarioFiles.Opened base = source.reader().apply(file.sets());
      Simulator simulation = source.open(base, null);
      invocation.warn(base.files().warnings());
      String name = base.input().scenario().name();
      Study study = file.study(simulation);
      Assumptions assumed = simulation.assumptions();
      StudyGrid grid = new StudyGrid(study, file.place());
      Map<String, Double> slotBetaMbps = baseBetas(study, simulation);
      Double betaMbps = slotBetaMbps.get(study.slots().get(0));
      slotBetaMbps.values().removeIf(beta -> beta.equals(betaMbps));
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
          simulation = source.open(source.reader().apply(study.sets(point)), betaMbps);
        }
        simulation.check(study.request());
        for (InstalledPlugin plugin : inUse(study, simulation, catalog)) {
          inputs.add(plugin, simulation.input());
        }
        inputs.add(simulation.input());
      }
      Manifest manifest =
          new Manifest(
              UUID.randomUUID().toString(),
              name,
              study,
              betaMbps,
              slotBetaMbps,
              kpis,
              inputs.provenance(invocation),
              assumed);
      return new CheckedStudy(manifest, source, inputs.files());
    } catch (InputException e) {
      throw file.locate(e, point);
    } finally {
      invocation.progress("");
    }
  }

  /** The base scenario's β in each slot, or nothing if the sweep leaves β alone or sets it. */
  private static Map<String, Double> baseBetas(Study study, Simulator base) {
    Map<String, Double> betas = new LinkedHashMap<>();
    if (needsBaseBeta(study)) {
      Request conventional = Request.defaults().payload("conventional").objective("sgm");
      for (String slot : study.slots()) {
        betas.put(slot, base.evaluateUnchecked(conventional.slot(slot)).betaMbps());
      }
    }
    return betas;
  }

  /** β is the conventional plan's mean capacity, which no option of a search changes. */
  private static boolean needsBaseBeta(Study study) {
    return !study.sweep().containsKey("objective." + ObjectiveOptions.BETA.name())
        && study.sweep().keySet().stream()
            .anyMatch(key -> !key.matches("(optimizer|objective|payload|kpi)\\..*"));
  }

  private static List<InstalledPlugin> inUse(
      Study study, Simulator simulation, PluginCatalog catalog) {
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
    plugins.addAll(catalog.droppedKpis());
    return plugins;
  }
}
