package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.beamplan.api.search.Budget;
import org.beamplan.engine.Simulator;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The threads of {@code fast} on europe200. Up to four share a plan. */
@Tag("slow")
class FastThreadsTest {
  private static Result search(Simulator simulator, Request target, long moves, int threads) {
    return simulator.optimize(target.optimizer("fast").moves(moves).threads(threads));
  }

  private static Request with(String payload) {
    return Request.defaults().slot("19:00").payload(payload).objective("sgm");
  }

  @ParameterizedTest
  @CsvSource({
    "full, 2, limits.minChunks=1",
    "full, 7, limits.minChunks=1",
    "digital, 3, limits.minChunks=1",
    "full, 2, limits.payloadDcW=4000",
    "full, 2, limits.maxBlocks=1",
    "full, 4, floors.ofConventional=0.8"
  })
  void threadsRepeatTheirPlanAndKeepToBudgetAndLimits(String payload, int threads, String set) {
    Simulator europe = ClassPathEngine.openUnguarded("europe200", set);
    Result first = search(europe, with(payload), 60_000, threads);
    assertEquals(first.plan(), search(europe, with(payload), 60_000, threads).plan());
    assertEquals(60_000, first.search().moves());
    assertEquals(List.of(), first.shortfalls());
    assertTrue(first.kpi("sgm") > 0.85, "the SGM is " + first.kpi("sgm"));
  }

  /** Here the threads race to add their moves. The result depends on the machine's speed. */
  @ParameterizedTest
  @CsvSource({"limits.payloadDcW=4000", "floors.ofConventional=0.8"})
  void threadsThatNeverWaitKeepToTheLimits(String set) {
    Simulator europe = ClassPathEngine.openUnguarded("europe200", set);
    Budget budget = new Budget.Time(Duration.ofMillis(1100));
    // The first second of searching in a JVM runs on one thread.
    for (int seed = 1; seed <= 2; seed++) {
      Result result =
          europe.optimize(with("full").optimizer("fast").budget(budget).seed(seed).threads(4));
      Request found =
          Request.defaults()
              .slot("19:00")
              .payload("full")
              .objective("sgm")
              .plan(result.plan(), "found");
      assertEquals(result.score(), europe.evaluate(found).score());
      assertEquals(List.of(), result.shortfalls());
    }
  }

  /** Four chains of their own would do little better than one with a quarter of the moves. */
  @Test
  void threadsThatShareAPlanAddUpTheirMoves() {
    String payload = "full";
    Simulator europe = ClassPathEngine.open("europe200");
    double quarter = search(europe, with(payload), 40_000, 1).score();
    double whole = search(europe, with(payload), 160_000, 1).score();
    double shared = search(europe, with(payload), 160_000, 4).score();
    assertTrue(shared > (quarter + whole) / 2, quarter + ", " + shared + ", " + whole);
  }

  @Test
  void aShortSearchImprovesAGoodStart() {
    Simulator europe = ClassPathEngine.open("europe200");
    Result start = search(europe, with("full"), 300_000, 1);
    Request warm =
        Request.defaults()
            .slot("19:00")
            .payload("full")
            .objective("sgm")
            .plan(start.plan(), "start");
    assertTrue(search(europe, warm, 100_000, 2).score() > start.score());
  }
}
