package org.beamplan.runner;

import static org.beamplan.runner.TestLibrary.QUICK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.beamplan.run.Bound;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.ScenarioBuilder;
import org.beamplan.run.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundTest {
  private static final List<String> OBJECTIVES =
      List.of("sgm", "unmet", "throughput", "squared-error", "proportional-fair");

  @TempDir Path directory;

  /** Two TWTAs and three beams with random limits, few enough plans for an exhaustive search. */
  private static ScenarioBuilder small(Random random, boolean digital) {
    ScenarioBuilder scenario =
        SeededScenarios.empty(digital ? 2 : 3)
            .set("safeguards", false)
            .set(
                "amplifier.powerSharing", random.nextBoolean() ? "active-chunks" : "fixed-density");
    if (!digital) {
      scenario.set("limits.minDriveDb", -6).set("limits.maxDriveDb", -5);
    }
    boolean byTerminal = random.nextBoolean();
    for (int beam = 0; beam < (digital ? 2 : 3); beam++) {
      double longitude = 10 + 2.5 * beam;
      scenario.beam(
          Map.of(
              "beam",
              "B" + beam,
              "twta",
              beam == 1 ? "T1" : "T0",
              "colour",
              Math.min(beam, 1),
              "latitude_deg",
              45,
              "longitude_deg",
              longitude,
              "gateway",
              "G",
              "min_chunks",
              random.nextInt(2)));
      for (int terminal = 0; terminal < 2; terminal++) {
        scenario.terminal(
            "U" + beam + terminal,
            "B" + beam,
            44 + 2 * random.nextDouble(),
            longitude - 1 + 2 * random.nextDouble());
        if (byTerminal) {
          scenario.terminalDemand("U" + beam + terminal, "now", 5 + 200 * random.nextDouble());
        }
      }
      if (!byTerminal) {
        scenario.demand("B" + beam, "now", 10 + 400 * random.nextDouble());
      }
    }
    switch (random.nextInt(5)) {
      case 0 -> scenario.set("limits.gatewayChunks", digital ? 3 : 4);
      case 1 -> scenario.set("limits.maxBlocks", 1).set("floors.ofDemand", 0.5);
      case 2 -> scenario.set("objective.dcCostPerKw", 2);
      case 3 -> scenario.set("limits.maxChunks", 2);
      default -> scenario.set("link.lossDb", 2);
    }
    return scenario;
  }

  @Test
  void noExhaustiveSearchExceedsIt() {
    Library library = TestLibrary.in(directory);

    for (int seed = 0; seed < 40; seed++) {
      String payload =
          List.of("full", "digital", "full", "beam-hopping", "power", "full", "bandwidth")
              .get(seed % 7);
      Simulation simulation =
          library.open(
              small(new Random(seed * 7919L), payload.equals("digital"))
                  .set("safeguards", seed % 4 == 3));
      Request request =
          QUICK
              .payload(payload)
              .objective(OBJECTIVES.get(seed % 5))
              .optimizer("exhaustive")
              .moves(10_000_000);
      Result best = simulation.optimize(request);
      Bound bound = simulation.bound(request.plan(best.plan()));
      assertTrue(
          best.score() <= bound.bound(),
          "seed " + seed + ": " + best.score() + " above " + bound.bound());
      assertTrue(best.kpi("unmetMbps") >= bound.leastUnmetMbps(), "seed " + seed);
      assertTrue(
          best.kpi("floorShortfallMbps") >= bound.leastShortfallMbps() - 1e-6, "seed " + seed);
      assertEquals(bound.bound() - best.score(), bound.distance(), 1e-9);
    }
  }

  /** The beams of one TWTA never share a chunk, so the proof leaves nothing out. */
  @Test
  void withoutInterferenceItIsTheOptimum() {
    ScenarioBuilder pair = SeededScenarios.empty(4).set("safeguards", false);
    for (int beam = 0; beam < 2; beam++) {
      pair.beam("B" + beam, "T", beam, 45, 10 + 2 * beam)
          .terminal("U" + beam, "B" + beam, 45, 10 + 2 * beam)
          .demand("B" + beam, "now", 100 + 500 * beam);
    }
    Simulation simulation = TestLibrary.in(directory).open(pair);
    Request request = QUICK.objective("unmet").optimizer("exhaustive").moves(10_000_000);
    double best = simulation.optimize(request).score();
    assertTrue(best < -50, "some demand stays unmet: " + best);
    assertEquals(best, simulation.bound(request).bound(), 1e-3);
  }

  @Test
  void aLimitOnDcPowerLowersItAndStillHolds() {
    Request request = QUICK.objective("unmet").optimizer("exhaustive").moves(10_000_000);
    double free = TestLibrary.in(directory).open("tiny").bound(request).bound();
    Simulation limited = TestLibrary.in(directory).open("tiny", List.of("limits.payloadDcW=36"));
    assertTrue(limited.bound(request).bound() < free);
    assertTrue(limited.optimize(request).score() <= limited.bound(request).bound());
  }

  /** The figures are those of a separate implementation that leaves out all interference. */
  @Test
  void onEurope200ItIsAtLeastAsTightAsWithoutInterference() {
    Bound bound = TestLibrary.in(directory).open("europe200").bound(QUICK.slot("19:00"));
    assertEquals(
        4968.1,
        bound.twtas().stream().mapToDouble(Bound.TwtaDeficit::leastLackingMbps).sum(),
        0.05);
    assertTrue(bound.leastUnmetMbps() > 4968.1, "unmet " + bound.leastUnmetMbps());
    assertTrue(bound.bound() < 0.971345 && bound.bound() > 0.9310, "SGM " + bound.bound());
  }

  @Test
  void namesWhatCannotBeServedAndNeverGuesses() {
    Bound bound =
        TestLibrary.in(directory)
            .open(SeededScenarios.lopsided(4).set("floors.ofDemand", 1).set("link.lossDb", 11))
            .bound(QUICK.objective("jain"));
    assertNull(bound.bound());
    assertTrue(bound.noBound().contains("objective 'jain'"));
    assertEquals(
        Set.of("T0", "T1"),
        bound.floors().stream().map(Bound.TwtaDeficit::twta).collect(Collectors.toSet()));
    assertEquals(
        Set.of("B0", "B1", "B2", "B3"),
        bound.beams().stream().map(Bound.BeamDeficit::beam).collect(Collectors.toSet()));
    assertTrue(bound.leastShortfallMbps() > 0);
  }
}
