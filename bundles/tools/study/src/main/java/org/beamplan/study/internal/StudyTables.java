package org.beamplan.study.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.beamplan.engine.StandardKpi;
import org.beamplan.files.Csv;
import org.beamplan.report.study.GroupKey;
import org.beamplan.report.study.GroupSummary;
import org.beamplan.report.study.PairTest;
import org.beamplan.report.study.Spread;

/** The lines of a study's CSV files. The KPIs come last, so that a new one moves no column. */
final class StudyTables {
  private static final List<String> SPREAD = List.of("Median", "Low", "High");

  private final Set<String> sweptKeys;
  private final List<String> metrics;

  StudyTables(Manifest manifest) {
    sweptKeys = manifest.study().sweep().keySet();
    metrics = manifest.metrics().keys();
  }

  String runsHeader() {
    return line(
        GroupKey.COLUMNS,
        List.of("seed"),
        sweptKeys,
        List.of("status", "cause", "file"),
        metrics.stream().map(this::distinctColumn).toList());
  }

  /** A dropped KPI may have the name of a swept key, such as "demand". */
  private String distinctColumn(String kpi) {
    return sweptKeys.contains(kpi) ? "kpis." + kpi : kpi;
  }

  String run(SavedRun run) {
    return line(
        run.combination().ids(),
        List.of(run.seed()),
        run.combination().sweep().values(),
        List.of(
            run.outcome() == null ? "failed" : "finished",
            Objects.requireNonNullElse(run.cause(), ""),
            StudyFolder.runFile(run.run())),
        metrics.stream()
            .map(key -> Objects.<Object>requireNonNullElse(Metrics.value(run.outcome(), key), ""))
            .toList());
  }

  String groupsHeader() {
    return line(
        GroupKey.COLUMNS,
        sweptKeys,
        List.of("finished", "failed", "coverage"),
        metrics.stream().flatMap(key -> SPREAD.stream().map(part -> key + part)).toList());
  }

  String group(GroupSummary group) {
    Spread sgm = group.metrics().get(StandardKpi.SGM.id());
    return line(
        group.key().ids(),
        group.sweep().values(),
        List.of(group.finished(), group.failed(), sgm == null ? "" : sgm.coverage()),
        spreads(group));
  }

  private List<Object> spreads(GroupSummary group) {
    List<Object> cells = new ArrayList<>();
    for (String key : metrics) {
      Spread spread = group.metrics().get(key);
      cells.addAll(
          spread == null
              ? List.of("", "", "")
              : List.of(spread.median(), spread.low(), spread.high()));
    }
    return cells;
  }

  String testsHeader() {
    return line(
        GroupKey.COLUMNS,
        sweptKeys,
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
