package org.beamplan.study.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamplan.engine.Caller;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.Simulator;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.run.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * Where a study's scenario is read from.
 *
 * @param scenario its JSON file
 * @param directory the study file's folder, where the paths in its settings start
 * @param reader gives the scenario with these settings, each KEY=VALUE
 */
record StudyScenario(
    Path scenario,
    Path directory,
    PluginCatalog catalog,
    Function<List<String>, ScenarioFiles.Opened> reader) {
  /** A study has no --set. Its settings are in its file, so messages name them in that way. */
  static final Caller CALLER = new Caller(List.of("study"), "--", "the study's setting ");

  static StudyScenario of(Path scenario, Path directory, PluginCatalog catalog) {
    return new StudyScenario(
        scenario,
        directory,
        catalog,
        sets ->
            ScenarioFiles.open(scenario.toString(), directory, directory, sets, CALLER, catalog));
  }

  /**
   * The engine for a scenario that {@link #reader} gave. The base scenario's β holds unless a
   * setting gives another.
   */
  Simulator open(ScenarioFiles.Opened read, @Nullable Double betaMbps) {
    Stream<OptionSetting> beta =
        Stream.ofNullable(betaMbps)
            .map(
                value ->
                    new OptionSetting(
                        PluginKind.OBJECTIVE,
                        null,
                        ObjectiveOptions.BETA.name(),
                        value.toString(),
                        OptionSetting.Source.CONFIGURATION,
                        "the base scenario's betaMbps",
                        directory));
    Simulator simulator =
        new Simulator(
            read.input()
                .withSettings(Stream.concat(beta, read.input().settings().stream()).toList()),
            catalog);
    read.files().checkColumnChoices();
    return simulator;
  }

  /** The hash of each file read so far, by its {@link #name}. */
  Map<String, String> hashes(ScenarioInput input) {
    // Another thread may add to both lists. The hashes are taken first, so each has its path.
    List<Provenance.InputHash> hashes = input.inputs().hashes();
    List<Path> paths = input.inputs().paths();
    Map<String, String> named = new LinkedHashMap<>();
    for (int i = 0; i < hashes.size(); i++) {
      named.put(name(paths.get(i)), hashes.get(i).sha256());
    }
    return named;
  }

  /** A file's path from the scenario's folder, which stays the same when both are moved. */
  String name(Path file) {
    Path folder = scenario.resolveSibling("").normalize();
    Path name =
        Objects.equals(folder.getRoot(), file.getRoot())
            ? folder.relativize(file.normalize())
            : file;
    return name.toString().replace(file.getFileSystem().getSeparator(), "/");
  }
}
