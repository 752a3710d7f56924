package org.beamplan.study.internal;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.beamplan.files.Json;
import org.beamplan.files.JsonValue;
import org.beamplan.files.OldFormats;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.RecordReader;
import org.beamplan.report.study.GroupKey;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.SearchSummary;
import org.beamplan.run.Warning;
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
      List<Warning> notices) {
    static Outcome of(Result result) {
      return new Outcome(
          result.kpis(),
          result.score(),
          result.betaMbps(),
          Objects.requireNonNull(result.search()),
          result.notices());
    }
  }

  static SavedRun parse(String text, String place) {
    JsonValue json = JsonValue.parse(text, place);
    if (json.get("outcome").present()) {
      OldFormats.addNotices(json.get("outcome"));
    }
    return RecordReader.read(json, SavedRun.class, "outcome", "cause", "stoppedEarly");
  }

  /** The file's text. It has a {@code plan} key, so any command takes it as a plan file. */
  String text(@Nullable SavedPlan plan) {
    JsonObject json =
        Json.versioned(this, plan == null ? Json.FORMAT_VERSION : PlanFiles.formatVersion(plan));
    if (outcome != null) {
      json.getAsJsonObject("outcome")
          .add("warnings", Json.tree(outcome.notices().stream().map(Warning::text).toList()));
    }
    if (plan != null) {
      json.add("plan", PlanFiles.json(plan));
    }
    return Json.line(json) + "\n";
  }
}
