package org.beamplan.benchmarks;

import static org.beamplan.benchmarks.Installation.CHECKOUT;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.engine.Wording;

/** What {@code design} gains, through the launcher. */
final class WiringBenchmarks {
  private static final List<String> DAYS =
      List.of(
          "--satellite 60E --latitude 5,45 --longitude 25,100 --beams 80 --slots 24 --load 1.2 --seed 21",
          "--satellite 70W --latitude -35,35 --longitude -110,-35 --beams 60 --slots 24 --load 1.4 --seed 22");

  /** Every third hour. */
  private static final List<String> CHOSEN =
      List.of("00:00", "03:00", "06:00", "09:00", "12:00", "15:00", "18:00", "21:00");

  private static final int DAY_SEEDS = 2;

  private WiringBenchmarks() {}

  /** A design of europe200 in 30 s, and then a search of each slot. */
  static void europe() {
    MarkdownTable table =
        new MarkdownTable(
            "design europe200 --time 30s, then fast for 10 s on two threads",
            "Seed",
            "Seconds of design",
            "SGM at 19:00",
            "SGM at 00:00");
    for (int seed = 1; seed <= 3; seed++) {
      String folder = scratch();
      long start = System.nanoTime();
      CHECKOUT.run(
          words("design europe200 --time 30s --threads 2 --seed " + seed + " --out", folder));
      String seconds = Wording.format("%.1f", (System.nanoTime() - start) / 1e9);
      String search = "optimize --time 10s --threads 2 --json --seed " + seed + " --slot ";
      table.row(
          seed,
          seconds,
          Wording.format("%.4f", sgm(CHECKOUT.json(words(search + "19:00", folder)))),
          Wording.format("%.4f", sgm(CHECKOUT.json(words(search + "00:00", folder)))));
    }
  }

  /** Both methods on two generated days, with move budgets. */
  static void days() {
    MarkdownTable table =
        new MarkdownTable(
            "Mean SGM after a design for every third hour",
            "Day",
            "Designer",
            "Chosen slots",
            "Other slots");
    for (String options : DAYS) {
      String day = scratch();
      CHECKOUT.run(words("init " + options, day));
      for (String designer : List.of("balanced", "measured")) {
        List<JsonObject> results = new ArrayList<>();
        for (int seed = 1; seed <= DAY_SEEDS; seed++) {
          String folder = scratch();
          CHECKOUT.run(
              words(
                  "design --moves 4e6 --threads 1 --designer "
                      + designer
                      + " --slot "
                      + String.join(",", CHOSEN)
                      + " --seed "
                      + seed
                      + " --out",
                  folder,
                  day));
          CHECKOUT
              .json(
                  words(
                      "compare --payload full --moves 150000 --threads 1 --json --seed "
                          + (100 + seed),
                      folder))
              .getAsJsonArray("results")
              .forEach(result -> results.add(result.getAsJsonObject()));
        }
        table.row(
            DAYS.indexOf(options) + 1, designer, meanSgm(results, true), meanSgm(results, false));
      }
    }
  }

  private static String meanSgm(List<JsonObject> results, boolean chosen) {
    return Wording.format(
        "%.4f",
        results.stream()
            .filter(result -> CHOSEN.contains(result.get("slot").getAsString()) == chosen)
            .mapToDouble(WiringBenchmarks::sgm)
            .average()
            .orElseThrow());
  }

  private static double sgm(JsonObject result) {
    return result.getAsJsonObject("kpis").get("sgm").getAsDouble();
  }

  private static String scratch() {
    return Scenarios.ROOT
        .resolve("runtime/benchmarks/target/wiring-" + System.nanoTime())
        .toString();
  }

  /** The words of a line, and then paths, which may hold blanks. */
  private static List<String> words(String line, String... paths) {
    return Stream.concat(Stream.of(line.split(" ")), Stream.of(paths)).toList();
  }
}
