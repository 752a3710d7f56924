package org.beamplan.study.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.beamplan.files.Json;
import org.beamplan.files.Outputs;
import org.beamplan.report.study.GroupKey;
import org.beamplan.report.study.GroupSummary;
import org.beamplan.report.study.PairTest;
import org.beamplan.report.study.RunCounts;
import org.beamplan.report.study.Spread;
import org.beamplan.report.study.StudySummary;
import org.beamplan.report.study.StudyWarning;
import org.beamplan.study.internal.stats.OrderStatistics;

/**
 * Derives runs.csv, summary.json, summary.csv and tests.csv from the saved runs, group by group.
 */
final class SummaryWriter {

  private final StudyFolder folder;
  private final Manifest manifest;
  private final StudyGrid grid;
  private final StudyTables tables;
  private final SummaryText printout;
  private final Consumer<String> warnings;
  private final List<String> metricKeys;
  private final RunWarnings runWarnings = new RunWarnings();
  private int finished;
  private int failed;

  private SummaryWriter(
      StudyFolder folder, Manifest manifest, SummaryText printout, Consumer<String> warnings) {
    this.folder = folder;
    this.manifest = manifest;
    this.printout = printout;
    this.warnings = warnings;
    grid = new StudyGrid(manifest.study(), StudyFolder.MANIFEST);
    tables = new StudyTables(manifest);
    metricKeys = manifest.metrics().keys();
  }

  /** Writes the files, and shows the printout each group and test. */
  static RunCounts write(
      StudyFolder folder, Manifest manifest, SummaryText printout, Consumer<String> warnings)
      throws IOException {
    SummaryWriter summary = new SummaryWriter(folder, manifest, printout, warnings);
    try (MetricFile figures =
        new MetricFile(folder.directory(), summary.metricKeys, summary.grid.seeds())) {
      summary.file(StudyFolder.SUMMARY, json -> summary.write(json, figures));
    }
    return summary.counts();
  }

  private RunCounts counts() {
    return new RunCounts(grid.runs(), finished, failed);
  }

  private void file(String name, Outputs.Content content) {
    folder.guard.outputs().write(folder.directory().resolve(name), content);
  }

  /** Writes a {@link StudySummary} piece by piece, since the whole may not fit in memory. */
  private void write(Writer json, MetricFile figures) throws IOException {
    json.write("{\n  \"formatVersion\": " + Json.FORMAT_VERSION);
    member(json, "scenario", manifest.scenario());
    member(json, "study", manifest.study());
    member(json, "confidence", OrderStatistics.CONFIDENCE);
    member(json, "kpiDefinitions", manifest.kpiDefinitions());
    member(json, "provenance", manifest.provenance());
    if (manifest.assumed() != null) {
      member(json, "assumed", manifest.assumed());
    }
    json.write(",\n  \"groups\": [");
    file(
        StudyFolder.RUNS_CSV,
        runs -> file(StudyFolder.SUMMARY_CSV, groups -> writeGroups(json, runs, groups, figures)));
    json.write("\n  ],\n  \"tests\": [");
    file(StudyFolder.TESTS_CSV, csv -> writeTests(json, csv, figures));
    json.write("\n  ]");
    List<StudyWarning> merged = runWarnings.merged();
    merged.forEach(warning -> printout.add(warning, counts()));
    member(json, "warnings", merged);
    member(json, "runs", counts());
    json.write("\n}\n");
  }

  private static void member(Writer json, String key, Object value) throws IOException {
    json.write(",\n  \"" + key + "\": " + Json.line(value));
  }

  private void writeGroups(Writer json, Writer runs, Writer groups, MetricFile figures)
      throws IOException {
    runs.write(tables.runsHeader());
    groups.write(tables.groupsHeader());
    for (int number = 0; number < grid.groups(); number++) {
      GroupSummary group = group(number, runs, figures);
      finished += group.finished();
      failed += group.failed();

      json.write((number == 0 ? "" : ",") + "\n    " + Json.line(group));
      groups.write(tables.group(group));
      printout.add(group);
    }
  }

  private GroupSummary group(int number, Writer runs, MetricFile figures) throws IOException {
    ConvergenceBands bands = new ConvergenceBands(manifest.study());
    Map<String, Integer> warned = new TreeMap<>();
    int results = 0;
    int failures = 0;
    String cause = null;
    for (int run = number * grid.seeds(); run < (number + 1) * grid.seeds(); run++) {
      SavedRun saved = folder.read(manifest, run, warnings).orElse(null);
      SavedRun.Outcome outcome = saved == null ? null : saved.outcome();
      figures.add(outcome);
      if (outcome != null) {
        results++;
        bands.add(outcome);
        runWarnings.add(run, outcome.notices(), warned);
      } else if (saved != null && failures++ == 0) {
        cause = saved.cause();
      }
      runs.write(saved == null ? "" : tables.run(saved));
    }
    Map<String, Spread> metrics = new LinkedHashMap<>();
    for (String metric : metricKeys) {
      double[] values = figures.values(number, metric);
      if (values.length > 0) {
        metrics.put(metric, OrderStatistics.spread(values));
      }
    }
    GroupKey key = grid.combination(number);
    return new GroupSummary(
        key.slot(),
        key.payload(),
        key.optimizer(),
        key.objective(),
        key.sweep(),
        results,
        failures,
        cause,
        warned,
        metrics,
        bands.bands());
  }

  private void writeTests(Writer json, Writer csv, MetricFile figures) throws IOException {
    csv.write(tables.testsHeader());
    String separator = "";
    for (TestFamily family : TestFamily.of(grid)) {
      for (PairTest test : family.tests(manifest, figures)) {
        GroupKey a = grid.combination(test.a());
        GroupKey b = grid.combination(test.b());
        json.write(separator + "\n    " + Json.line(test));
        separator = ",";
        csv.write(tables.test(a, b, test));
        printout.add(a, b, test);
      }
    }
  }
}
