package org.beamplan.generator.internal.command;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.files.FolderLock;
import org.beamplan.files.Json;
import org.beamplan.files.Outputs;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.NewScenario;
import org.beamplan.generator.internal.ScenarioGeneration;
import org.beamplan.shell.BuiltInCommand;
import org.beamplan.shell.Invocation;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code init}: writes a new scenario. */
@Component
public final class InitCommand implements BuiltInCommand {
  @Override
  public String name() {
    return "init";
  }

  @Override
  public Action newAction() {
    return new Init();
  }

  @CommandLine.Command(
      customSynopsis = "beamplan init [OPTIONS] --satellite=DEG DIR",
      description = "Writes a new scenario for a region, or from your beams or terminals.")
  static final class Init implements Action {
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
          new ScenarioGeneration(
              SpecParser.parse(options), invocation.catalog(), invocation.directory());
      Path folder = invocation.directory().resolve(typed).toAbsolutePath();
      checkFree(folder);
      try (FolderLock lock = FolderLock.take(folder)) {
        Path name = folder.normalize().getFileName();
        NewScenario generated =
            generation.generate(name == null ? "scenario" : name.toString(), invocation::progress);

        invocation.progress("");
        if (invocation.cancelled()) {
          invocation.err().println("error: cancelled; nothing was written");
          return 1;
        }
        checkFree(folder);
        Path file = generated.write(folder);
        List<String> warnings =
            Stream.concat(lock.warnings().stream(), generated.warnings().stream()).toList();
        InitSummary summary = InitSummary.of(generated, file, warnings);
        warnings.forEach(warning -> invocation.err().println("warning: " + warning));
        invocation
            .out()
            .print(invocation.json() ? Json.document(summary) : summary.text(generated, typed));
        return 0;
      }
    }

    /** In "--terminal-list FILE DIR" the parser takes DIR for one more list. */
    private Path takeFolderFromLists(Path workingDirectory) {
      List<Path> lists = options.terminalLists;
      int last = lists.size() - 1;
      if (last < 1
          || Files.isRegularFile(UserFiles.fileOf(workingDirectory.resolve(lists.get(last))))) {
        throw new InputException(
            "init", "missing required parameter: 'DIR'. See 'beamplan init --help'.");
      }
      return lists.remove(last);
    }

    private static void checkFree(Path folder) {
      Outputs.protecting(List.of()).check(folder, ScenarioFiles.NAMES);
      Path real = Files.exists(folder) ? folder : folder.normalize();
      List<String> taken =
          ScenarioFiles.NAMES.stream()
              .filter(name -> Files.exists(real.resolve(name), LinkOption.NOFOLLOW_LINKS))
              .toList();
      if (!taken.isEmpty()) {
        throw new InputException(
            real.normalize().toString(),
            "already holds "
                + String.join(", ", taken)
                + ", and init overwrites nothing; choose another folder");
      }
    }
  }
}
