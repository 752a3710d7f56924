package org.beamplan.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code design} gains under the safeguards, by its own comparison at equal budgets. */
final class WiringBenchmarks {
  private WiringBenchmarks() {}

  /** Both designers, for one slot of europe200 and of a generated scenario. */
  static void run() {
    MarkdownTable table =
        new MarkdownTable(
            "design --time 10s, mean SGM",
            "Scenario",
            "Designer",
            "Chosen slot, before",
            "After",
            "Other slots, before",
            "After");
    for (List<String> task : List.of(List.of("europe200", "19:00"), List.of("asia", "12:00"))) {
      for (String designer : List.of("balanced", "measured")) {
        List<JsonObject> designs =
            IntStream.rangeClosed(1, Series.SEEDS)
                .mapToObj(seed -> design(task.get(0), task.get(1), designer, seed))
                .toList();
        table.row(
            task.get(0),
            designer,
            sgm(designs, true, "before"),
            sgm(designs, true, "after"),
            sgm(designs, false, "before"),
            sgm(designs, false, "after"));
      }
    }
  }

  private static JsonObject design(String scenario, String slot, String designer, int seed) {
    Path out = Installation.ROOT.resolve("runtime/benchmarks/target/wiring");
    List<String> words =
        new ArrayList<>(
            List.of("design", Scenarios.locate(scenario), "--out", out.toString(), "--json"));
    words.addAll(
        List.of("--time=10s", "--slot=" + slot, "--designer=" + designer, "--seed=" + seed));
    return Installation.CHECKOUT.json(words);
  }

  private static String sgm(List<JsonObject> designs, boolean chosen, String side) {
    return Series.of(
            designs,
            design ->
                design.getAsJsonArray("slots").asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .filter(slot -> slot.get("chosen").getAsBoolean() == chosen)
                    .mapToDouble(slot -> slot.getAsJsonObject(side).get("score").getAsDouble())
                    .average()
                    .orElseThrow())
        .show("%.4f");
  }
}
