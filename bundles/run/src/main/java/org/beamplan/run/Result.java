package org.beamplan.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.Resources;
import org.jspecify.annotations.Nullable;

/**
 * One plan for one slot, scored by the plain evaluator. The components' names are the keys of
 * result.json.
 *
 * @param kpis by id, in the order of {@code kpiDefinitions}
 * @param conventionalKpis of the conventional plan in this slot, whatever the payload and limits
 * @param score under the objective, less its charges
 * @param search null if the plan was only evaluated
 * @param notices what the run warns of; {@link #warnings} has the same in words
 * @param shortfalls the beams that get less than their floor, the largest shortfall first
 * @param amplifier every operating point that the payload offers
 * @param assumed null in a file from before 1.2, like the next two
 * @param centreMHz the middle of the band
 * @since 1.1
 */
public record Result(
    String scenario,
    String slot,
    String payload,
    String objective,
    Map<String, Double> kpis,
    Map<String, Double> conventionalKpis,
    double score,
    double betaMbps,
    @Nullable SearchSummary search,
    List<Warning> notices,
    List<Shortfall> shortfalls,
    List<BeamResult> beams,
    List<TwtaResult> twtas,
    List<ModCodUse> modcods,
    Resources resources,
    List<OperatingPoint> amplifier,
    SavedPlan plan,
    List<KpiDefinition> kpiDefinitions,
    Provenance provenance,
    @Nullable Assumptions assumed,
    @Nullable Double centreMHz,
    @Nullable Double chunkMHz)
    implements RunOutcome {

  /** Copies the collections. */
  public Result {
    kpis = Collections.unmodifiableMap(new LinkedHashMap<>(kpis));
    conventionalKpis = Collections.unmodifiableMap(new LinkedHashMap<>(conventionalKpis));
    notices = List.copyOf(notices);
    shortfalls = List.copyOf(shortfalls);
    beams = List.copyOf(beams);
    twtas = List.copyOf(twtas);
    modcods = List.copyOf(modcods);
    amplifier = List.copyOf(amplifier);
    kpiDefinitions = List.copyOf(kpiDefinitions);
  }

  /**
   * The value of a KPI, such as "sgm" or "unmetMbps".
   *
   * @throws IllegalArgumentException if the result has no such KPI
   */
  public double kpi(String id) {
    return value(kpis, id);
  }

  /** What the run warns of, a sentence each. */
  public List<String> warnings() {
    return notices.stream().map(Warning::text).toList();
  }

  /** The value of a KPI under the conventional plan. */
  public double conventionalKpi(String id) {
    return value(conventionalKpis, id);
  }

  @Override
  public String optimizer() {
    return search == null ? "" : search.optimizer();
  }

  private static double value(Map<String, Double> values, String id) {
    Double value = values.get(id);
    if (value == null) {
      throw new IllegalArgumentException(
          "the result has no KPI '" + id + "', but " + String.join(", ", values.keySet()));
    }
    return value;
  }
}
