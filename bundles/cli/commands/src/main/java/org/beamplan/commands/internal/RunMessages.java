package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.beamplan.run.Failure;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.SearchSummary;

/** What goes to standard error beside the results. */
final class RunMessages {
  private RunMessages() {}

  /** The runs' warnings, and a sentence for each search that stopped early. */
  static List<String> warnings(List<Result> results) {
    List<String> lines = new ArrayList<>();
    for (Result result : results) {
      lines.addAll(result.warnings());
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

  /** What stands in a table in the place of a missing result. */
  static String absence(Failure failure) {
    return failure.reason() == Failure.Reason.CANCELLED ? "not run" : "failed";
  }

  private static String name(RunOutcome run) {
    return "the run ("
        + String.join(", ", run.slot(), run.payload(), run.optimizer(), run.objective())
        + ")";
  }
}
