package org.beamplan.study.internal;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.beamplan.report.study.StudyWarning;
import org.beamplan.run.Warning;

/**
 * Merges the warnings of all runs, so that each matter is told once, with the number of its runs.
 */
final class RunWarnings {
  /** Of the kinds that cover several matters, only so many sentences are told apart. */
  private static final int MOST_SENTENCES = 10;

  private record Matter(Warning.Kind kind, List<String> sentence) {}

  private final Map<Matter, StudyWarning> byMatter = new LinkedHashMap<>();

  /**
   * Notes the warnings of one run.
   *
   * @param byKind the group's counts of runs with each fault of a plan, which this adds to
   */
  void add(int run, List<Warning> warnings, Map<String, Integer> byKind) {
    Set<Matter> counted = new HashSet<>();
    for (Warning warning : warnings) {
      Matter matter = matter(warning);
      if (counted.add(matter)) {
        String kind = warning.kind().name().toLowerCase(Locale.ROOT);
        if (warning.kind().isFaultOfPlan()) {
          byKind.merge(kind, 1, Integer::sum);
        }
        String text =
            (isFreeText(warning) && matter.sentence().isEmpty()
                    ? "there are further warnings, such as: "
                    : "")
                + warning.text();
        byMatter.merge(
            matter,
            new StudyWarning(
                warning.kind().isFaultOfPlan() ? kind : null, 1, StudyFolder.runFile(run), text),
            (first, next) ->
                new StudyWarning(first.kind(), first.runs() + 1, first.file(), first.text()));
      }
    }
  }

  private static boolean isFreeText(Warning warning) {
    return warning.kind() == Warning.Kind.PLUGIN || warning.kind() == Warning.Kind.OTHER;
  }

  private Matter matter(Warning warning) {
    Matter own = new Matter(warning.kind(), warning.values());
    boolean apart =
        isFreeText(warning) && (byMatter.containsKey(own) || byMatter.size() < MOST_SENTENCES);
    return apart ? own : new Matter(warning.kind(), List.of());
  }

  /** The merged warnings, the gravest first. */
  List<StudyWarning> merged() {
    return byMatter.entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().kind()))
        .map(Map.Entry::getValue)
        .toList();
  }
}
