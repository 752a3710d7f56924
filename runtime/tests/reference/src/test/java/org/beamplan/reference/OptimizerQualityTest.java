package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.beamplan.engine.Simulator;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the optimizers reach on europe200 at 19:00 with a move budget, without the safeguards unless
 * stated. Each minimum lies a little below the measured result, so a change that only draws other
 * moves still passes.
 */
@Tag("slow")
class OptimizerQualityTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "plain, 500000, 0.923",
    "blocks=1, 500000, 0.905",
    "blocks=2, 300000, 0.912",
    "digital, 300000, 0.934",
    "gateways, 300000, 0.895",
    "floors, 500000, 0.910"
  })
  void fastKeepsItsQuality(String problem, long moves, double leastSgm) throws IOException {
    // One seed in some dozens is far below the others, so the median of three counts.
    List<Result> results = new ArrayList<>();
    for (int seed = 1; seed <= 3; seed++) {
      results.add(search(problem, "fast", moves, seed));
    }
    results.sort(Comparator.comparingDouble(Result::score));
    results.forEach(result -> assertEquals(0, result.kpi("floorShortfallMbps")));
    assertReaches(leastSgm, results.get(1));
  }

  @ParameterizedTest
  @CsvSource({
    "paper-sa, blocks=1, 0.870",
    "paper-sa, digital, 0.880",
    "paper-sa, gateways, 0.840",
    "paper-sa, floors, 0.830",
    "genetic, blocks=1, 0.860",
    "genetic, digital, 0.870",
    "genetic, gateways, 0.800",
    "genetic, floors, 0.860",
    "greedy, blocks=1, 0.875",
    "greedy, digital, 0.885",
    "greedy, gateways, 0.860",
    "greedy, floors, 0.895"
  })
  void theOthersAreUsefulUnderEachLimit(String optimizer, String problem, double leastSgm)
      throws IOException {
    assertReaches(
        leastSgm, search(problem, optimizer, optimizer.equals("genetic") ? 20_000 : 100_000, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"limits.maxBlocks=1", "floors.ofDemand=0.85"})
  void fastFindsTheOptimumThatExhaustiveProves(String limit) {
    Simulator tiny = ClassPathEngine.open("tiny", limit);
    Request target = Request.defaults().payload("full").objective("sgm");
    Result optimum = ClassPathEngine.optimize(tiny, target, "exhaustive", 90_000);
    Result found = ClassPathEngine.optimize(tiny, target, "fast", 100_000);
    assertEquals(optimum.kpi("floorShortfallMbps"), found.kpi("floorShortfallMbps"), 1e-9);
    assertEquals(optimum.kpi("sgm"), found.kpi("sgm"), 1e-9);
  }

  @ParameterizedTest
  @CsvSource({"full, 0.911", "digital, 0.939", "bandwidth, 0.84", "power, 0.635"})
  void fastKeepsItsQualityUnderTheSafeguards(String payload, double leastSgm) {
    Request target = Request.defaults().slot("19:00").payload(payload);
    Result result =
        ClassPathEngine.optimize(ClassPathEngine.open("europe200"), target, "fast", 1_000_000);
    assertReaches(leastSgm, result);
    assertEquals(List.of(), result.warnings());
  }

  /** SGM then pushes many beams against their margins, which the coarse model only guesses at. */
  @Test
  void fastKeepsItsQualityInAQuietHour() {
    Result result =
        ClassPathEngine.optimize(
            ClassPathEngine.open("europe200", "demandScale=0.25"),
            Request.defaults(),
            "fast",
            1_000_000);

    assertReaches(0.928, result);
    assertEquals(List.of(), result.warnings());
  }

  private static void assertReaches(double leastSgm, Result result) {
    assertTrue(result.kpi("sgm") >= leastSgm, "the SGM is " + result.kpi("sgm"));
    assertEquals(0, result.kpi("floorShortfallMbps"));
  }

  private Result search(String problem, String optimizer, long moves, int seed) throws IOException {
    String[] sets =
        switch (problem) {
          case "blocks=1" -> new String[] {"limits.maxBlocks=1"};
          case "blocks=2" -> new String[] {"limits.maxBlocks=2"};
          case "floors" -> new String[] {"floors.ofDemand=0.4"};
          case "gateways" ->
              new String[] {
                "formatVersion=2", "beams=" + beamsWithGateways(), "limits.gatewayChunks=50"
              };
          default -> new String[0];
        };
    String payload = problem.equals("digital") ? "digital" : "full";
    Request target = Request.defaults().slot("19:00").payload(payload).objective("sgm");
    return ClassPathEngine.openUnguarded("europe200", sets)
        .optimize(target.optimizer(optimizer).moves(moves).seed(seed).threads(1));
  }

  /** Ten gateways of 20 beams each. In the conventional plan each carries 80 chunks. */
  private Path beamsWithGateways() throws IOException {
    Path beams =
        Path.of(System.getProperty("beamplan.root"), "runtime/scenarios/europe200/beams.csv");
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(beams)) {
      lines.add(line + (lines.isEmpty() ? ",gateway" : ",G" + lines.size() % 10));
    }
    return Files.write(folder.resolve("beams.csv"), lines);
  }
}
