package org.beamplan.study.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.beamplan.files.Json;
import org.beamplan.files.Outputs;
import org.beamplan.study.internal.stats.Spread;

/**
 * Derives runs.csv, summary.json, summary.csv and tests.csv from the saved runs, group by group.
 */
final class SummaryWriter {
  /** The runs of a study; those that are neither finished nor failed are still to do. */
  record Counts(int total, int finished, int failed) {
    int left() {
      return total - finished - failed;
    }
  }

  private final StudyFolder folder;
  private final Manifest manifest;
  private final StudyGrid grid;
  private final StudyTables tables;
  private final SummaryText printout;
  private final Consumer<String> warnings;
  private int finished;
  private int failed;

  private SummaryWriter(
      StudyFolder folder, Manifest manifest, SummaryText printout, Consumer<String> warnings) {
    this.folder = folder;
    this.manifest = manifest;
    this.printout = printout;
    this.warnings = warnings;
    grid = new StudyGrid(manifest.study(), StudyFolder.MANIFEST);
    tables = new StudyTables(manifest.study());
  }

  /** Writes the files, and shows the printout each group and test. */
  static Counts write(
      StudyFolder folder, Manifest manifest, SummaryText printout, Consumer<String> warnings)
      throws IOException {
    SummaryWriter summary = new SummaryWriter(folder, manifest, printout, warnings);
    try (MetricFile figures = new MetricFile(folder.directory(), summary.grid.seeds())) {
      summary.file(StudyFolder.SUMMARY, json -> summary.write(json, figures));
    }
    return summary.counts();
  }

  private Counts counts() {
    return new Counts(grid.runs(), finished, failed);
  }

  private void file(String name, Outputs.Content content) {
    folder.outputs().write(folder.directory().resolve(name), content);
  }

  /**
   * The JSON is put together by hand, a group or test to a line, since it need not fit in memory.
   */
  private void write(Writer json, MetricFile figures) throws IOException {
    json.write("{\n  \"formatVersion\": " + Json.FORMAT_VERSION);
    member(json, "scenario", manifest.scenario());
    member(json, "study", manifest.study());
    member(json, "confidence", Spread.CONFIDENCE);
    member(json, "provenance", manifest.provenance());
    json.write(",\n  \"groups\": [");
    file(
        StudyFolder.RUNS_CSV,
        runs -> file(StudyFolder.SUMMARY_CSV, groups -> writeGroups(json, runs, groups, figures)));
    json.write("\n  ],\n  \"tests\": [");
    file(StudyFolder.TESTS_CSV, csv -> writeTests(json, csv, figures));
    json.write("\n  ]");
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
      GroupKey combination = grid.combination(number);
      GroupStatistics group = group(number, runs, figures);
      finished += group.finished();
      failed += group.failed();
      JsonObject entry = Json.tree(combination).getAsJsonObject();
      Json.tree(group).getAsJsonObject().asMap().forEach(entry::add);
      json.write((number == 0 ? "" : ",") + "\n    " + Json.line(entry));
      groups.write(tables.group(combination, group));
      printout.add(combination, group);
    }
  }

  private GroupStatistics group(int number, Writer runs, MetricFile figures) throws IOException {
    ConvergenceBands bands = new ConvergenceBands(manifest.study());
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
        printout.warn(outcome.warnings());
      } else if (saved != null && failures++ == 0) {
        cause = saved.cause();
      }
      runs.write(saved == null ? "" : tables.run(saved));
    }
    Map<String, Spread> metrics = new LinkedHashMap<>();
    if (results > 0) {
      for (Metric metric : Metric.values()) {
        metrics.put(metric.key(), Spread.of(figures.values(number, metric)));
      }
    }
    return new GroupStatistics(results, failures, cause, metrics, bands.bands());
  }

  private void writeTests(Writer json, Writer csv, MetricFile figures) throws IOException {
    csv.write(tables.testsHeader());
    String separator = "";
    for (TestFamily family : TestFamily.of(grid)) {
      for (PairTest test : family.tests(manifest.study(), figures)) {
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
