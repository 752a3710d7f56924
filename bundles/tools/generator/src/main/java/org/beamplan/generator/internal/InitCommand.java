package org.beamplan.generator.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.files.OutputFolder;
import org.beamplan.files.Outputs;
import org.beamplan.files.ScenarioWriter;
import org.beamplan.files.UserFiles;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code init}: writes a new scenario. */
@Component(scope = ServiceScope.PROTOTYPE, property = BuiltInCommand.NAME + "init")
@CommandLine.Command(
    customSynopsis = "beamplan init [OPTIONS] --satellite=DEG DIR",
    description = "Writes a new scenario for a region, or from your beams, patterns or terminals.")
public final class InitCommand implements BuiltInCommand {
  private static final String NO_OVERWRITING = ", and init overwrites nothing";

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "DIR",
      description = "The folder for scenario.json and its three lists. None of them may exist.")
  @Nullable Path directory;

  @Mixin InitOptions options = new InitOptions();

  @Override
  public int run(Invocation invocation) {
    Path typed = directory != null ? directory : takeFolderFromLists(invocation.directory());
    ScenarioGeneration generation =
        new ScenarioGeneration(options, invocation.catalog(), invocation.directory());
    Path folder = invocation.directory().resolve(typed).toAbsolutePath();
    try (OutputFolder guard =
        new OutputFolder(folder, Outputs.protecting(List.of()), ScenarioWriter.NAMES)) {
      guard.without(ScenarioWriter.NAMES, NO_OVERWRITING);
      Path name = folder.normalize().getFileName();
      NewScenario generated =
          generation.generate(name == null ? "scenario" : name.toString(), invocation::progress);

      invocation.progress("");
      if (invocation.cancelled()) {
        invocation.err().println("error: cancelled; nothing was written");
        return 1;
      }
      guard.without(ScenarioWriter.NAMES, NO_OVERWRITING);
      Path file = generated.write(folder);
      List<String> warnings =
          Stream.concat(guard.warnings().stream(), generated.warnings().stream()).toList();
      InitSummary summary = InitSummary.of(generated, file, warnings);
      invocation.warn(warnings);
      invocation.print(summary, () -> summary.text(generated, typed));
      return 0;
    }
  }

  /** In "--terminal-list FILE DIR" the parser takes DIR for one more list, and so for a pattern. */
  private Path takeFolderFromLists(Path workingDirectory) {
    for (List<Path> files : List.of(options.terminalLists, options.patterns)) {
      int last = files.size() - 1;
      if (last > 0
          && !Files.isRegularFile(UserFiles.fileOf(workingDirectory.resolve(files.get(last))))) {
        return files.remove(last);
      }
    }
    throw new InputException(
        "init", "missing required parameter: 'DIR'. See 'beamplan init --help'.");
  }
}
