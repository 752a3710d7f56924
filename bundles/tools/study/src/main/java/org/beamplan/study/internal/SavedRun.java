package org.beamplan.study.internal;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beamplan.files.Json;
import org.beamplan.files.PlanFiles;
import org.beamplan.report.study.GroupKey;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.SearchSummary;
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
    GroupKey combination,
    long seed,
    @Nullable Outcome outcome,
    @Nullable String cause) {

  /** What a search gave. */
  record Outcome(
      Map<String, Double> kpis,
      double score,
      double betaMbps,
      SearchSummary search,
      List<String> warnings) {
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

  /** The file's text. It has a {@code plan} key, so any command takes it as a plan file. */
  String text(@Nullable SavedPlan plan) {
    JsonObject json =
        Json.versioned(this, plan == null ? Json.FORMAT_VERSION : PlanFiles.formatVersion(plan));
    if (plan != null) {
      json.add("plan", PlanFiles.json(plan));
    }
    return Json.line(json) + "\n";
  }
}
