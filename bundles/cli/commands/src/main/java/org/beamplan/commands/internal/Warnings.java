package org.beamplan.commands.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamplan.engine.result.Failure;
import org.beamplan.engine.result.Result;
import org.beamplan.engine.result.SearchSummary;
import org.beamplan.shell.Invocation;

/** What goes to standard error beside the results. */
final class Warnings {
  private Warnings() {}

  /** Each warning once, however many runs give it. */
  static void print(List<Result> results, Invocation invocation) {
    Set<String> lines = new LinkedHashSet<>();
    for (Result result : results) {
      lines.addAll(result.warnings());
      SearchSummary search = result.search();
      if (search != null && search.stoppedEarly() != null) {
        lines.add(
            name(result.slot(), result.payload(), search.optimizer(), result.objective())
                + " stopped early and keeps its best plan so far: "
                + search.stoppedEarly());
      }
    }
    lines.forEach(line -> invocation.err().println("warning: " + line));
  }

  /** Each cause once, with the first run that it ended. */
  static void printFailures(List<Failure> failures, Invocation invocation) {
    Map<String, List<Failure>> byCause =
        failures.stream()
            .collect(
                Collectors.groupingBy(Failure::cause, LinkedHashMap::new, Collectors.toList()));
    byCause.forEach(
        (cause, runs) -> {
          Failure first = runs.get(0);
          invocation
              .err()
              .println(
                  "error: "
                      + name(first.slot(), first.payload(), first.optimizer(), first.objective())
                      + (runs.size() > 1 ? " and " + (runs.size() - 1) + " more" : "")
                      + ": "
                      + cause);
        });
  }

  private static String name(String slot, String payload, String optimizer, String objective) {
    return "the run (" + String.join(", ", slot, payload, optimizer, objective) + ")";
  }
}
