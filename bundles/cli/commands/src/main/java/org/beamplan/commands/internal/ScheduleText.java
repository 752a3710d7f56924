package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.run.Failure;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.Schedule;
import org.beamplan.run.SearchSummary;
import org.beamplan.shell.TextTable;

/** A schedule as a table with a row for each slot. */
final class ScheduleText {
  private ScheduleText() {}

  static String of(Scenario scenario, Schedule schedule) {
    List<KpiColumn> kpis = KpiColumn.of(schedule.results());
    TextTable table = new TextTable("l" + "r".repeat(kpis.size() + 2));
    KpiColumn.heading(List.of("Slot", "Requested\nGbit/s"), kpis, List.of("Changes"))
        .forEach(table::row);
    for (RunOutcome run : schedule.runs()) {
      List<String> cells = new ArrayList<>(List.of(run.slot()));
      if (run instanceof Result result) {
        cells.add(Wording.gbps(result.kpi(StandardKpi.REQUESTED.id())));
        kpis.forEach(kpi -> cells.add(kpi.text(result.kpis())));
        cells.add(
            Optional.ofNullable(result.search())
                .map(SearchSummary::changes)
                .map(String::valueOf)
                .orElse("-"));
      } else {
        cells.add(RunMessages.absence((Failure) run));
      }
      table.row(cells);
    }
    RunOutcome first = schedule.runs().get(0);
    return Wording.format(
        "%s: payload %s, optimizer %s, objective %s%n%n%s%n%s of a chunk or an operating point in %s%n",
        scenario.name(),
        first.payload(),
        first.optimizer(),
        first.objective(),
        table,
        Wording.count(schedule.changes(), "change"),
        Wording.count(schedule.results().size(), "slot"));
  }
}
