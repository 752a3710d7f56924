package org.beamplan.benchmarks;

import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link EvaluatorBenchmarks} and prints the costs and their ratios. */
final class EvaluatorCosts {
  private EvaluatorCosts() {}

  static void run() {
    MarkdownTable table =
        new MarkdownTable("Evaluators", "Scenario", "Loops", "Operation", "ns", "Bytes");
    double plain = measure(table, "europe200", "scalar", "plain");
    measure(table, "europe200", "vector", "estimate");
    double vector = measure(table, "europe200", "vector", "move");
    double vectorKept = measure(table, "europe200", "vector", "keep");
    double scalar = measure(table, "europe200", "scalar", "move");
    double scalarKept = measure(table, "europe200", "scalar", "keep");
    double large = measure(table, "large", "vector", "move");
    double largeKept = measure(table, "large", "vector", "keep");
    MarkdownTable ratios = new MarkdownTable("Ratios", "Of", "Move taken back", "Move kept");
    ratios.row("plain evaluation to move", ratio(plain, vector), ratio(plain, vectorKept));
    ratios.row("scalar to vector", ratio(scalar, vector), ratio(scalarKept, vectorKept));
    ratios.row("large to europe200", ratio(large, vector), ratio(largeKept, vectorKept));
  }

  private static String ratio(double dearer, double cheaper) {
    return String.format(Locale.ROOT, "%.1f", dearer / cheaper);
  }

  private static double measure(
      MarkdownTable table, String scenario, String kernel, String method) {
    try {
      RunResult result =
          new Runner(
                  new OptionsBuilder()
                      .include(EvaluatorBenchmarks.class.getName() + "." + method + "$")
                      .param("scenario", scenario)
                      .param("kernel", kernel)
                      .addProfiler(GCProfiler.class)
                      .shouldFailOnError(true)
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .runSingle();
      var time = result.getPrimaryResult();
      var bytes = Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"));
      table.row(
          scenario,
          kernel,
          method,
          String.format(Locale.ROOT, "%.0f ± %.0f", time.getScore(), time.getScoreError()),
          String.format(Locale.ROOT, "%.2f", bytes.getScore()));
      return time.getScore();
    } catch (RunnerException e) {
      throw new IllegalStateException(e);
    }
  }
}
