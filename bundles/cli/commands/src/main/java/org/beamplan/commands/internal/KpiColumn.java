package org.beamplan.commands.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.run.KpiDefinition;
import org.beamplan.run.Result;

/** A KPI as tables show it. Capacities are in Gbit/s, as in Tables I and II of Cocco et al. */
record KpiColumn(KpiDefinition kpi) {
  /** A longer label takes two lines of a heading. */
  private static final int LONGEST_LABEL = 10;

  /** The KPIs of these results. The demand is left out, since headings give it. */
  static List<KpiColumn> of(List<Result> results) {
    return results.stream()
        .flatMap(result -> result.kpiDefinitions().stream())
        .distinct()
        .filter(kpi -> !kpi.id().equals(StandardKpi.REQUESTED.id()))
        .map(KpiColumn::new)
        .toList();
  }

  /** The two heading rows of a table that has these columns between others. */
  static List<List<String>> heading(List<String> before, List<KpiColumn> kpis, List<String> after) {
    List<String> top = new ArrayList<>();
    List<String> bottom = new ArrayList<>();
    Stream.of(before.stream(), kpis.stream().map(KpiColumn::title), after.stream())
        .flatMap(titles -> titles)
        .forEach(
            title -> {
              String[] lines = title.split("\n", 2);
              top.add(lines[0]);
              bottom.add(lines.length > 1 ? lines[1] : "");
            });
    return List.of(top, bottom);
  }

  private String title() {
    String label = kpi.label();
    return label.length() > LONGEST_LABEL && label.contains(" ")
        ? label.replaceFirst(" (\\S*)$", "\n$1") + (unit().isEmpty() ? "" : ", " + unit())
        : label + "\n" + unit();
  }

  private boolean isCapacity() {
    return kpi.unit().equals("Mbit/s");
  }

  String unit() {
    return isCapacity() ? "Gbit/s" : kpi.unit();
  }

  /** This KPI's value among these, or "-" if its plug-in gave none. */
  String text(Map<String, Double> values) {
    Double value = values.get(kpi.id());
    if (value == null) {
      return "-";
    }
    return isCapacity() ? Wording.gbps(value) : Wording.format("%." + kpi.decimals() + "f", value);
  }
}
