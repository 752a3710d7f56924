package org.beamplan.study.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.beamplan.api.InputException;
import org.beamplan.engine.UnknownNames;

/** The figures of a run, in the order of the tables' columns. */
enum Metric {
  SGM("sgm", run -> kpi(run, "sgm")),
  JAIN("jainIndex", run -> kpi(run, "jainIndex")),
  UNMET("unmetMbps", run -> kpi(run, "unmetMbps")),
  EXCESS("excessMbps", run -> kpi(run, "excessMbps")),
  OFFERED("offeredMbps", run -> kpi(run, "offeredMbps")),
  REQUESTED("requestedMbps", run -> kpi(run, "requestedMbps")),
  DC_POWER("dcPowerW", run -> kpi(run, "dcPowerW")),
  SCORE("score", SavedRun.Outcome::score),
  MOVES("moves", run -> (double) run.search().moves()),
  SECONDS("seconds", run -> run.search().seconds());

  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final ToDoubleFunction<SavedRun.Outcome> figure;

  Metric(String key, ToDoubleFunction<SavedRun.Outcome> figure) {
    this.key = key;
    this.figure = figure;
  }

  private static double kpi(SavedRun.Outcome run, String id) {
    return run.kpis().getOrDefault(id, Double.NaN);
  }

  static List<String> keys() {
    return Arrays.stream(values()).map(Metric::key).toList();
  }

  static Metric named(String key, String place) {
    return Arrays.stream(values())
        .filter(metric -> metric.key.equals(key))
        .findFirst()
        .orElseThrow(() -> new InputException(place, UnknownNames.unknown("metric", key, keys())));
  }

  String key() {
    return key;
  }

  double of(SavedRun.Outcome outcome) {
    return figure.applyAsDouble(outcome);
  }
}
