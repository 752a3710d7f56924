package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.run.Comparison;
import org.beamplan.run.Failure;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.SearchSummary;
import org.beamplan.shell.TextTable;

/** A comparison as a table for each slot, after Tables I and II of Cocco et al. */
final class ComparisonText {
  private ComparisonText() {}

  static String of(Scenario scenario, Comparison comparison) {
    List<KpiColumn> kpis = KpiColumn.of(comparison.results());
    List<String> tables = new ArrayList<>();
    comparison.runs().stream()
        .collect(Collectors.groupingBy(RunOutcome::slot, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (slot, rows) ->
                tables.add(heading(scenario, slot) + table(new Comparison(rows), kpis)));
    return String.join(System.lineSeparator(), tables);
  }

  private static String heading(Scenario scenario, String slot) {
    double requestedMbps =
        scenario.slots().stream()
            .filter(each -> each.name().equals(slot))
            .mapToDouble(Slot::totalMbps)
            .sum();
    return Wording.format(
        "%s at %s: %s Gbit/s requested%n%n", scenario.name(), slot, Wording.gbps(requestedMbps));
  }

  private static TextTable table(Comparison rows, List<KpiColumn> kpis) {
    // Under plain SGM the score is in the table already.
    boolean scored =
        rows.results().stream()
            .anyMatch(result -> Math.abs(result.score() - result.kpi(StandardKpi.SGM.id())) > 1e-9);
    int first = scored ? 0 : 1;
    TextTable table = new TextTable("lll" + "r".repeat(kpis.size() + 3));
    KpiColumn.heading(
            List.of("Payload", "Optimizer", "Objective"),
            kpis,
            List.of("Score", "Moves", "Time\ns").subList(first, 3))
        .forEach(table::row);
    for (RunOutcome run : rows.runs()) {
      List<String> cells =
          new ArrayList<>(List.of(run.payload(), run.optimizer(), run.objective()));
      if (run instanceof Result result) {
        SearchSummary search = result.search();
        String score = Wording.format("%.6g", result.score());
        List<String> effort = List.of(score, "-", "-");
        if (search != null && search.searched()) {
          effort =
              List.of(
                  score,
                  Wording.format("%,d", search.moves()),
                  Wording.format("%.1f", search.seconds()));
        } else {
          cells.set(1, "-");
        }
        kpis.forEach(kpi -> cells.add(kpi.text(result.kpis())));
        cells.addAll(effort.subList(first, 3));
      } else {
        cells.add(RunMessages.absence((Failure) run));
      }
      table.row(cells);
    }
    return table;
  }
}
