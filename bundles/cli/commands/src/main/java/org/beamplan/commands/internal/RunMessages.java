package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.run.Failure;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.SearchSummary;
import org.beamplan.run.Warning;

/** What goes to standard error beside the results. */
final class RunMessages {
  private static final int MOST_SLOTS_NAMED = 8;

  private RunMessages() {}

  /**
   * The runs' warnings, and a sentence for each search that stopped early. A matter that concerns
   * the same search in several slots is told once, for the busiest of them.
   */
  static List<String> warnings(List<Result> results) {
    Map<List<Object>, List<Told>> byMatter = new LinkedHashMap<>();
    for (Result result : results) {
      for (Warning warning : result.notices()) {
        List<Object> matter =
            warning.place().isEmpty()
                ? List.of(warning)
                : List.of(warning.kind(), result.payload(), result.optimizer(), result.objective());
        byMatter.computeIfAbsent(matter, first -> new ArrayList<>()).add(new Told(result, warning));
      }
    }
    List<String> lines = new ArrayList<>();
    byMatter.values().forEach(cases -> lines.addAll(once(cases)));
    for (Result result : results) {
      SearchSummary search = result.search();
      if (search != null && search.stoppedEarly() != null) {
        lines.add(
            name(result)
                + " stopped early and keeps its best plan so far: "
                + search.stoppedEarly());
      }
    }
    return lines;
  }

  private record Told(Result result, Warning warning) {}

  private static List<String> once(List<Told> cases) {
    Told busiest =
        Collections.max(
            cases,
            Comparator.comparingDouble(each -> each.result().kpi(StandardKpi.REQUESTED.id())));
    String slot = busiest.result().slot();
    List<String> others =
        cases.stream()
            .map(each -> each.result().slot())
            .distinct()
            .filter(other -> !other.equals(slot))
            .toList();
    String likewise =
        others.isEmpty() || busiest.warning().place().isEmpty()
            ? ""
            : Wording.format(
                ". Likewise in %s: %s",
                Wording.count(others.size(), "other slot"),
                Wording.firstOf(others, MOST_SLOTS_NAMED, ", "));
    return cases.stream()
        .filter(each -> each.result().slot().equals(slot))
        .map(each -> each.warning().text() + likewise)
        .toList();
  }

  /** Each cause once, with the first run that it ended. */
  static List<String> errors(List<Failure> failures) {
    return failures.stream()
        .collect(Collectors.groupingBy(Failure::cause, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            runs ->
                name(runs.get(0))
                    + (runs.size() > 1 ? " and " + (runs.size() - 1) + " more" : "")
                    + ": "
                    + runs.get(0).cause())
        .toList();
  }

  private static String name(RunOutcome run) {
    return "the run ("
        + String.join(", ", run.slot(), run.payload(), run.optimizer(), run.objective())
        + ")";
  }
}
