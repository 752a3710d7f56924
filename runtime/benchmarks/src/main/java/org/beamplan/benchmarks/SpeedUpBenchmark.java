package org.beamplan.benchmarks;

import java.util.Locale;
import org.beamplan.run.Request;
import org.beamplan.run.Simulation;

/** How soon {@code fast} reaches the paper's result, on one thread of a warm JVM. */
final class SpeedUpBenchmark {

  private SpeedUpBenchmark() {}

  /** The least budget with which {@code fast} equals a million moves of {@code paper-sa}. */
  static void speedUp() {
    Simulation simulation = Scenarios.open("europe200");
    simulation.compare(
        Request.defaults().slot("19:00").payload("full").optimizer("fast", "paper-sa").threads(1));
    MarkdownTable table =
        new MarkdownTable("Time to the paper's result", "Optimizer", "Moves", "SGM", "ms");
    double[] paper = report(table, simulation, "paper-sa", 1_000_000);
    for (long moves = 2000; moves < 1_000_000; moves = moves * 3 / 2) {
      double[] fast = report(table, simulation, "fast", moves);
      if (fast[0] >= paper[0]) {
        System.out.printf(Locale.ROOT, "%nRatio of the times: %.0f%n", paper[1] / fast[1]);
        return;
      }
    }
  }

  /** Prints a row, and returns the median SGM and time. The time is that of the whole call. */
  private static double[] report(
      MarkdownTable table, Simulation simulation, String optimizer, long moves) {
    Request search = Request.defaults().optimizer(optimizer).moves(moves).threads(1);
    double[] scores = new double[Series.SEEDS + 1];
    Series millis =
        new Series(
            seed -> {
              long start = System.nanoTime();
              scores[seed] = simulation.optimize(search.seed(seed)).score();
              return (System.nanoTime() - start) / 1e6;
            });
    Series sgm = new Series(seed -> scores[seed]);
    table.row(optimizer, moves, sgm.show("%.4f"), millis.show("%.1f"));
    return new double[] {sgm.median(), millis.median()};
  }
}
