package org.beamplan.study.internal;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import org.beamplan.engine.result.Kpis;
import org.beamplan.engine.result.Result;
import org.beamplan.engine.result.SavedPlan;
import org.beamplan.engine.result.SearchSummary;
import org.beamplan.files.Json;
import org.jspecify.annotations.Nullable;

/**
 * A run as in its file, which also holds the plan.
 *
 * @param study the id of its study's manifest
 * @param outcome null if it failed
 * @param cause null unless it failed
 */
record SavedRun(
    String study,
    int run,
    Combination combination,
    long seed,
    @Nullable Outcome outcome,
    @Nullable String cause) {

  /** What a search gave. */
  record Outcome(
      Kpis kpis, double score, double betaMbps, SearchSummary search, List<String> warnings) {
    static Outcome of(Result result) {
      return new Outcome(
          result.kpis(),
          result.score(),
          result.betaMbps(),
          Objects.requireNonNull(result.search()),
          result.warnings());
    }
  }

  static SavedRun parse(String text, String place) {
    return Json.parse(text, place).as(SavedRun.class, "outcome", "cause", "stoppedEarly");
  }

  /** The file's text. With its {@code plan} key it passes for a plan file in any command. */
  String text(@Nullable SavedPlan plan) {
    JsonObject json = Json.versioned(this);
    if (plan != null) {
      json.add("plan", Json.versioned(plan));
    }
    return Json.line(json) + "\n";
  }
}
