package org.beamplan.study.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.beamplan.engine.ObjectiveOptions;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.result.Provenance;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.files.UserFiles;
import org.jspecify.annotations.Nullable;

/**
 * Where a study's scenario is read from.
 *
 * @param scenario its JSON file
 * @param directory the study file's folder, where the paths in its settings start
 * @param reader gives the scenario with these KEY=VALUE applied
 */
record StudyScenario(Path scenario, Path directory, Function<List<String>, ScenarioInput> reader) {

  static StudyScenario of(Path scenario, Path directory, PluginCatalog catalog) {
    return new StudyScenario(
        scenario,
        directory,
        sets ->
            ScenarioFiles.read(
                scenario.toString(), directory, directory, sets, List.of(), catalog));
  }

  /** The scenario at a point of the sweep, where the base scenario's β gives way to any other. */
  ScenarioInput read(List<String> sets, @Nullable Double betaMbps) {
    ScenarioInput input = reader.apply(sets);
    if (betaMbps == null) {
      return input;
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
    return withSettings(input, Stream.concat(Stream.of(beta), input.settings().stream()));
  }

  static ScenarioInput withSettings(ScenarioInput input, Stream<OptionSetting> settings) {
    return new ScenarioInput(
        input.scenario(), input.place(), settings.toList(), input.inputs(), input.command());
  }

  /** The hash of each file read so far, by its {@link #name}. */
  Map<String, String> hashes(ScenarioInput input) {
    // Both lists only grow, so the one taken first is the shorter.
    List<Provenance.InputHash> hashes = input.inputs().hashes();
    List<Path> paths = UserFiles.of(input.inputs()).paths();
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
