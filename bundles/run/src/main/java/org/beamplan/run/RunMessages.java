package org.beamplan.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words the warnings and the failures of several runs, so that each matter is told once. */
final class RunMessages {
  private static final int MOST_SLOTS_NAMED = 8;

  private RunMessages() {}

  private record Told(Result result, Warning warning) {}

  static List<String> warnings(List<Result> results) {
    Map<List<Object>, List<Told>> byMatter = new LinkedHashMap<>();
    List<String> stopped = new ArrayList<>();
    for (Result result : results) {
      for (Warning warning : result.notices()) {
        List<Object> matter =
            warning.place().isEmpty()
                ? List.of(warning)
                : List.of(warning.kind(), result.payload(), result.optimizer(), result.objective());
        byMatter.computeIfAbsent(matter, first -> new ArrayList<>()).add(new Told(result, warning));
      }
      SearchSummary search = result.search();
      if (search != null && search.stoppedEarly() != null) {
        stopped.add(
            name(result)
                + " stopped early and keeps its best plan so far: "
                + search.stoppedEarly());
      }
    }
    return Stream.concat(byMatter.values().stream().flatMap(RunMessages::once), stopped.stream())
        .toList();
  }

  private static Stream<String> once(List<Told> cases) {
    Told busiest =
        Collections.max(
            cases, Comparator.comparingDouble(each -> each.result().kpi("requestedMbps")));
    String slot = busiest.result().slot();
    List<String> others =
        cases.stream()
            .map(each -> each.result().slot())
            .distinct()
            .filter(other -> !other.equals(slot))
            .toList();
    int named = Math.min(others.size(), MOST_SLOTS_NAMED);
    String slots = others.size() + (others.size() == 1 ? " other slot: " : " other slots: ");
    String rest = others.size() > named ? ", and " + (others.size() - named) + " more" : "";
    String likewise =
        others.isEmpty() || busiest.warning().place().isEmpty()
            ? ""
            : ". Likewise in " + slots + String.join(", ", others.subList(0, named)) + rest;
    return cases.stream()
        .filter(each -> each.result().slot().equals(slot))
        .map(each -> each.warning().text() + likewise);
  }

  static List<String> errors(List<Failure> failures) {
    Map<String, List<Failure>> byCause =
        failures.stream()
            .collect(
                Collectors.groupingBy(Failure::cause, LinkedHashMap::new, Collectors.toList()));
    List<String> lines = new ArrayList<>();
    byCause.forEach(
        (cause, runs) -> {
          String others = runs.size() > 1 ? " and " + (runs.size() - 1) + " more" : "";
          lines.add(name(runs.get(0)) + others + ": " + cause);
        });
    return lines;
  }

  private static String name(RunOutcome run) {
    return "the run (%s, %s, %s, %s)"
        .formatted(run.slot(), run.payload(), run.optimizer(), run.objective());
  }
}
