package org.beamplan.study.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.beamplan.engine.ServiceWarning;
import org.beamplan.report.study.StudyWarning;

/**
 * Merges the warnings of all runs, so that each matter is told once, with the number of its runs.
 */
final class RunWarnings {
  /** Further matters are counted together. The three about service never are. */
  private static final int MOST_MATTERS = 10;

  private static final String OVERFLOW = "";
  private static final Pattern NUMBER = Pattern.compile("\\b\\d[\\d.,]*");

  private final Map<String, StudyWarning> byMatter = new LinkedHashMap<>();

  /**
   * Notes the warnings of one run.
   *
   * @param byKind the group's counts of warnings about service, which this adds to
   */
  void add(int run, List<String> texts, Map<String, Integer> byKind) {
    Set<String> counted = new HashSet<>();
    for (String text : texts) {
      Optional<String> kind =
          ServiceWarning.of(text).map(each -> each.name().toLowerCase(Locale.ROOT));
      String matter = kind.orElseGet(() -> matter(text));
      if (counted.add(matter)) {
        kind.ifPresent(word -> byKind.merge(word, 1, Integer::sum));
        String shown =
            matter.equals(OVERFLOW) ? "there are further warnings, such as: " + text : text;
        byMatter.merge(
            matter,
            new StudyWarning(kind.orElse(null), 1, StudyFolder.runFile(run), shown),
            (first, next) ->
                new StudyWarning(first.kind(), first.runs() + 1, first.file(), first.text()));
      }
    }
  }

  /** Texts that differ only in their numbers are about the same matter. */
  private String matter(String text) {
    String matter = NUMBER.matcher(text).replaceAll("#");
    return byMatter.containsKey(matter) || byMatter.size() < MOST_MATTERS ? matter : OVERFLOW;
  }

  /** The warnings about service, gravest first, and then the others. */
  List<StudyWarning> merged() {
    return byMatter.values().stream()
        .sorted(
            Comparator.comparingInt(
                warning ->
                    ServiceWarning.of(warning.text()).map(Enum::ordinal).orElse(Integer.MAX_VALUE)))
        .toList();
  }
}
