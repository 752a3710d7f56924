package org.beamplan.study.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.beamplan.shell.TextTable;
import org.beamplan.study.internal.stats.Spread;

/** The summary for a terminal. It keeps the first rows only; the files have all. */
final class SummaryText {
  private static final int MOST_ROWS = 60;
  private static final int MOST_TROUBLES = 10;

  private final List<String> factors;
  private final TextTable groups;
  private final TextTable tests;
  private final Set<String> troubles = new LinkedHashSet<>();
  private int groupCount;
  private int testCount;
  private boolean tooFewSeeds;

  SummaryText(Study study) {
    factors = Stream.concat(GroupKey.COLUMNS.stream(), study.sweep().keySet().stream()).toList();
    groups = new TextTable("l".repeat(factors.size()) + "rlrrr");
    tests = new TextTable("l".repeat(factors.size()) + "lrrr");
    groups.row(
        cells(factors.stream(), "runs", "SGM [95% interval]", "score", "unmet Mbit/s", "DC W"));
    tests.row(cells(factors.stream(), "metric", "p", "p Holm", "A12"));
  }

  void warn(List<String> warnings) {
    warnings.forEach(warning -> trouble("warning: " + warning));
  }

  void add(GroupKey combination, GroupStatistics group) {
    if (group.cause() != null) {
      trouble(
          "failed: "
              + group.failed()
              + " of the runs of "
              + String.join(" ", factors.stream().map(combination::value).toList())
              + ": "
              + group.cause());
    }
    if (groupCount++ >= MOST_ROWS) {
      return;
    }
    Stream<String> names = factors.stream().map(combination::value);
    Spread sgm = group.metrics().get(Metric.SGM.key());
    if (sgm == null) {
      groups.row(cells(names, "0", "-", "-", "-", "-"));
      return;
    }
    boolean weak = sgm.coverage() < Spread.CONFIDENCE;
    tooFewSeeds |= weak;
    groups.row(
        cells(
            names,
            Integer.toString(group.finished()),
            String.format(
                Locale.ROOT,
                "%.4f [%.4f, %.4f]%s",
                sgm.median(),
                sgm.low(),
                sgm.high(),
                weak ? "*" : ""),
            String.format(Locale.ROOT, "%.5g", median(group, Metric.SCORE)),
            String.format(Locale.ROOT, "%.1f", median(group, Metric.UNMET)),
            String.format(Locale.ROOT, "%.1f", median(group, Metric.DC_POWER))));
  }

  void add(GroupKey a, GroupKey b, PairTest test) {
    if (testCount++ < MOST_ROWS) {
      tests.row(
          cells(
              factors.stream()
                  .map(
                      factor ->
                          a.value(factor)
                              + (factor.equals(test.factor()) ? " vs " + b.value(factor) : "")),
              test.metric(),
              String.format(Locale.ROOT, "%.2g", test.p()),
              String.format(Locale.ROOT, "%.2g", test.pHolm()),
              String.format(Locale.ROOT, "%.2f", test.a12())));
    }
  }

  void printTroubles(PrintWriter err) {
    troubles.forEach(err::println);
  }

  void print(PrintWriter out, SummaryWriter.Counts counts, Path directory) {
    out.println("Medians over the seeds");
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
        counts.finished()
            + " of "
            + counts.total()
            + " runs finished, "
            + counts.failed()
            + " failed. See "
            + directory.resolve("report.html")
            + " and "
            + directory.resolve(StudyFolder.RUNS_CSV));
  }

  private static void print(PrintWriter out, TextTable table, int count, String file) {
    out.print(table);
    if (count > MOST_ROWS) {
      out.println("... and " + (count - MOST_ROWS) + " more in " + file);
    }
  }

  private void trouble(String line) {
    if (troubles.size() < MOST_TROUBLES) {
      troubles.add(line);
    }
  }

  private static double median(GroupStatistics group, Metric metric) {
    return Objects.requireNonNull(group.metrics().get(metric.key())).median();
  }

  private static List<String> cells(Stream<String> names, String... figures) {
    return Stream.concat(names, Stream.of(figures)).toList();
  }
}
