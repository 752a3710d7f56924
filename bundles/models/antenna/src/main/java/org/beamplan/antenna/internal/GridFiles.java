package org.beamplan.antenna.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Problem;
import org.beamplan.api.Settings;

/** Finds each beam's grid file, from a name with {@code {beam}} in it or among a folder's files. */
final class GridFiles {
  static final Option<Path> FILES =
      Option.path(
          "files", "File name with {beam} for the beam's id, or a folder of ID.txt or NAME_ID.txt");

  private static final String PLACEHOLDER = "{beam}";

  private GridFiles() {}

  /** Whether the path stands for a file for each beam. */
  static boolean isMany(Path given) {
    return given.toString().contains(PLACEHOLDER) || Files.isDirectory(given);
  }

  /** One file for each of the beams with these ids, as the option names them. */
  static List<Path> of(List<String> ids, Option<Path> option, Settings settings) {
    Path given = settings.get(option);
    if (given.toString().contains(PLACEHOLDER)) {
      return ids.stream().map(id -> named(given, id, option, settings)).toList();
    }
    Map<String, List<Path>> byStem = new HashMap<>();
    Map<String, List<Path>> byEnding = new HashMap<>();
    for (Path file : list(given, option, settings)) {
      String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
      byStem.computeIfAbsent(stem, key -> new ArrayList<>()).add(file);
      for (int at = stem.indexOf('_'); at >= 0; at = stem.indexOf('_', at + 1)) {
        byEnding.computeIfAbsent(stem.substring(at + 1), key -> new ArrayList<>()).add(file);
      }
    }
    List<Path> files = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (String id : ids) {
      List<Path> found = byStem.getOrDefault(id, byEnding.getOrDefault(id, List.of()));
      if (found.size() == 1) {
        files.add(found.get(0));
      } else {
        problems.add(new Problem(given.toString(), notOne(id, found)));
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return files;
  }

  private static String notOne(String id, List<Path> found) {
    return found.isEmpty()
        ? "has no file for beam '" + id + "'; expected " + id + ".txt or NAME_" + id + ".txt"
        : "has several files for beam '"
            + id
            + "', "
            + found.stream().map(Path::getFileName).toList()
            + "; choose with a name that holds "
            + PLACEHOLDER;
  }

  private static Path named(Path pattern, String id, Option<Path> option, Settings settings) {
    try {
      return Path.of(pattern.toString().replace(PLACEHOLDER, id));
    } catch (InvalidPathException e) {
      throw settings.error(option, "beam '" + id + "' cannot be part of a file name");
    }
  }

  private static List<Path> list(Path folder, Option<Path> option, Settings settings) {
    if (!Files.isDirectory(folder)) {
      throw settings.error(
          option,
          "must be a folder, or a file name with " + PLACEHOLDER + " in it, but is " + folder);
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(Files::isRegularFile)
          .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException | UncheckedIOException e) {
      throw settings.error(option, "cannot list the folder " + folder);
    }
  }
}
