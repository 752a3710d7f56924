package org.beamplan.shell;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.run.KpiDefinition;
import org.beamplan.run.Result;

/** A KPI as tables show it. Capacities are in Gbit/s, as in Tables I and II of Cocco et al. */
public record KpiColumn(KpiDefinition kpi) {
  /** Tables lead with these, since they say what the customers get. */
  private static final List<String> LEADING =
      List.of(StandardKpi.REQUESTED.id(), StandardKpi.CARRIED.id());

  /** These KPIs, with the requested and the carried traffic first. */
  public static List<KpiColumn> of(List<KpiDefinition> kpis) {
    return kpis.stream()
        .distinct()
        .sorted(Comparator.comparing(kpi -> !LEADING.contains(kpi.id())))
        .map(KpiColumn::new)
        .toList();
  }

  /**
   * The KPIs of these results, without the built-in KPIs that count faults, where no result has
   * such a fault.
   */
  public static List<KpiColumn> withoutZeros(List<Result> results) {
    return of(results.stream().flatMap(result -> result.kpiDefinitions().stream()).toList())
        .stream()
        .filter(
            column ->
                !column.countsFaults()
                    || results.stream().anyMatch(result -> result.kpi(column.kpi.id()) != 0))
        .toList();
  }

  private boolean countsFaults() {
    return Stream.of(
            StandardKpi.STARVED_BEAMS,
            StandardKpi.FLOOR_SHORTFALL,
            StandardKpi.CUT_OFF_TERMINALS,
            StandardKpi.LOW_MARGIN_TERMINALS)
        .anyMatch(fault -> fault.id().equals(kpi.id()));
  }

  /** The heading, with the label's last word and the unit on lines of their own. */
  public String title() {
    return kpi.label().replace("satisfaction", "satisf.").replaceFirst(" (\\S*)$", "\n$1")
        + (unit().isEmpty() ? "" : "\n" + unit());
  }

  private boolean isCapacity() {
    return kpi.unit().equals("Mbit/s");
  }

  /** The unit in which it is shown. */
  public String unit() {
    return isCapacity() ? "Gbit/s" : kpi.unit();
  }

  /** This KPI's value among these, or "-" if its plug-in gave none. */
  public String text(Map<String, Double> values) {
    Double value = values.get(kpi.id());
    if (value == null) {
      return "-";
    }
    // The median of an even number of counts can end in .5, which must not be rounded away.
    int decimals = kpi.decimals() == 0 && Math.abs(value % 1) == 0.5 ? 1 : kpi.decimals();
    return isCapacity() ? Wording.gbps(value) : Wording.format("%." + decimals + "f", value);
  }
}
