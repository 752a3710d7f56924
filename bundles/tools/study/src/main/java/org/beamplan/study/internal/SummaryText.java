package org.beamplan.study.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import org.beamplan.run.KpiDefinition;
import org.beamplan.shell.TextTable;
import org.beamplan.study.internal.stats.OrderStatistics;

/** The summary for a terminal. It keeps only the first rows; the files have all. */
final class SummaryText {
  private static final int MOST_ROWS = 60;
  private static final int MOST_FAILURES = 10;

  /** The KPIs that stand before the SGM, and those that get no plain column. */
  private static final Set<String> LEADING = Set.of("requestedMbps", "carriedMbps");

  private static final Set<String> LEFT_OUT =
      Set.of("sgm", "jainIndex", "excessMbps", "offeredMbps");

  /** A column of medians under a heading of two lines. */
  private record Column(String top, String bottom, String metric, Function<Spread, String> text) {
    static Column of(KpiDefinition kpi) {
      // The label takes the second line too, unless a unit needs it.
      String[] lines =
          kpi.unit().isEmpty()
              ? kpi.label().split(" (?=\\S+$)", 2)
              : new String[] {kpi.label(), kpi.unit()};
      return new Column(
          lines[0],
          lines.length > 1 ? lines[1] : "",
          kpi.id(),
          spread -> fixed(spread.median(), kpi.decimals()));
    }

    /** The median of an even number of counts can end in .5, which must not be rounded away. */
    private static String fixed(double value, int decimals) {
      boolean half = decimals == 0 && Math.abs(value % 1) == 0.5;
      return Wording.format("%." + (half ? 1 : decimals) + "f", value);
    }

    String cell(GroupSummary group) {
      Spread spread = group.metrics().get(metric);
      return spread == null ? "-" : text.apply(spread);
    }
  }

  /** The factors that have a column. The title gives the values of the others. */
  private final List<String> factors;

  private final String title;
  private final List<Column> columns = new ArrayList<>();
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

    List<KpiDefinition> kpis = manifest.kpiDefinitions();
    kpis.stream().filter(kpi -> LEADING.contains(kpi.id())).map(Column::of).forEach(columns::add);
    columns.add(new Column("SGM", "[95% interval]", StandardKpi.SGM.id(), this::withInterval));
    columns.add(
        new Column("Score", "", Metrics.SCORE, spread -> Wording.format("%.5g", spread.median())));
    kpis.stream()
        .filter(kpi -> !LEADING.contains(kpi.id()) && !LEFT_OUT.contains(kpi.id()))
        .map(Column::of)
        .forEach(columns::add);

    groups = new TextTable("l".repeat(factors.size()) + "r".repeat(columns.size() + 1));
    groups.row(groupRow(factor -> factor, "runs", Column::top));
    groups.row(groupRow(factor -> "", "", Column::bottom));
    tests = new TextTable("l".repeat(factors.size()) + "lrrr");
    tests.row(testRow(factor -> factor, "metric", "p", "p Holm", "A12"));
  }

  private String withInterval(Spread spread) {
    boolean weak = spread.coverage() < OrderStatistics.CONFIDENCE;
    tooFewSeeds |= weak;
    return Wording.format(
        "%.4f [%.4f, %.4f]%s", spread.median(), spread.low(), spread.high(), weak ? "*" : "");
  }

  void add(GroupSummary group) {
    GroupKey key = group.key();
    if (group.cause() != null && failedGroups++ < MOST_FAILURES) {
      String name = String.join(" ", factors.stream().map(key::value).toList());
      failures.add("failed: " + group.failed() + " of the runs of " + name + ": " + group.cause());
    }
    if (groupCount++ < MOST_ROWS) {
      groups.row(
          groupRow(key::value, Integer.toString(group.finished()), column -> column.cell(group)));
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
      Function<String, String> ofFactor, String runs, Function<Column, String> ofColumn) {
    return Stream.of(
            factors.stream().map(ofFactor), Stream.of(runs), columns.stream().map(ofColumn))
        .flatMap(cells -> cells)
        .toList();
  }

  private List<String> testRow(Function<String, String> ofFactor, String... figures) {
    return Stream.concat(factors.stream().map(ofFactor), Stream.of(figures)).toList();
  }
}
