package org.beamplan.commands.internal;

import java.util.List;
import org.beamplan.engine.Wording;
import org.beamplan.run.Result;
import org.beamplan.run.SearchSummary;
import org.beamplan.shell.KpiColumn;
import org.beamplan.shell.TextTable;
import org.jspecify.annotations.Nullable;

/** One result for people to read, beside the conventional plan's figures. */
final class ResultText {
  private ResultText() {}

  static String of(Result result) {
    boolean conventional =
        result.search() == null && result.kpis().equals(result.conventionalKpis());
    TextTable table = new TextTable(conventional ? "lrl" : "lrrl");
    if (!conventional) {
      table.row("", "This plan", "Conventional");
    }
    for (KpiColumn column : KpiColumn.of(result.kpiDefinitions())) {
      String label = column.kpi().label();
      String value = column.text(result.kpis());
      table.row(
          conventional
              ? List.of(label, value, column.unit())
              : List.of(label, value, column.text(result.conventionalKpis()), column.unit()));
    }
    return Wording.format(
        "%s at %s: %s%n%n%s%nScore under objective %s: %.6g%n%s",
        result.scenario(),
        result.slot(),
        conventional ? "conventional plan" : "payload " + result.payload(),
        table,
        result.objective(),
        result.score(),
        search(result.search()));
  }

  private static String search(@Nullable SearchSummary search) {
    if (search == null) {
      return "";
    }
    Integer changes = search.changes();
    return Wording.format(
        "Optimizer %s: %s in %.2f s, seed %d, %s%s%n",
        search.optimizer(),
        Wording.count(search.moves(), "move"),
        search.seconds(),
        search.seed(),
        Wording.count(search.threads(), "thread"),
        changes == null ? "" : "; " + Wording.count(changes, "change") + " from the given plan");
  }
}
