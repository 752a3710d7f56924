package org.beamplan.report.internal;

import java.util.List;
import java.util.Map;
import org.beamplan.files.JsonValue;
import org.beamplan.run.Provenance;
import org.jspecify.annotations.Nullable;

/** What the page shows of a study's summary.json. The components' names are the JSON keys. */
public record StudySummary(
    String scenario,
    Definition study,
    Counts runs,
    double confidence,
    Provenance provenance,
    List<Group> groups,
    List<PairTest> tests) {
  private static final List<String> FACTORS = List.of("slot", "payload", "optimizer", "objective");
  private static final List<String> METRICS =
      List.of(
          "sgm",
          "jainIndex",
          "unmetMbps",
          "excessMbps",
          "offeredMbps",
          "requestedMbps",
          "dcPowerW",
          "score",
          "seconds");

  /** The study file's seeds, budget and settings. */
  public record Definition(
      int seeds,
      long firstSeed,
      @Nullable Long moves,
      @Nullable Double timeSeconds,
      Map<String, String> set,
      Map<String, List<String>> sweep) {}

  /** Runs that have neither finished nor failed are still to be made. */
  public record Counts(long total, long finished, long failed) {}

  /** One combination over its seeds; {@code cause} is that of its first failure. */
  public record Group(
      String slot,
      String payload,
      String optimizer,
      String objective,
      Map<String, String> sweep,
      int finished,
      int failed,
      @Nullable String cause,
      Map<String, Spread> metrics,
      List<BandPoint> convergence) {}

  /** A median with its confidence interval, whose real level is {@code coverage}, and quartiles. */
  public record Spread(
      double median,
      double low,
      double high,
      double coverage,
      double min,
      double q1,
      double q3,
      double max) {}

  /** The best scores of the seeds after a share of the budget. */
  public record BandPoint(
      double moves, double seconds, double min, double q1, double median, double q3, double max) {}

  /** A Mann-Whitney test between the groups at two indexes, which differ in one factor. */
  public record PairTest(
      String factor,
      int a,
      int b,
      String metric,
      double u,
      double p,
      double pHolm,
      double a12,
      String method) {}

  /** Reads a summary, and refuses one whose parts do not fit together. */
  static StudySummary read(JsonValue json) {
    json.checkFormatVersion();
    StudySummary summary = json.as(StudySummary.class, "cause");
    if (summary.groups.isEmpty()) {
      throw json.get("groups").error("is empty; run the study again to rebuild its summary");
    }
    summary.checkGroups(json.get("groups").items());
    summary.checkTests(json.get("tests").items());
    return summary;
  }

  private void checkGroups(List<JsonValue> places) {
    for (int i = 0; i < groups.size(); i++) {
      Group group = groups.get(i);
      if (!group.sweep.keySet().equals(study.sweep.keySet())) {
        throw places.get(i).get("sweep").error("must have the keys " + study.sweep.keySet());
      }
      for (String metric : METRICS) {
        if (group.finished > 0 && !group.metrics.containsKey(metric)) {
          throw places.get(i).get("metrics").get(metric).error("is missing");
        }
      }
    }
  }

  private void checkTests(List<JsonValue> places) {
    for (int i = 0; i < tests.size(); i++) {
      JsonValue place = places.get(i);
      place.get("a").integer(0, groups.size() - 1L);
      place.get("b").integer(0, groups.size() - 1L);
      String factor = tests.get(i).factor;
      if (!FACTORS.contains(factor) && !study.sweep.containsKey(factor)) {
        throw place.get("factor").error("is no factor of this study: " + factor);
      }
    }
  }
}
