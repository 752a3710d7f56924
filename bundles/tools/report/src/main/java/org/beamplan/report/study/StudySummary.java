package org.beamplan.report.study;

import java.util.List;
import org.beamplan.files.JsonValue;
import org.beamplan.files.OldFormats;
import org.beamplan.files.RecordReader;
import org.beamplan.run.Assumptions;
import org.beamplan.run.KpiDefinition;
import org.beamplan.run.Provenance;
import org.jspecify.annotations.Nullable;

/**
 * A study's summary.json.
 *
 * @param scenario the scenario's name
 * @param confidence the level that the intervals aim at
 */
public record StudySummary(
    String scenario,
    Study study,
    double confidence,
    List<KpiDefinition> kpiDefinitions,
    Provenance provenance,
    List<GroupSummary> groups,
    List<PairTest> tests,
    List<StudyWarning> warnings,
    RunCounts runs,
    @Nullable Assumptions assumed) {
  /** Reads a summary, and refuses one whose parts do not fit together. */
  public static StudySummary read(JsonValue json) {
    json.checkFormatVersion();
    StudySummary summary =
        RecordReader.read(
            OldFormats.summary(json), StudySummary.class, "cause", "metric", "kind", "assumed");
    if (summary.groups.isEmpty()) {
      throw json.get("groups").error("is empty; run the study again to rebuild its summary");
    }
    summary.checkGroups(json.get("groups").items());
    summary.checkTests(json.get("tests").items());
    return summary;
  }

  private void checkGroups(List<JsonValue> places) {

    for (int i = 0; i < groups.size(); i++) {
      GroupSummary group = groups.get(i);
      if (!group.sweep().keySet().equals(study.sweep().keySet())) {
        throw places.get(i).get("sweep").error("must have the keys " + study.sweep().keySet());
      }
      for (KpiDefinition kpi : OldFormats.FIRST_KPIS) {
        if (group.finished() > 0 && !group.metrics().containsKey(kpi.id())) {
          throw places.get(i).get("metrics").get(kpi.id()).error("is missing");
        }
      }
    }
  }

  private void checkTests(List<JsonValue> places) {
    for (int i = 0; i < tests.size(); i++) {
      JsonValue place = places.get(i);
      place.get("a").integer(0, groups.size() - 1L);
      place.get("b").integer(0, groups.size() - 1L);
      place.get("metric").text();
      String factor = tests.get(i).factor();
      if (!study.factors().contains(factor)) {
        throw place.get("factor").error("is no factor of this study: " + factor);
      }
    }
  }
}
