package org.beamplan.benchmarks;

import static org.beamplan.benchmarks.Installation.CHECKOUT;

import java.util.List;

/** Whole commands through the launcher, as users run them. */
final class ProcessBenchmarks {
  private ProcessBenchmarks() {}

  /** Start-up, and the large scenario. These commands keep the safeguards. */
  static void commands() {
    MarkdownTable table = new MarkdownTable("Whole commands", "Command", "Result");
    table.row("evaluate europe200", time(words("evaluate europe200")) + " s");
    table.row("evaluate large", time(List.of("evaluate", Scenarios.locate("large"))) + " s");
    table.row("compare europe200", time(words("compare europe200")) + " s");
  }

  private static List<String> words(String line) {
    return List.of(line.split(" "));
  }

  private static String time(List<String> words) {
    return new Series(
            repeat -> {
              long start = System.nanoTime();
              CHECKOUT.run(words);
              return (System.nanoTime() - start) / 1e9;
            })
        .show("%.2f");
  }
}
