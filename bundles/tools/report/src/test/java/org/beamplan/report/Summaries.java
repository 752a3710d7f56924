package org.beamplan.report;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.beamplan.files.Json;
import org.beamplan.files.OldFormats;
import org.beamplan.report.study.BandPoint;
import org.beamplan.report.study.GroupSummary;
import org.beamplan.report.study.PairTest;
import org.beamplan.report.study.RunCounts;
import org.beamplan.report.study.Spread;
import org.beamplan.report.study.Study;
import org.beamplan.report.study.StudySummary;
import org.beamplan.run.Assumptions;
import org.beamplan.run.Provenance;

/** A study's summary with made-up figures that a test can follow by eye. */
final class Summaries {
  static final String HOSTILE = "</script><b>x";

  private Summaries() {}

  /** Three optimizers in the slot "peak"; in the slot "=1+1" one that works and one that fails. */
  static JsonObject summary() {
    List<GroupSummary> groups =
        List.of(
            group("=1+1", "fast", 0.99, 10, 40, 100),
            new GroupSummary(
                "=1+1", "full", "broken", "sgm", Map.of(), 0, 10, HOSTILE, Map.of(), Map.of(),
                List.of()),
            group("peak", "fast", 0.9, 50, 60, 400),
            group("peak", "paper-sa", 0.8, 70, 50, 400),
            group("peak", HOSTILE, 0.7, 90, 55, 400));
    List<PairTest> tests =
        List.of(
            new PairTest("optimizer", 2, 3, "unmetMbps", 0, 0.001, 0.002, 0, "exact"),
            new PairTest("optimizer", 3, 4, "sgm", 77, 0.04, 0.08, 0.77, "exact"));
    return Json.versioned(
        new StudySummary(
            "made-up",
            new Study(
                "made-up",
                List.of("=1+1", "peak"),
                List.of("full"),
                List.of("fast", "broken", "paper-sa", HOSTILE),
                List.of("sgm"),
                10,
                1,
                1000L,
                null,
                Map.of(),
                Map.of(),
                null),
            0.95,
            OldFormats.FIRST_KPIS,
            new Provenance(List.of("study", "s.json"), "any", List.of(), List.of()),
            groups,
            tests,
            List.of(),
            new RunCounts(50, 40, 10),
            new Assumptions(false, "rain", List.of("TWTA T1"), 1)));
  }

  static Path save(JsonObject summary, Path folder) throws IOException {
    Files.writeString(folder.resolve("summary.json"), summary.toString());
    return folder;
  }

  private static GroupSummary group(
      String slot,
      String optimizer,
      double sgm,
      double unmetMbps,
      double dcPowerW,
      double requestedMbps) {
    Map<String, Spread> metrics = new LinkedHashMap<>();
    Stream.of("sgm", "score", "jainIndex", "seconds")
        .forEach(key -> metrics.put(key, around(sgm, 0.001)));
    Stream.of("unmetMbps", "excessMbps", "offeredMbps")
        .forEach(key -> metrics.put(key, around(unmetMbps, 1)));
    metrics.put("dcPowerW", around(dcPowerW, 1));
    metrics.put("requestedMbps", around(requestedMbps, 0));
    List<BandPoint> convergence =
        List.of(
            new BandPoint(0, 0, 0.5, 0.5, 0.5, 0.5, 0.5),
            new BandPoint(1000, 2, sgm - 0.004, sgm - 0.001, sgm, sgm + 0.001, sgm + 0.004));
    return new GroupSummary(
        slot, "full", optimizer, "sgm", Map.of(), 10, 0, null, Map.of(), metrics, convergence);
  }

  private static Spread around(double median, double step) {
    return new Spread(
        median,
        median - 2 * step,
        median + 2 * step,
        0.979,
        median - 4 * step,
        median - step,
        median + step,
        median + 4 * step);
  }
}
