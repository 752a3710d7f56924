package org.beamplan.commands.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.beamplan.engine.result.Kpis;

/** The KPIs as tables show them, in the order of the paper's Tables I and II. */
enum Kpi {
  SGM("SGM", ""),
  JAIN("Jain index", ""),
  UNMET("Unmet", "Gbit/s"),
  EXCESS("Excess", "Gbit/s"),
  OFFERED("Offered", "Gbit/s"),
  DC_POWER("DC power", "W");

  final String title;
  final String unit;

  Kpi(String title, String unit) {
    this.title = title;
    this.unit = unit;
  }

  /** A text for each KPI. */
  static List<String> each(Function<Kpi, String> text) {
    return Arrays.stream(values()).map(text).toList();
  }

  String of(Kpis kpis) {
    return switch (this) {
      case SGM -> Wording.format("%.4f", kpis.sgm());
      case JAIN -> Wording.format("%.4f", kpis.jainIndex());
      case UNMET -> Wording.gbps(kpis.unmetMbps());
      case EXCESS -> Wording.gbps(kpis.excessMbps());
      case OFFERED -> Wording.gbps(kpis.offeredMbps());
      case DC_POWER -> Wording.format("%.0f", kpis.dcPowerW());
    };
  }
}
