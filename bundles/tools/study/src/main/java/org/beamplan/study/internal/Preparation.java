package org.beamplan.study.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.engine.Case;
import org.beamplan.engine.Catalog;
import org.beamplan.engine.Installed;
import org.beamplan.engine.Kind;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulation;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.files.UserFiles;
import org.beamplan.shell.Invocation;

/**
 * A study of which every point has been checked, so that no bad value turns up hours into it.
 *
 * @param files the scenario's files, at any point of the sweep
 */
record Preparation(Manifest manifest, Source source, Set<Path> files) {
  private static final List<Kind> MODELS =
      List.of(Kind.ANTENNA, Kind.AMPLIFIER, Kind.MODCOD, Kind.PROPAGATION);

  static Preparation of(Path studyFile, Invocation invocation) {
    StudyFile file = new StudyFile(new UserFiles(invocation.directory()).json(studyFile));
    Path directory = studyFile.resolveSibling("");
    Catalog catalog = invocation.catalog();
    Source source =
        Source.of(
            ScenarioFiles.locate(file.scenario(), directory, invocation.home()),
            directory,
            catalog);
    Ingredients ingredients = new Ingredients(source);
    Map<String, String> point = Map.of();
    try {
      ScenarioInput input = source.read(file.sets(), null);
      UserFiles.of(input.inputs())
          .warnings()
          .forEach(line -> invocation.err().println("warning: " + line));
      Simulation simulation = Simulation.open(input, catalog);
      String name = simulation.scenario().name();
      Study study = file.study(simulation);
      Grid grid = new Grid(study, file.place());
      Double betaMbps =
          needsBaseBeta(study)
              ? simulation.evaluate(new Case(null, "conventional", "sgm", null)).betaMbps()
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
          input = source.read(study.sets(point), betaMbps);
          simulation = Simulation.open(input, catalog);
        }
        simulation.check(
            List.of(),
            IntStream.range(first, first + grid.groupsPerPoint())
                .mapToObj(group -> grid.combination(group).run(study.budget(), study.firstSeed()))
                .toList());
        for (Installed plugin : inUse(study, simulation, catalog)) {
          ingredients.add(plugin, input);
        }
        ingredients.add(input);
      }
      Manifest manifest =
          new Manifest(
              UUID.randomUUID().toString(),
              name,
              study,
              betaMbps,
              ingredients.provenance(invocation));
      return new Preparation(manifest, source, ingredients.files());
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

  private static List<Installed> inUse(Study study, Simulation simulation, Catalog catalog) {
    Map<Kind, List<String>> ids =
        new EnumMap<>(
            Map.of(
                Kind.PAYLOAD,
                study.payloads(),
                Kind.OBJECTIVE,
                study.objectives(),
                Kind.OPTIMIZER,
                study.optimizers()));
    MODELS.forEach(kind -> ids.put(kind, List.of(simulation.defaultId(kind))));
    List<Installed> plugins = new ArrayList<>();
    ids.forEach(
        (kind, list) -> list.forEach(id -> plugins.add(catalog.get(kind, id, "--" + kind.word()))));
    return plugins;
  }
}
