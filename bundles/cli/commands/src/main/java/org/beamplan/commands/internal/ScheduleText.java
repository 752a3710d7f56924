package org.beamplan.commands.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.Schedule;
import org.beamplan.run.SearchSummary;
import org.beamplan.shell.KpiColumn;
import org.beamplan.shell.TextTable;

/** A schedule as a table with a row for each slot, beside the conventional plan, and its totals. */
final class ScheduleText {
  /** The KPIs that also get a column for the conventional plan. */
  private static final List<String> COMPARED =
      Stream.of(StandardKpi.CARRIED, StandardKpi.SGM, StandardKpi.CUT_OFF_TERMINALS)
          .map(StandardKpi::id)
          .toList();

  private ScheduleText() {}

  static String of(Scenario scenario, Schedule schedule) {
    RunTable<RunOutcome> columns = new RunTable<RunOutcome>().name("Slot", RunOutcome::slot);
    for (KpiColumn column : KpiColumn.withoutZeros(schedule.results())) {
      columns.kpi(column);
      if (COMPARED.contains(column.kpi().id())) {
        columns.figure(
            "Conv.\n" + column.title(), result -> column.text(result.conventionalKpis()));
      }
    }
    columns.figure(
        "Changes",
        result ->
            Optional.ofNullable(result.search())
                .map(SearchSummary::changes)
                .map(String::valueOf)
                .orElse("-"));
    RunOutcome first = schedule.runs().get(0);
    return Wording.format(
        "%s: payload %s, optimizer %s, objective %s%n%n%s%n%s%s of a chunk or an operating point in %s%n",
        scenario.name(),
        first.payload(),
        first.optimizer(),
        first.objective(),
        columns.text(schedule.runs(), run -> run),
        totals(schedule),
        Wording.count(schedule.changes(), "change"),
        Wording.count(schedule.results().size(), "slot"));
  }

  private static String totals(Schedule schedule) {
    Schedule.Totals totals = schedule.totals();
    TextTable table =
        new TextTable("lrrl")
            .row("Total of all slots", "Gbit/s", "Share")
            .row("Requested", Wording.gbps(totals.requestedMbps()));
    table.row(
        "Carried by these plans",
        Wording.gbps(totals.carriedMbps()),
        share(totals.carriedMbps(), totals));
    table.row(
        "Carried by the conventional plan (Conv.)",
        Wording.gbps(totals.conventionalCarriedMbps()),
        share(totals.conventionalCarriedMbps(), totals));
    return table + System.lineSeparator();
  }

  private static String share(double mbps, Schedule.Totals totals) {
    return totals.requestedMbps() > 0
        ? Wording.format("%.1f%%", 100 * mbps / totals.requestedMbps())
        : "-";
  }
}
