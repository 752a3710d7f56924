package org.beamplan.files.internal.scenario;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.OptionSetting;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.files.ScenarioWriter;
import org.beamplan.files.UserFiles;

/** Finds the files that the options of plug-ins name, and gives each its place in a copy. */
public final class PluginFiles {
  private static final String PLACEHOLDER = "\\{[^}]*}";

  private final PluginCatalog catalog;
  private final Path folder;
  private final List<Path> read;
  private final Map<String, Path> byName = new TreeMap<>();

  /**
   * An empty collection.
   *
   * @param folder the scenario's; files in it keep their relative paths
   * @param read the files that have been read for the scenario
   */
  public PluginFiles(PluginCatalog catalog, Path folder, List<Path> read) {
    this.catalog = catalog;
    this.folder = folder.toAbsolutePath().normalize();
    this.read = read.stream().map(Path::normalize).filter(Files::isRegularFile).toList();
  }

  /** The setting as the copy has it. If it is a path, its files join the collection. */
  public OptionSetting relocated(OptionSetting setting) {
    if (!catalog.isPath(setting)) {
      return setting;
    }
    Path given = setting.directory().resolve(setting.text()).toAbsolutePath().normalize();
    Path start = Files.isDirectory(given) ? given : Objects.requireNonNull(given.getParent());
    while (start.toString().contains("{") && !Files.isDirectory(start)) {
      start = Objects.requireNonNull(start.getParent());
    }
    List<Path> sources = sources(given, start);
    Path target = start.startsWith(folder) ? folder.relativize(start) : ownFolder(setting, 1);
    for (int attempt = 1; !fits(sources, start, target); attempt++) {
      target = ownFolder(setting, attempt);
    }
    for (Path source : sources) {
      byName.put(name(source, start, target), source);
    }
    String text = name(given, start, target);
    return setting.withText(text.isEmpty() ? "." : text);
  }

  /** The files by their paths in the copy. */
  public Map<String, Path> byName() {
    return byName;
  }

  private static Path ownFolder(OptionSetting setting, int attempt) {
    return Path.of(setting.kind().word() + (attempt == 1 ? "" : "-" + attempt));
  }

  private boolean fits(List<Path> sources, Path start, Path target) {
    return sources.stream()
        .allMatch(
            source -> {
              String name = name(source, start, target);
              return !ScenarioWriter.NAMES.contains(name)
                  && byName.getOrDefault(name, source).equals(source);
            });
  }

  private static String name(Path source, Path start, Path target) {
    return target.resolve(start.relativize(source)).toString().replace(File.separatorChar, '/');
  }

  /**
   * A file, or the files of a folder or of a name with a placeholder such as {beam}: those that
   * were read, or all of them for a plug-in that is not in use.
   */
  private List<Path> sources(Path given, Path start) {
    Path file = Files.exists(given) ? given : UserFiles.fileOf(given);
    if (Files.isRegularFile(file)) {
      return List.of(file);
    }
    boolean whole = given.equals(start);
    Pattern names =
        Pattern.compile(
            Stream.of(file.toString().split(PLACEHOLDER, -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*")));
    List<Path> used =
        read.stream()
            .filter(
                path -> whole ? path.startsWith(start) : names.matcher(path.toString()).matches())
            .toList();
    if (!used.isEmpty() || !Files.isDirectory(start)) {
      return used;
    }
    int depth = start.relativize(given).getNameCount();
    try (Stream<Path> all = Files.walk(start, depth, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(path -> whole || names.matcher(path.toString()).matches())
          .filter(Files::isRegularFile)
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(start.toString(), "cannot be listed, so its files cannot be copied");
    }
  }
}
