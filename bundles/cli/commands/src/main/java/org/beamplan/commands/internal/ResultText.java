package org.beamplan.commands.internal;

import java.util.List;
import org.beamplan.engine.result.Result;
import org.beamplan.engine.result.SearchSummary;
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
    for (Kpi kpi : Kpi.values()) {
      String value = kpi.of(result.kpis());
      table.row(
          conventional
              ? List.of(kpi.title, value, kpi.unit)
              : List.of(kpi.title, value, kpi.of(result.conventionalKpis()), kpi.unit));
    }
    return Wording.format(
        "%s at %s: %s Gbit/s requested, %s%n%n%s%nScore under objective %s: %.6g%n%s",
        result.scenario(),
        result.slot(),
        Wording.gbps(result.kpis().requestedMbps()),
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
