package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.Simulator;
import org.beamplan.engine.Wording;
import org.beamplan.run.PlanEvaluator;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Above 512 beams the incremental evaluator approximates far interferers. */
class LargeScenarioTest {
  private static final int SIDE = 32;

  @TempDir Path folder;

  /** 1,024 beams in four colours on a square grid, with four terminals each. */
  private Simulator open(String... sets) throws IOException {
    Random random = new Random(1);
    List<String> beams = new ArrayList<>(List.of("beam,twta,colour,latitude_deg,longitude_deg"));
    List<String> terminals = new ArrayList<>(List.of("terminal,beam,latitude_deg,longitude_deg"));
    List<String> demand = new ArrayList<>(List.of("beam,noon"));
    for (int beam = 0; beam < SIDE * SIDE; beam++) {
      int row = beam / SIDE;
      int column = beam % SIDE;
      double north = 1.5 * (row - SIDE / 2.0);
      double east = 1.5 * (column - SIDE / 2.0);
      beams.add(
          Wording.format(
              "b%d,a%d-%d,%d,%s,%s",
              beam, row / 2, column / 2, row % 2 * 2 + column % 2, north, east));
      for (int each = 0; each < 4; each++) {
        terminals.add(
            Wording.format(
                "t%d-%d,b%d,%s,%s",
                beam,
                each,
                beam,
                north + random.nextDouble(-0.7, 0.7),
                east + random.nextDouble(-0.7, 0.7)));
      }
      demand.add("b" + beam + "," + random.nextInt(20, 300));
    }
    Files.write(folder.resolve("beams.csv"), beams);
    Files.write(folder.resolve("terminals.csv"), terminals);
    Files.write(folder.resolve("demand.csv"), demand);
    Path scenario =
        Files.writeString(
            folder.resolve("scenario.json"),
            """
            {"beams": "beams.csv", "terminals": "terminals.csv", "demand": "demand.csv",
             "band": {"chunks": 16, "chunkMHz": 31.25, "rollOff": 0.2},
             "link": {"satelliteLongitudeDeg": 0, "frequencyGHz": 20, "terminalGOverTDbK": 17, "lossDb": 8},
             "antenna": {"type": "aperture", "diameterM": 3.2},
             "amplifier": {"type": "saleh", "saturationW": 100},
             "conventional": {"driveDb": -3, "profile": 2}}
            """);
    return ClassPathEngine.open(scenario.toString(), sets);
  }

  @Test
  void sgmStaysWithinAThousandthOfThePlainEvaluators() throws IOException {
    Simulator large = open();
    PlanEvaluator plan = large.evaluator(Request.defaults());
    double start = plan.score();
    Random random = new Random(2);
    for (int move = 1; move <= 60_000; move++) {
      double before = plan.score();
      int beam = random.nextInt(plan.space().beams());
      int twta = plan.space().twtaOf(beam);
      if (move % 20 == 0) {
        plan.setPoint(twta, random.nextInt(plan.space().operatingPoints().size()));
      } else {
        plan.assign(twta, random.nextInt(16), move % 4 == 1 ? PlanView.NONE : beam);
      }
      if (plan.estimate() > before && plan.score() > before) {
        plan.keep();
      }
      plan.undo();
      if (move % 15_000 == 0) {
        SavedPlan given = plan.savedPlan();
        assertEquals(large.evaluate(Request.defaults().plan(given)).kpi("sgm"), plan.score(), 1e-3);
      }
    }
    assertTrue(plan.score() > start + 0.05, start + " to " + plan.score());
  }

  @Test
  void floorsHoldInThePlainEvaluator() throws IOException {
    Result result =
        ClassPathEngine.optimize(
            open("floors.ofConventional=0.8"), Request.defaults(), "fast", 150_000);
    assertEquals(List.of(), result.shortfalls());
    assertTrue(
        result.kpi("sgm") > result.conventionalKpi("sgm") + 0.05,
        result.kpis() + " " + result.conventionalKpis());
  }

  private static Request fast(long moves, int threads) {
    return Request.defaults().optimizer("fast").moves(moves).threads(threads);
  }

  /** Up to four threads share a plan here. */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({
    "2, limits.payloadDcW=20000",
    "7, limits.maxBlocks=1",
    "4, floors.ofConventional=0.8"
  })
  void threadsThatShareAPlanRepeatItAndKeepToTheLimits(int threads, String set) throws IOException {
    Simulator large = open("safeguards=false", set);
    Result first = large.optimize(fast(60_000, threads));

    assertEquals(first.plan(), large.optimize(fast(60_000, threads)).plan());
    assertEquals(60_000, first.search().moves());
    assertEquals(List.of(), first.shortfalls());
    // Under a budget of time they race. The first second of searching in a JVM runs on one thread.
    for (int seed = 1; seed <= 2; seed++) {
      Result raced = large.optimize(fast(1, threads).time(Duration.ofMillis(1100)).seed(seed));
      assertEquals(raced.score(), large.evaluate(Request.defaults().plan(raced.plan())).score());
      assertEquals(List.of(), raced.shortfalls());
    }
  }

  /** Four chains of their own would do little better than one with a quarter of the moves. */
  @Test
  @Tag("slow")
  void threadsThatShareAPlanAddUpTheirMoves() throws IOException {
    Simulator large = open("safeguards=false");
    double quarter = large.optimize(fast(40_000, 1)).score();
    double whole = large.optimize(fast(160_000, 1)).score();
    double shared = large.optimize(fast(160_000, 4)).score();

    assertTrue(shared > (quarter + whole) / 2, quarter + ", " + shared + ", " + whole);
  }
}
