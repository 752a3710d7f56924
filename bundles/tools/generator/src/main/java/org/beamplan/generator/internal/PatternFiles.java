package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.beamplan.api.InputException;

/**
 * The files of {@code --pattern}, in the form that the antenna's option {@code files} takes.
 *
 * @param name the one file, or the name that all share, with {@code {beam}} where they differ
 * @param beamIds what stands there in each name; empty for one file
 */
record PatternFiles(String name, List<String> beamIds) {
  /** Where the names allow it, the ids are those that the user's lists know. */
  static PatternFiles of(List<Path> files, Collection<String> knownIds) {
    List<String> names = files.stream().map(file -> file.normalize().toString()).toList();
    String first = names.get(0);
    if (names.size() == 1) {
      return new PatternFiles(first, List.of());
    } else if (names.stream().distinct().count() < names.size()) {
      throw new InputException("--pattern", "names a file twice");
    }
    int shortest = names.stream().mapToInt(String::length).min().orElseThrow();
    int tail = 0;
    while (tail < shortest - 1 && agree(names, tail, true)) {
      tail++;
    }
    while (tail > 0 && Character.isLetterOrDigit(first.charAt(first.length() - tail))) {
      tail--;
    }
    int head = 0;
    while (head + tail < shortest - 1 && agree(names, head, false)) {
      head++;
    }
    for (int start = head; start >= 0; start--) {
      PatternFiles cut = cut(names, start, tail);
      if (knownIds.containsAll(cut.beamIds)
          || (!knownIds.isEmpty() && cut.beamIds.containsAll(knownIds))) {
        return cut;
      }
    }
    while (head > 0 && Character.isLetterOrDigit(first.charAt(head - 1))) {
      head--;
    }
    PatternFiles cut = cut(names, head, tail);
    if (cut.beamIds.stream().anyMatch(id -> id.contains("/") || id.contains("\\"))) {
      throw new InputException(
          "--pattern",
          "the paths must differ in one part only, the beam's id, as in beam_1.grd and beam_2.grd");
    }
    return cut;
  }

  private static boolean agree(List<String> names, int index, boolean fromEnd) {
    return names.stream()
            .map(name -> name.charAt(fromEnd ? name.length() - 1 - index : index))
            .distinct()
            .count()
        == 1;
  }

  /** Shorter ids come first, so that 2 stands before 10. */
  private static PatternFiles cut(List<String> names, int head, int tail) {
    String first = names.get(0);
    return new PatternFiles(
        first.substring(0, head) + "{beam}" + first.substring(first.length() - tail),
        names.stream()
            .map(name -> name.substring(head, name.length() - tail))
            .sorted(Comparator.comparingInt(String::length).thenComparing(id -> id))
            .toList());
  }
}
