package org.beamplan.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.beamplan.files.Csv;
import org.beamplan.study.internal.stats.Spread;

/** The lines of a study's CSV files. */
record StudyTables(Study study) {
  private static final List<String> SPREAD = List.of("Median", "Low", "High");

  String runsHeader() {
    return line(
        GroupKey.COLUMNS,
        List.of("seed"),
        Metric.keys(),
        study.sweep().keySet(),
        List.of("status", "cause", "file"));
  }

  String run(SavedRun run) {
    SavedRun.Outcome outcome = run.outcome();
    return line(
        run.combination().ids(),
        List.of(run.seed()),
        Arrays.stream(Metric.values())
            .map(metric -> outcome == null ? "" : metric.of(outcome))
            .toList(),
        run.combination().sweep().values(),
        List.of(
            outcome == null ? "failed" : "finished",
            Objects.requireNonNullElse(run.cause(), ""),
            StudyFolder.runFile(run.run())));
  }

  String groupsHeader() {
    return line(
        GroupKey.COLUMNS,
        study.sweep().keySet(),
        List.of("finished", "failed", "coverage"),
        Metric.keys().stream().flatMap(key -> SPREAD.stream().map(part -> key + part)).toList());
  }

  String group(GroupKey combination, GroupStatistics group) {
    List<Object> figures = new ArrayList<>();
    if (group.metrics().isEmpty()) {
      figures.addAll(Collections.nCopies(1 + Metric.keys().size() * SPREAD.size(), ""));
    }
    for (Spread spread : group.metrics().values()) {
      if (figures.isEmpty()) {
        figures.add(spread.coverage());
      }
      figures.addAll(List.of(spread.median(), spread.low(), spread.high()));
    }
    return line(
        combination.ids(),
        combination.sweep().values(),
        List.of(group.finished(), group.failed()),
        figures);
  }

  String testsHeader() {
    return line(
        GroupKey.COLUMNS,
        study.sweep().keySet(),
        List.of("factor", "a", "b", "metric", "u", "p", "pHolm", "a12", "method"));
  }

  String test(GroupKey a, GroupKey b, PairTest test) {
    return line(
        a.ids(),
        a.sweep().values(),
        List.of(
            test.factor(),
            a.value(test.factor()),
            b.value(test.factor()),
            test.metric(),
            test.u(),
            test.p(),
            test.pHolm(),
            test.a12(),
            test.method()));
  }

  private static String line(Collection<?>... parts) {
    return Csv.line(Arrays.stream(parts).flatMap(Collection::stream).toList());
  }
}
