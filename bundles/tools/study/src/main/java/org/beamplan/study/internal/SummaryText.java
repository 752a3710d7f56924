package org.beamplan.study.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.engine.StandardKpi;
import org.beamplan.engine.Wording;
import org.beamplan.files.ReportWriter;
import org.beamplan.report.study.GroupKey;
import org.beamplan.report.study.GroupSummary;
import org.beamplan.report.study.PairTest;
import org.beamplan.report.study.RunCounts;
import org.beamplan.report.study.Spread;
import org.beamplan.report.study.StudyWarning;
import org.beamplan.shell.KpiColumn;
import org.beamplan.shell.TextTable;
import org.beamplan.study.internal.stats.OrderStatistics;
import org.jspecify.annotations.Nullable;

/** The summary for a terminal. It keeps only the first rows; the files have all. */
final class SummaryText {
  private static final int MOST_ROWS = 60;
  private static final int MOST_FAILURES = 10;

  /** The KPIs that only the files have. */
  private static final Set<String> LEFT_OUT = Set.of("jainIndex", "excessMbps", "offeredMbps");

  /** The factors that have a column. The title gives the values of the others. */
  private final List<String> factors;

  private final String title;
  private final List<KpiColumn> columns;
  private final TextTable groups;
  private final TextTable tests;
  private final List<String> failures = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private int groupCount;
  private int testCount;
  private int failedGroups;
  private boolean tooFewSeeds;

  SummaryText(Manifest manifest) {
    StudyGrid grid = new StudyGrid(manifest.study(), StudyFolder.MANIFEST);
    List<String> varied =
        grid.factors().stream()
            .filter(factor -> factor.values().size() > 1)
            .map(StudyGrid.Factor::name)
            .toList();
    List<String> all = manifest.study().factors();
    factors =
        varied.isEmpty() ? List.of("optimizer") : all.stream().filter(varied::contains).toList();
    GroupKey first = grid.combination(0);
    title =
        all.stream()
            .filter(factor -> !factors.contains(factor))
            .map(factor -> ", " + factor + " " + first.value(factor))
            .collect(Collectors.joining("", "Medians over the seeds", ""));

    columns =
        KpiColumn.of(manifest.kpiDefinitions()).stream()
            .filter(column -> !LEFT_OUT.contains(column.kpi().id()))
            .toList();
    groups = new TextTable("l".repeat(factors.size()) + "r".repeat(columns.size() + 2));
    groups.heading(
        groupRow(
            factor -> factor,
            "runs",
            "Score",
            column -> column.title() + (isSgm(column) ? "\n[95% interval]" : "")));
    tests = new TextTable("l".repeat(factors.size()) + "lrrr");
    tests.row(testRow(factor -> factor, "metric", "p", "p Holm", "A12"));
  }

  private String withInterval(Spread spread) {
    boolean weak = spread.coverage() < OrderStatistics.CONFIDENCE;
    tooFewSeeds |= weak;
    return Wording.format(
        "%.4f [%.4f, %.4f]%s", spread.median(), spread.low(), spread.high(), weak ? "*" : "");
  }

  private static boolean isSgm(KpiColumn column) {
    return column.kpi().id().equals(StandardKpi.SGM.id());
  }

  private String cell(KpiColumn column, @Nullable Spread spread) {
    if (spread == null) {
      return "-";
    }
    return isSgm(column)
        ? withInterval(spread)
        : column.text(Map.of(column.kpi().id(), spread.median()));
  }

  void add(GroupSummary group) {
    GroupKey key = group.key();
    if (group.cause() != null && failedGroups++ < MOST_FAILURES) {
      String name = String.join(" ", factors.stream().map(key::value).toList());
      failures.add("failed: " + group.failed() + " of the runs of " + name + ": " + group.cause());
    }
    if (groupCount++ < MOST_ROWS) {
      Spread score = group.metrics().get(Metrics.SCORE);
      groups.row(
          groupRow(
              key::value,
              Integer.toString(group.finished()),
              score == null ? "-" : Wording.format("%.5g", score.median()),
              column -> cell(column, group.metrics().get(column.kpi().id()))));
    }
  }

  void add(GroupKey a, GroupKey b, PairTest test) {
    if (testCount++ < MOST_ROWS) {
      tests.row(
          testRow(
              factor ->
                  a.value(factor) + (factor.equals(test.factor()) ? " vs " + b.value(factor) : ""),
              test.metric(),
              Wording.format("%.2g", test.p()),
              Wording.format("%.2g", test.pHolm()),
              Wording.format("%.2f", test.a12())));
    }
  }

  void add(StudyWarning warning, RunCounts counts) {
    warnings.add(
        Wording.format(
            "warning: in %,d of %s, such as %s: %s",
            warning.runs(),
            Wording.count(counts.finished(), "run"),
            warning.file(),
            warning.text()));
  }

  void printProblems(PrintWriter err) {
    warnings.forEach(err::println);
    failures.forEach(err::println);
    if (failedGroups > MOST_FAILURES) {
      err.println(
          "failed: runs of "
              + Wording.count(failedGroups - MOST_FAILURES, "more combination")
              + "; see "
              + StudyFolder.RUNS_CSV);
    }
  }

  void print(PrintWriter out, RunCounts counts, Path directory) {
    out.println(title);
    print(out, groups, groupCount, StudyFolder.SUMMARY_CSV);
    if (tooFewSeeds) {
      out.println("* The whole range: a 95% interval needs six runs.");
    }
    if (testCount > 0) {
      out.println();
      out.println("Mann-Whitney tests; A12 is the chance that the first has the larger value");
      print(out, tests, testCount, StudyFolder.TESTS_CSV);
    }
    out.println();
    out.println(
        Wording.format(
            "%d of %d runs finished, %d failed. See %s and %s",
            counts.finished(),
            counts.total(),
            counts.failed(),
            directory.resolve(ReportWriter.FILE),
            directory.resolve(StudyFolder.RUNS_CSV)));
  }

  private void print(PrintWriter out, TextTable table, int count, String file) {
    out.print(table.wrapped(factors.size()));
    if (count > MOST_ROWS) {
      out.println("... and " + (count - MOST_ROWS) + " more in " + file);
    }
  }

  private List<String> groupRow(
      Function<String, String> ofFactor,
      String runs,
      String score,
      Function<KpiColumn, String> ofColumn) {
    return Stream.of(
            factors.stream().map(ofFactor),
            Stream.of(runs),
            columns.stream().map(ofColumn),
            Stream.of(score))
        .flatMap(cells -> cells)
        .toList();
  }

  private List<String> testRow(Function<String, String> ofFactor, String... figures) {
    return Stream.concat(factors.stream().map(ofFactor), Stream.of(figures)).toList();
  }
}
