package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.engine.result.Result;
import org.beamplan.engine.result.SearchSummary;
import org.beamplan.shell.TextTable;

/** A comparison as a table for each slot, after Tables I and II of Cocco et al. */
final class ComparisonText {
  private ComparisonText() {}

  /**
   * @param fixed the payloads that change nothing, whose rows name no optimizer
   */
  static String of(Scenario scenario, List<Batch.Entry> entries, Set<String> fixed) {
    Map<String, List<Batch.Entry>> bySlot =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    entry -> entry.combination().slot(), LinkedHashMap::new, Collectors.toList()));
    List<String> tables = new ArrayList<>();
    bySlot.forEach((slot, rows) -> tables.add(heading(scenario, slot) + table(rows, fixed)));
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

  private static TextTable table(List<Batch.Entry> rows, Set<String> fixed) {
    // Under plain SGM the score is in the table already.
    boolean scored =
        rows.stream()
            .map(Batch.Entry::result)
            .anyMatch(
                result -> result != null && Math.abs(result.score() - result.kpis().sgm()) > 1e-9);
    int first = scored ? 0 : 1;
    TextTable table = new TextTable("lll" + "r".repeat(Kpi.values().length + 3));
    table.row(
        cells(
            List.of("Payload", "Optimizer", "Objective"),
            Kpi.each(kpi -> kpi.title),
            List.of("Score", "Moves", "Time").subList(first, 3)));
    table.row(
        cells(
            List.of("", "", ""),
            Kpi.each(kpi -> kpi.unit),
            List.of("", "", "s").subList(first, 3)));
    for (Batch.Entry entry : rows) {
      Batch.Combination row = entry.combination();
      boolean searched = !fixed.contains(row.payload());
      List<String> names =
          List.of(row.payload(), searched ? row.optimizer() : "-", row.objective());
      Result result = entry.result();
      if (result == null) {
        table.row(cells(names, List.of(entry.absence()), List.of()));
      } else {
        SearchSummary search = result.search();
        String score = Wording.format("%.6g", result.score());
        List<String> effort =
            searched && search != null
                ? List.of(
                    score,
                    Wording.format("%,d", search.moves()),
                    Wording.format("%.1f", search.seconds()))
                : List.of(score, "-", "-");
        table.row(cells(names, Kpi.each(kpi -> kpi.of(result.kpis())), effort.subList(first, 3)));
      }
    }
    return table;
  }

  static List<String> cells(List<String> names, List<String> kpis, List<String> rest) {
    return Stream.of(names, kpis, rest).flatMap(List::stream).toList();
  }
}
