package org.beamplan.study.internal;

import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.UnknownNames;
import org.beamplan.run.KpiDefinition;
import org.jspecify.annotations.Nullable;

/** The figures of a study's runs: its KPIs, the score, the moves and the seconds. */
final class Metrics {
  static final String SCORE = "score";
  private static final String MOVES = "moves";
  private static final String SECONDS = "seconds";

  /** The metrics of release 1.0, which keep their columns in the CSV files. */
  static final List<String> FIRST_KEYS =
      Stream.concat(
              StandardKpi.ofFirstRelease().stream().map(KpiDefinition::id),
              Stream.of(SCORE, MOVES, SECONDS))
          .toList();

  private final List<KpiDefinition> laterKpis;

  Metrics(List<KpiDefinition> kpis) {
    laterKpis = kpis.stream().filter(kpi -> !FIRST_KEYS.contains(kpi.id())).toList();
  }

  /** The newer and the dropped KPIs. Their columns come after all others. */
  List<KpiDefinition> laterKpis() {
    return laterKpis;
  }

  List<String> laterKeys() {
    return laterKpis.stream().map(KpiDefinition::id).toList();
  }

  List<String> keys() {
    return Stream.concat(FIRST_KEYS.stream(), laterKeys().stream()).toList();
  }

  /** Returns the key, or refuses it at this place if it is no metric. */
  String checked(String key, String place) {
    if (!keys().contains(key)) {
      throw new InputException(place, UnknownNames.unknown("metric", key, keys()));
    }
    return key;
  }

  /** A run's figure, or null if the run failed or the KPI's plug-in gave none. */
  static @Nullable Double value(SavedRun.@Nullable Outcome outcome, String key) {
    if (outcome == null) {
      return null;
    }
    return switch (key) {
      case SCORE -> Double.valueOf(outcome.score());
      case MOVES -> Double.valueOf((double) outcome.search().moves());
      case SECONDS -> Double.valueOf(outcome.search().seconds());
      default -> outcome.kpis().get(key);
    };
  }
}
