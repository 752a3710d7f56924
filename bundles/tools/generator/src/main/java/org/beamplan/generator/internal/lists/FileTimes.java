package org.beamplan.generator.internal.lists;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The slots for which several files stand: the times in their names, or else their names. */
final class FileTimes {
  private static final int HOURS = 24;
  private static final String ENDING = "\\.\\p{Alpha}\\p{Alnum}*(?=#|$)";

  /** In the names of 24 files, the last number is the hour. */
  private static final String LAST_NUMBER = "()(?<!\\d)(\\d\\d?)\\D*$()";

  /** Each has the groups date, hour and minute. The surest comes first. */
  private static final List<Pattern> TIMES =
      Stream.of(
              "(20\\d\\d-?\\d\\d-?\\d\\d)[T_ -]?(\\d\\d)[-_:h.]?(\\d\\d)?",
              "()(?<!\\d|\\d-)([01]\\d|2[0-4])[-_:h.]?(00|15|30|45)(?!\\d)",
              "(?i)()(?<![a-z])(?:hour|hr|h|stunde)[ _-]?(\\d\\d?)(?!\\d)()",
              "(?i)()(?<!\\d)(\\d\\d?) ?(?:h|uhr)(?![a-z])()",
              "()^(\\d\\d)$()",
              LAST_NUMBER)
          .map(Pattern::compile)
          .toList();

  private FileTimes() {}

  /** A time or a label for each file. */
  static List<String> of(List<String> files) {
    List<String> names = names(files);
    for (Pattern pattern : TIMES) {
      List<String> times =
          names.stream().flatMap(name -> time(pattern.matcher(name)).stream()).distinct().toList();
      if (times.size() == files.size()
          && (!pattern.pattern().equals(LAST_NUMBER) || times.size() == HOURS)) {
        return times;
      }
    }
    return names;
  }

  private static Optional<String> time(Matcher name) {
    if (!name.find() || Integer.parseInt(name.group(2)) > HOURS) {
      return Optional.empty();
    }
    String minute = name.group(3) == null || name.group(3).isEmpty() ? "00" : name.group(3);
    return Optional.of((name.group(1) + " " + name.group(2) + ":" + minute).strip());
  }

  /** Each file's name without its ending. Where two are the same, their folders are added. */
  private static List<String> names(List<String> files) {
    List<String> paths =
        files.stream().map(file -> file.replace('\\', '/').replaceFirst(ENDING, "")).toList();
    if (Set.copyOf(paths).size() < paths.size()) {
      return files;
    }
    List<String> names = List.of();
    for (int folders = 0; Set.copyOf(names).size() < paths.size(); folders++) {
      String tail = "^.*/((?:[^/]*/){" + folders + "}[^/]*)$";
      names = paths.stream().map(path -> path.replaceFirst(tail, "$1")).toList();
    }
    return names;
  }
}
