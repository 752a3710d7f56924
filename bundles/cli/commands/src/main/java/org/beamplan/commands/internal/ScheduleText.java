package org.beamplan.commands.internal;

import java.util.List;
import java.util.Optional;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.result.Comparison;
import org.beamplan.engine.result.Result;
import org.beamplan.engine.result.SearchSummary;
import org.beamplan.shell.TextTable;

/** A schedule as a table with a row for each slot. */
final class ScheduleText {
  private ScheduleText() {}

  static String of(Scenario scenario, Batch batch) {
    TextTable table = new TextTable("l" + "r".repeat(Kpi.values().length + 2));
    table.row(
        ComparisonText.cells(
            List.of("Slot", "Requested"), Kpi.each(kpi -> kpi.title), List.of("Changes")));
    table.row(ComparisonText.cells(List.of("", "Gbit/s"), Kpi.each(kpi -> kpi.unit), List.of()));
    for (Batch.Entry entry : batch.entries()) {
      Result result = entry.result();
      if (result == null) {
        table.row(entry.combination().slot(), entry.absence());
      } else {
        table.row(
            ComparisonText.cells(
                List.of(result.slot(), Wording.gbps(result.kpis().requestedMbps())),
                Kpi.each(kpi -> kpi.of(result.kpis())),
                List.of(changes(result).map(String::valueOf).orElse("-"))));
      }
    }
    Batch.Combination first = batch.entries().get(0).combination();
    Comparison comparison = batch.comparison();
    return Wording.format(
        "%s: payload %s, optimizer %s, objective %s%n%n%s%n%s of a chunk or an operating point in %s%n",
        scenario.name(),
        first.payload(),
        first.optimizer(),
        first.objective(),
        table,
        Wording.count(changes(comparison), "change"),
        Wording.count(comparison.results().size(), "slot"));
  }

  /** The changes of all slots. */
  static long changes(Comparison comparison) {
    return comparison.results().stream().mapToLong(result -> changes(result).orElse(0)).sum();
  }

  private static Optional<Integer> changes(Result result) {
    return Optional.ofNullable(result.search()).map(SearchSummary::changes);
  }
}
