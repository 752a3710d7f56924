package org.beamplan.benchmarks;

import static org.beamplan.benchmarks.Installation.CHECKOUT;

import java.util.List;

/** Whole commands through the launcher, as users run them. */
final class ProcessBenchmarks {
  private ProcessBenchmarks() {}

  /** What {@code fast} reaches on the paper's problem with other payloads, floors or limits. */
  static void limits() {
    MarkdownTable table =
        new MarkdownTable("europe200, 10 s on two threads", "Options", "SGM", "Shortfall, Mbit/s");
    for (String options :
        List.of(
            "--set floors.ofDemand=0.4",
            "--set floors.ofConventional=1",
            "--set limits.maxBlocks=1",
            "--payload digital",
            "--payload bandwidth")) {
      FreshSearch search = FreshSearch.of("europe200", 10, 2, options.split(" "));
      table.row(
          "`" + options + "`",
          search.sgm(),
          search.series(FreshSearch.Outcome::shortfallMbps).show("%.1f"));
    }
  }

  /** Start-up, and the large scenario. These commands keep the safeguards. */
  static void commands() {
    MarkdownTable table = new MarkdownTable("Whole commands", "Command", "Result");
    table.row("evaluate europe200", time(words("evaluate europe200")) + " s");
    table.row("evaluate large", time(List.of("evaluate", Scenarios.locate("large"))) + " s");
    long start = System.nanoTime();
    CHECKOUT.run(words("compare europe200"));
    table.row("compare europe200", Math.round((System.nanoTime() - start) / 1e9) + " s");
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
