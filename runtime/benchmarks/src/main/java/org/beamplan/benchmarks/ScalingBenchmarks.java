package org.beamplan.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.beamplan.benchmarks.FreshSearch.Outcome;

/**
 * How {@code fast} compares: with another version, with itself on one thread, and with Timefold.
 */
final class ScalingBenchmarks {
  private static final String EUROPE = "europe200";
  private static final double RIVAL_SECONDS = 30;

  private ScalingBenchmarks() {}

  /** This build with a short budget, beside another installation with a longer one. */
  static void baseline(Installation other) {
    MarkdownTable table =
        new MarkdownTable(
            "Two threads, against " + other.run(List.of("--version")).strip(),
            "Scenario",
            "Seconds",
            "SGM",
            "Seconds outside",
            "The other's seconds",
            "Its SGM",
            "Its seconds outside");
    for (Pair pair :
        List.of(
            new Pair(EUROPE, 1, 2),
            new Pair(EUROPE, 5, 10),
            new Pair("large", 10, 40),
            new Pair("large", 10, 100),
            new Pair("asia", 2, 8))) {
      FreshSearch own = FreshSearch.of(pair.scenario, pair.shorter, 2);
      FreshSearch others = FreshSearch.of(pair.scenario, pair.longer, 2).in(other);
      FreshSearch.measureTogether(List.of(own, others));
      table.row(
          pair.scenario,
          pair.shorter,
          own.sgm(),
          own.series(Outcome::secondsOutside).show("%.2f"),
          pair.longer,
          others.sgm(),
          others.series(Outcome::secondsOutside).show("%.2f"));
    }
  }

  private record Pair(String scenario, double shorter, double longer) {}

  /**
   * Two threads beside one: with equal budgets, and where one thread has half as much time again.
   */
  static void threads() {
    MarkdownTable table =
        new MarkdownTable("Threads", "Scenario", "Seconds", "Two threads", "Seconds", "One thread");
    for (Pair pair :
        List.of(
            new Pair(EUROPE, 0.3, 0.3),
            new Pair(EUROPE, 1, 1),
            new Pair(EUROPE, 2, 2),
            new Pair(EUROPE, 5, 5),
            new Pair(EUROPE, 10, 15),
            new Pair("large", 10, 15),
            new Pair("large", 20, 30),
            new Pair("asia", 2, 2),
            new Pair("day", 4, 4))) {
      FreshSearch two = FreshSearch.of(pair.scenario, pair.shorter, 2);
      FreshSearch one = FreshSearch.of(pair.scenario, pair.longer, 1);
      FreshSearch.measureTogether(List.of(two, one));
      table.row(pair.scenario, pair.shorter, withShortfall(two), pair.longer, withShortfall(one));
    }
  }

  private static String withShortfall(FreshSearch search) {
    Series shortfall = search.series(Outcome::shortfallMbps);
    return search.sgm() + (shortfall.greatest() > 0 ? ", short by " + shortfall.show("%.1f") : "");
  }

  /** Searches beside other work, which keeps one thread spinning for each core. */
  static void busy() {
    MarkdownTable table = new MarkdownTable("A busy machine", "Threads", "SGM", "ns a move");
    List<FreshSearch> searches =
        Stream.of(1, 2, 4).map(threads -> FreshSearch.of(EUROPE, 5, threads)).toList();
    int cores = Runtime.getRuntime().availableProcessors();
    ExecutorService others = Executors.newFixedThreadPool(cores);
    try {
      for (int core = 0; core < cores; core++) {
        others.execute(ScalingBenchmarks::spin);
      }
      FreshSearch.measureTogether(searches);
    } finally {
      others.shutdownNow();
    }
    for (FreshSearch search : searches) {
      table.row(search.threads(), search.sgm(), search.series(Outcome::nanosPerMove).show("%.0f"));
    }
  }

  private static void spin() {
    while (!Thread.currentThread().isInterrupted()) {
      Thread.onSpinWait();
    }
  }

  /** The mean cost of a move with 200 and with 2,000 beams of the same density. */
  static void size() {
    MarkdownTable table = new MarkdownTable("A move on one thread", "Scenario", "ns", "Ratio");
    List<FreshSearch> searches =
        List.of(FreshSearch.of("small", 15, 1), FreshSearch.of("large", 15, 1));
    FreshSearch.measureTogether(searches);
    for (FreshSearch search : searches) {
      Series nanos = search.series(Outcome::nanosPerMove);
      double ratio = nanos.median() / searches.get(0).series(Outcome::nanosPerMove).median();
      table.row(search.scenario(), nanos.show("%.0f"), String.format(Locale.ROOT, "%.2f", ratio));
    }
  }

  /** Timefold on europe200, beside {@code fast} with shorter budgets. */
  static void rival() {
    MarkdownTable table = new MarkdownTable("Timefold", "Optimizer", "Seconds", "Threads", "SGM");
    String folder = Scenarios.ROOT.resolve("runtime/benchmarks/timefold/target").toString();
    FreshSearch rival =
        FreshSearch.of(EUROPE, RIVAL_SECONDS, 1, "--plugins", folder, "--optimizer", "timefold");
    List<FreshSearch> searches = new ArrayList<>(List.of(rival));
    for (double seconds : new double[] {1, 1.5, 2, 3, 5, 10, 20}) {
      searches.add(FreshSearch.of(EUROPE, seconds, 1));
    }
    for (double seconds : new double[] {5, 10}) {
      searches.add(FreshSearch.of(EUROPE, seconds, 2));
    }
    FreshSearch.measureTogether(searches);
    for (FreshSearch search : searches) {
      String optimizer = search.equals(rival) ? "timefold" : "fast";
      table.row(optimizer, search.seconds(), search.threads(), search.sgm());
    }
  }
}
