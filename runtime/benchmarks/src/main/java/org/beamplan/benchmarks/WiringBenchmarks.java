package org.beamplan.benchmarks;

import static org.beamplan.benchmarks.Installation.CHECKOUT;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.engine.Wording;

/** What {@code design} gains in SGM without the safeguards, through the launcher. */
final class WiringBenchmarks {
  private static final List<String> DAYS =
      List.of(
          "--satellite 60E --latitude 5,45 --longitude 25,100 --beams 80 --slots 24 --load 1.2 --seed 21",
          "--satellite 70W --latitude -35,35 --longitude -110,-35 --beams 60 --slots 24 --load 1.4 --seed 22",
          "--satellite 10E --latitude 25,62 --longitude -12,42 --beams 96 --slots 24 --load 1.2 --seed 23",
          "--satellite 120E --latitude -40,35 --longitude 90,155 --beams 128 --slots 24 --load 1.1 --seed 24");

  /** Every third hour. */
  private static final List<String> CHOSEN =
      List.of("00:00", "03:00", "06:00", "09:00", "12:00", "15:00", "18:00", "21:00");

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
          paper("design europe200 --time 30s --threads 2 --seed " + seed + " --out", folder));
      String seconds = Wording.format("%.1f", (System.nanoTime() - start) / 1e9);
      String search = "optimize --time 10s --threads 2 --json --seed " + seed + " --slot ";
      table.row(
          seed,
          seconds,
          Wording.format("%.4f", sgm(CHECKOUT.json(paper(search + "19:00", folder)))),
          Wording.format("%.4f", sgm(CHECKOUT.json(paper(search + "00:00", folder)))));
    }
  }

  /** Both methods on generated days. Budgets of moves let the seeds run side by side. */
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
      Scenarios.restate(Path.of(day, "scenario.json"), true);
      for (String designer : List.of("balanced", "measured")) {
        List<List<JsonObject>> bySeed =
            IntStream.rangeClosed(1, Series.SEEDS)
                .parallel()
                .mapToObj(seed -> designAndSearch(day, designer, seed))
                .toList();
        table.row(
            DAYS.indexOf(options) + 1, designer, meanSgm(bySeed, true), meanSgm(bySeed, false));
      }
    }
  }

  /** The result of each slot under the designer's wiring. */
  private static List<JsonObject> designAndSearch(String day, String designer, int seed) {
    String folder = scratch();
    CHECKOUT.run(
        paper(
            Wording.format(
                "design --moves 2e7 --threads 1 --designer %s --slot %s --seed %d --out",
                designer, String.join(",", CHOSEN), seed),
            folder,
            day));
    String search = "compare --payload full --moves 500000 --threads 1 --json --seed ";
    return CHECKOUT
        .json(paper(search + (100 + seed), folder))
        .getAsJsonArray("results")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  /** For each seed, the mean over the chosen slots or over the others. */
  private static String meanSgm(List<List<JsonObject>> bySeed, boolean chosen) {
    return Series.of(
            bySeed,
            results ->
                results.stream()
                    .filter(result -> CHOSEN.contains(result.get("slot").getAsString()) == chosen)
                    .mapToDouble(WiringBenchmarks::sgm)
                    .average()
                    .orElseThrow())
        .show("%.4f");
  }

  private static double sgm(JsonObject result) {
    return result.getAsJsonObject("kpis").get("sgm").getAsDouble();
  }

  private static String scratch() {
    return Scenarios.ROOT
        .resolve("runtime/benchmarks/target/wiring-" + UUID.randomUUID())
        .toString();
  }

  /** The words of a command that runs without the safeguards. */
  private static List<String> paper(String line, String... paths) {
    return Stream.concat(words(line, paths).stream(), Stream.of("--set", Scenarios.NO_SAFEGUARDS))
        .toList();
  }

  /** The words of a line, and then paths, which may hold blanks. */
  private static List<String> words(String line, String... paths) {
    return Stream.concat(Stream.of(line.split(" ")), Stream.of(paths)).toList();
  }
}
