package org.beamplan.systemtests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The optimizers other than {@code fast}, inside the real framework. */
@Tag("slow")
class OptimizersTest {
  /** The best SGM of tiny by slot and payload, from an independent implementation of the model. */
  private static final Map<String, Double> OPTIMA =
      Map.of(
          "busy bandwidth",
          0.974287,
          "busy full",
          0.998415,
          "busy power",
          0.741047,
          "quiet bandwidth",
          0.852368,
          "quiet full",
          0.906902,
          "quiet power",
          0.621888);

  @TempDir Path directory;

  private Outcome run(String line) {
    return new Beamplan(directory).run(line.split(" "));
  }

  private static List<JsonObject> results(Outcome outcome) {
    return outcome.succeeded().json().getAsJsonArray("results").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  @Test
  void exhaustiveFindsEveryOptimumOfTiny() {
    List<JsonObject> results =
        results(
            run(
                "compare tiny --payload bandwidth,full,power --optimizer exhaustive --moves 90000 --set safeguards=false --json"));
    assertEquals(OPTIMA.size(), results.size());
    for (JsonObject result : results) {
      String key = result.get("slot").getAsString() + " " + result.get("payload").getAsString();
      assertEquals(
          OPTIMA.get(key), result.getAsJsonObject("kpis").get("sgm").getAsDouble(), 1e-6, key);
    }
  }

  @Test
  void exhaustiveSaysWhyItCannotProveAnOptimum() {
    run("optimize europe200 --optimizer exhaustive").refused("too large", "10^657");
    run("optimize tiny --optimizer exhaustive --moves 89999").refused("give it 90000 moves");
    run("optimize tiny --optimizer exhaustive --set band.chunks=12 --set optimizer.maxPlans=1e15 --time 0.1s")
        .refused("the time ran out");
  }

  @Test
  void everyOptimizerRaisesEveryObjective() {
    List<JsonObject> results =
        results(
            run(
                "compare tiny --slot busy --payload full,bandwidth --optimizer paper-sa,greedy,genetic"
                    + " --objective sgm,squared-error,unmet,jain,throughput,max-min,proportional-fair --moves 2000 --threads 2 --json"));
    assertEquals(2 * 3 * 7, results.size());
    for (JsonObject result : results) {
      JsonObject search = result.getAsJsonObject("search");
      double start =
          search.getAsJsonArray("convergence").get(0).getAsJsonObject().get("score").getAsDouble();
      assertTrue(
          result.get("score").getAsDouble() > start + 1e-6,
          () ->
              search.get("optimizer")
                  + " with "
                  + result.get("objective")
                  + " on "
                  + result.get("payload"));
    }
  }
}
