package org.beamplan.commands.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.run.Comparison;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.SearchSummary;
import org.beamplan.shell.KpiColumn;

/** A comparison as a table for each slot, after Tables I and II of Cocco et al. */
final class ComparisonText {
  private ComparisonText() {}

  static String of(Scenario scenario, Comparison comparison) {
    RunTable<RunOutcome> table = new RunTable<RunOutcome>().name("Payload", RunOutcome::payload);
    String shared =
        nameOrShare(
                table,
                "Optimizer",
                comparison,
                RunOutcome::optimizer,
                run ->
                    run instanceof Result result && searchOf(result).isEmpty()
                        ? "-"
                        : run.optimizer())
            + nameOrShare(
                table, "Objective", comparison, RunOutcome::objective, RunOutcome::objective);
    KpiColumn.withoutZeros(comparison.results()).forEach(table::kpi);
    // Under plain SGM the score is in the table already.
    if (comparison.results().stream()
        .anyMatch(result -> Math.abs(result.score() - result.kpi(StandardKpi.SGM.id())) > 1e-9)) {
      table.figure("Score", result -> Wording.format("%.6g", result.score()));
    }
    table.figure(
        "Moves",
        result ->
            searchOf(result).map(search -> Wording.format("%,d", search.moves())).orElse("-"));
    table.figure(
        "Time\ns",
        result ->
            searchOf(result).map(search -> Wording.format("%.1f", search.seconds())).orElse("-"));
    return comparison.runs().stream()
        .collect(Collectors.groupingBy(RunOutcome::slot, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            slot ->
                Wording.format(
                    "%s at %s%s%n%n%s",
                    scenario.name(),
                    slot.getKey(),
                    shared,
                    table.text(slot.getValue(), run -> run)))
        .collect(Collectors.joining(System.lineSeparator()));
  }

  /** Gives a choice a column if the runs differ in it. Otherwise returns words for the heading. */
  private static String nameOrShare(
      RunTable<RunOutcome> table,
      String title,
      Comparison comparison,
      Function<RunOutcome, String> choice,
      Function<RunOutcome, String> cell) {
    List<String> values = comparison.runs().stream().map(choice).distinct().toList();
    if (values.size() == 1) {
      return ", " + title.toLowerCase(Locale.ROOT) + " " + values.get(0);
    }
    table.name(title, cell);
    return "";
  }

  private static Optional<SearchSummary> searchOf(Result result) {
    return Optional.ofNullable(result.search()).filter(SearchSummary::searched);
  }
}
