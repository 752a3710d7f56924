package org.beamplan.run;

import org.beamplan.api.kpi.Kpi;

/**
 * How a KPI is shown. Results carry this, so that a report needs no plug-in.
 *
 * @since 1.1
 */
public record KpiDefinition(
    String id, String label, String unit, Kpi.Direction direction, int decimals) {
  /** What a KPI declares of itself. */
  public static KpiDefinition of(Kpi kpi) {
    return new KpiDefinition(kpi.id(), kpi.label(), kpi.unit(), kpi.direction(), kpi.decimals());
  }
}
