package org.beamplan.study.internal;

import java.util.List;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.UnknownNames;
import org.beamplan.run.KpiDefinition;
import org.jspecify.annotations.Nullable;

/** The figures of a study's runs: the score, the moves, the seconds and these KPIs. */
record Metrics(List<KpiDefinition> kpis) {
  static final String SCORE = "score";
  private static final String MOVES = "moves";
  private static final String SECONDS = "seconds";

  List<String> keys() {
    return Stream.concat(Stream.of(SCORE, MOVES, SECONDS), kpis.stream().map(KpiDefinition::id))
        .toList();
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
