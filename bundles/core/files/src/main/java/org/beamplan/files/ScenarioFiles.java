package org.beamplan.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.Caller;
import org.beamplan.engine.FloorRules;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.ScenarioDetails;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.UnknownNames;
import org.beamplan.files.internal.UserText;
import org.beamplan.files.internal.scenario.OptionCheck;
import org.beamplan.files.internal.scenario.ScenarioKeys;
import org.beamplan.files.internal.scenario.ScenarioReader;
import org.beamplan.files.internal.scenario.ScenarioWriter;
import org.jspecify.annotations.Nullable;

/** Scenarios: a JSON file and its lists of beams, terminals and demand. */
public final class ScenarioFiles {
  private static final String MAIN = "scenario.json";

  /** What {@link #write} writes, for {@link Outputs#check}. */
  public static final List<String> NAMES =
      List.of("beams.csv", "terminals.csv", "demand.csv", MAIN);

  private ScenarioFiles() {}

  /** A scenario as read, with the reader that also records the plans and tables read later. */
  public record Opened(ScenarioInput input, UserFiles files) {}

  /** Like {@link #open}, without a catalog. */
  public static ScenarioInput read(
      String nameOrPath, Path directory, Path home, List<String> sets, Caller caller) {
    return open(nameOrPath, directory, home, sets, caller, null).input();
  }

  /**
   * Reads and checks a scenario.
   *
   * @param nameOrPath as for {@link #locate}
   * @param sets the KEY=VALUE of each setting: a plug-in's option, or any scenario value
   * @param catalog if given, the problems of the plug-ins' options and tables are reported along
   *     with the scenario's own
   * @throws InputException with the problems of all its files
   */
  public static Opened open(
      String nameOrPath,
      Path directory,
      Path home,
      List<String> sets,
      Caller caller,
      @Nullable PluginCatalog catalog) {
    return open(locate(nameOrPath, directory, home), Map.of(), directory, sets, caller, catalog);
  }

  /**
   * The same for a JSON file.
   *
   * @param inMemory texts that stand in for the files at these absolute paths
   */
  public static Opened open(
      Path file,
      Map<Path, String> inMemory,
      Path directory,
      List<String> sets,
      Caller caller,
      @Nullable PluginCatalog catalog) {
    Path folder = Objects.requireNonNull(file.getParent());
    UserFiles files = new UserFiles(directory, folder, inMemory);
    FileProblems problems = new FileProblems();
    JsonValue root = files.json(file, SizeLimits.SCENARIO_BYTES, problems);
    ScenarioKeys keys = new ScenarioKeys(root, folder, sets, directory, caller, problems);
    files.choose(keys.columnChoices(), table -> caller.setting("columns." + table + "."));
    ScenarioReader reader = new ScenarioReader(keys, files::list, files, problems);
    Optional<ScenarioReader.Read> read = reader.read(defaultName(file, folder));
    if (catalog != null && !problems.isEmpty()) {
      OptionCheck.check(keys.settings(), catalog, files, problems);
      reader
          .standIn()
          .ifPresent(
              standIn -> {
                files.setLists(reader.lists(standIn));
                OptionCheck.checkTables(standIn, keys.settings(), catalog, files, problems);
              });
    }
    problems.throwIfAny();
    files.setLists(reader.lists(read.orElseThrow().scenario()));
    return new Opened(
        new ScenarioInput(
            read.orElseThrow().scenario(),
            read.orElseThrow().details(),
            root.place(),
            keys.settings(),
            files,
            caller),
        files);
  }

  private static String defaultName(Path file, Path folder) {
    Path folderName = folder.normalize().getFileName();
    return file.endsWith(MAIN) && folderName != null
        ? folderName.toString()
        : file.getFileName().toString().replaceFirst("(?i)\\.json$", "");
  }

  /**
   * The absolute path of a scenario's JSON file.
   *
   * @param nameOrPath a JSON file, else a folder with a scenario.json, else a built-in name
   * @param directory what a relative path is relative to
   * @param home the installation, whose folder {@code scenarios} holds the built-in ones
   */
  public static Path locate(String nameOrPath, Path directory, Path home) {
    Path given;
    try {
      given = directory.toAbsolutePath().resolve(nameOrPath);
    } catch (InvalidPathException e) {
      throw new InputException(UserText.printable(nameOrPath), "is not a path: " + e.getReason());
    }
    if (Files.isRegularFile(given)) {
      return given;
    }
    if (Files.isRegularFile(given.resolve(MAIN))) {
      return given.resolve(MAIN);
    }
    List<String> names = builtIn(home);
    if (names.contains(nameOrPath)) {
      return home.toAbsolutePath().resolve("scenarios").resolve(nameOrPath).resolve(MAIN);
    }
    String cause =
        Files.isDirectory(given)
            ? "this folder holds no " + MAIN
            : Files.exists(given)
                ? "is not a regular file"
                : "no such file, and "
                    + UnknownNames.unknown("built-in scenario", nameOrPath, names);
    throw new InputException(UserText.printable(nameOrPath), UserText.printable(cause));
  }

  /** The names of the built-in scenarios. */
  public static List<String> builtIn(Path home) {
    Path folder = home.resolve("scenarios");
    String[] names = folder.toFile().list();
    return Stream.of(names == null ? new String[0] : names)
        .filter(name -> Files.isRegularFile(folder.resolve(name).resolve(MAIN)))
        .sorted()
        .toList();
  }

  /**
   * Writes a scenario that {@link #read} gives back.
   *
   * @param plugins for each kind its {@code type} and options: strings, numbers and booleans
   * @return its JSON file
   */
  public static Path write(
      Path directory,
      Scenario scenario,
      Map<PluginKind, ? extends Map<String, ?>> plugins,
      Outputs outputs) {
    return write(
        directory,
        scenario,
        ScenarioDetails.of(scenario, FloorRules.DEFAULT),
        ExtraColumns.NONE,
        ExtraColumns.NONE,
        "",
        List.of(),
        plugins,
        outputs);
  }

  /**
   * Writes a scenario with its details, in format version 1 unless its lists need version 2.
   *
   * @param ofBeams further columns for the first beams
   * @param ofTerminals further columns for the first terminals
   * @param description free text, or "" for none
   * @param columns the choices for the tables of plug-ins, each with its file's name
   */
  public static Path write(
      Path directory,
      Scenario scenario,
      ScenarioDetails details,
      ExtraColumns ofBeams,
      ExtraColumns ofTerminals,
      String description,
      List<ColumnChoice> columns,
      Map<PluginKind, ? extends Map<String, ?>> plugins,
      Outputs outputs) {
    outputs.replace(
        directory,
        new ScenarioWriter(scenario, details)
            .contents(ofBeams, ofTerminals, description, columns, plugins));
    return directory.resolve(MAIN);
  }
}
