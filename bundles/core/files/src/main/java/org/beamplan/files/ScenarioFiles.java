package org.beamplan.files;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.Problems;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.UserText;
import org.beamplan.files.internal.scenario.OptionCheck;
import org.beamplan.files.internal.scenario.ScenarioJson;
import org.beamplan.files.internal.scenario.ScenarioKeys;
import org.beamplan.files.internal.scenario.ScenarioReader;
import org.beamplan.run.ScenarioBuilder;

/** Scenarios: a JSON file and its lists of beams, terminals and demand. */
public final class ScenarioFiles {
  private static final String MAIN = "scenario.json";

  private ScenarioFiles() {}

  /** A scenario as read, with the reader that also records the plans and tables read later. */
  public record Opened(ScenarioInput input, UserFiles files) {}

  /**
   * Reads and checks a scenario.
   *
   * @param nameOrPath as for {@link #locate}
   * @param sets the KEY=VALUE of each setting: a plug-in's option, or any scenario value
   * @param catalog the problems of the plug-ins' options and tables are reported along with the
   *     scenario's own
   * @throws InputException with the problems of all its files
   */
  public static Opened open(
      String nameOrPath,
      Path directory,
      Path home,
      List<String> sets,
      Caller caller,
      PluginCatalog catalog) {
    Path file = locate(nameOrPath, directory, home);
    UserFiles files = new UserFiles(directory, Objects.requireNonNull(file.getParent()));
    Problems problems = new Problems();
    return open(
        file,
        files.json(file, SizeLimits.SCENARIO_BYTES, problems),
        files,
        problems,
        directory,
        sets,
        caller,
        catalog);
  }

  /** Checks a builder's scenario in the same way. Its relative paths start at the directory. */
  public static Opened open(
      ScenarioBuilder builder, Path directory, Caller caller, PluginCatalog catalog) {
    UserFiles files = new UserFiles(directory);
    JsonObject json = Json.versioned(Map.of(), Json.NEWEST_VERSION);
    for (String list : List.of("beams", "terminals", "demand")) {
      List<Map<String, Object>> rows =
          builder.lists().getOrDefault(list, List.of()).stream()
              .<Map<String, Object>>map(LinkedHashMap::new)
              .toList();
      // A list that has no rows may be a file that the builder names.
      if (!rows.isEmpty() && builder.values().containsKey(list)) {
        throw new InputException(list, "is given both as rows and as a file; keep one");
      } else if (!rows.isEmpty()) {
        json.addProperty(list, list + UserFiles.IN_MEMORY);
        files.give(list, rows);
        files.record(
            list + UserFiles.IN_MEMORY, rows.stream().map(TreeMap::new).toList().toString());
      }
    }
    builder.values().forEach((key, value) -> ScenarioJson.put(json, key, value));
    String name = "scenario" + UserFiles.IN_MEMORY;
    files.record(name, json.toString());
    return open(
        directory.toAbsolutePath().resolve(name),
        new JsonValue(json, name),
        files,
        new Problems(),
        directory,
        List.of(),
        caller,
        catalog);
  }

  private static Opened open(
      Path file,
      JsonValue root,
      UserFiles files,
      Problems problems,
      Path directory,
      List<String> sets,
      Caller caller,
      PluginCatalog catalog) {
    Path folder = Objects.requireNonNull(file.getParent());
    ScenarioKeys keys = new ScenarioKeys(root, folder, sets, directory, caller, problems);
    files.choose(keys.columnChoices(), table -> caller.setting("columns." + table + "."));
    ScenarioReader reader = new ScenarioReader(keys, files::list, files.literal(), files, problems);
    Optional<Scenario> read = reader.read(defaultName(file, folder));
    if (!problems.isEmpty()) {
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
    files.setLists(reader.lists(read.orElseThrow()));
    return new Opened(
        new ScenarioInput(read.orElseThrow(), root.place(), keys.settings(), files, caller), files);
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
}
