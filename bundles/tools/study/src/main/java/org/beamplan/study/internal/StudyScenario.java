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
import org.beamplan.files.ScenarioFiles;
import org.beamplan.report.Reports;
import org.beamplan.run.Provenance;
import org.beamplan.runner.Library;
import org.beamplan.runner.OpenSimulation;
import org.beamplan.runner.Surroundings;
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
    Library library,
    Function<List<String>, ScenarioFiles.Opened> reader) {
  /** A study has no --set. Its settings are in its file, so messages name them in that way. */
  static final Caller CALLER = new Caller(List.of("study"), "--", "the study's setting ");

  static StudyScenario of(Path scenario, Path directory, PluginCatalog catalog) {
    Library library =
        Library.of(catalog, new Surroundings(directory, directory, CALLER, true, Reports::write));
    return new StudyScenario(
        scenario, directory, library, sets -> library.read(scenario.toString(), sets));
  }

  /**
   * The scenario at a point of the sweep. The base scenario's β holds unless a setting gives
   * another.
   */
  OpenSimulation open(List<String> sets, @Nullable Double betaMbps) {
    ScenarioFiles.Opened read = reader.apply(sets);
    if (betaMbps == null) {
      return library.open(read);
    }
    OptionSetting beta =
        new OptionSetting(
            PluginKind.OBJECTIVE,
            null,
            ObjectiveOptions.BETA.name(),
            betaMbps.toString(),
            OptionSetting.Source.CONFIGURATION,
            "the base scenario's betaMbps",
            directory);
    return library.open(
        withSettings(read, Stream.concat(Stream.of(beta), read.input().settings().stream())));
  }

  static ScenarioFiles.Opened withSettings(
      ScenarioFiles.Opened read, Stream<OptionSetting> settings) {
    return new ScenarioFiles.Opened(read.input().withSettings(settings.toList()), read.files());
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
