package org.beamplan.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.beamplan.api.search.Budget;
import org.beamplan.engine.Simulator;
import org.beamplan.run.Result;

/** What the optimizers reach in a given time, in one warm JVM. */
final class QualityBenchmarks {
  private static final List<String> OPTIMIZERS = List.of("fast", "paper-sa", "genetic", "greedy");
  private static final List<String> OBJECTIVES =
      List.of(
          "sgm", "squared-error", "unmet", "jain", "throughput", "max-min", "proportional-fair");
  private static final PlanningCase DEFAULT = new PlanningCase(null, null, null, null);

  private QualityBenchmarks() {}

  private static Budget seconds(double seconds) {
    return new Budget.Time(Duration.ofNanos(Math.round(seconds * 1e9)));
  }

  private static Result search(
      Simulator simulator, PlanningCase target, String optimizer, Budget budget, int seed) {
    return simulator.optimize(
        new SearchRun(target, optimizer, budget, seed, 1, false), SearchMonitor.NONE);
  }

  private static Simulator warm(String scenario, List<String> optimizers) {
    Simulator simulator = Scenarios.open(scenario);
    optimizers.forEach(optimizer -> search(simulator, DEFAULT, optimizer, seconds(2), 0));
    return simulator;
  }

  private static String[] columns(String first, String second, List<String> others) {
    return Stream.concat(Stream.of(first, second), others.stream()).toArray(String[]::new);
  }

  /** SGM against time, on one thread. */
  static void againstTime() {
    MarkdownTable table =
        new MarkdownTable("SGM against time", columns("Scenario", "Seconds", OPTIMIZERS));
    for (String scenario : List.of("europe200", "australia", "americas")) {
      Simulator simulator = warm(scenario, OPTIMIZERS);
      for (double seconds : new double[] {0.03, 0.3, 2}) {
        List<Object> cells = new ArrayList<>(List.of(scenario, seconds));
        for (String optimizer : OPTIMIZERS) {
          Series sgm =
              new Series(
                  seed -> search(simulator, DEFAULT, optimizer, seconds(seconds), seed).score());
          cells.add(sgm.show("%.4f"));
        }
        table.row(cells.toArray());
      }
    }
  }

  /** The score under each objective at equal time, on one thread. */
  static void byObjective() {
    List<String> rivals = OPTIMIZERS.subList(0, 3);
    Simulator simulator = warm("europe200", rivals);
    MarkdownTable table =
        new MarkdownTable("Score after 1 s", columns("Objective", "Conventional", rivals));
    for (String objective : OBJECTIVES) {
      PlanningCase target = new PlanningCase(null, null, objective, null);
      List<Object> cells = new ArrayList<>(List.of(objective));
      cells.add(String.format(Locale.ROOT, "%.5g", simulator.evaluate(target).score()));
      for (String optimizer : rivals) {
        Series score =
            new Series(seed -> search(simulator, target, optimizer, seconds(1), seed).score());
        cells.add(String.format(Locale.ROOT, "%.5g", score.median()));
      }
      table.row(cells.toArray());
    }
  }

  /** The least budget with which {@code fast} equals a million moves of {@code paper-sa}. */
  static void speedUp() {
    Simulator simulator = warm("europe200", OPTIMIZERS.subList(0, 2));
    MarkdownTable table =
        new MarkdownTable("Time to the paper's result", "Optimizer", "Moves", "SGM", "ms");
    double[] paper = report(table, simulator, "paper-sa", 1_000_000);
    for (long moves = 2000; moves < 1_000_000; moves = moves * 3 / 2) {
      double[] fast = report(table, simulator, "fast", moves);
      if (fast[0] >= paper[0]) {
        System.out.printf(Locale.ROOT, "%nRatio of the times: %.0f%n", paper[1] / fast[1]);
        return;
      }
    }
  }

  /** Prints a row, and returns the median SGM and time. The time is that of the whole call. */
  private static double[] report(
      MarkdownTable table, Simulator simulator, String optimizer, long moves) {
    double[] scores = new double[Series.SEEDS + 1];
    Series millis =
        new Series(
            seed -> {
              long start = System.nanoTime();
              scores[seed] =
                  search(simulator, DEFAULT, optimizer, new Budget.Moves(moves), seed).score();
              return (System.nanoTime() - start) / 1e6;
            });
    Series sgm = new Series(seed -> scores[seed]);
    table.row(optimizer, moves, sgm.show("%.4f"), millis.show("%.1f"));
    return new double[] {sgm.median(), millis.median()};
  }
}
