package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beamplan.engine.Simulator;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The threads of {@code fast} on europe200. Each anneals a plan of its own. */
@Tag("slow")
class FastThreadsTest {
  private static Result search(Simulator simulator, String payload, int threads) {
    Request evening = Request.defaults().slot("19:00").payload(payload).objective("sgm");
    return simulator.optimize(evening.optimizer("fast").moves(60_000).threads(threads));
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
    Result first = search(europe, payload, threads);
    assertEquals(first.plan(), search(europe, payload, threads).plan());
    assertEquals(60_000, first.search().moves());
    assertEquals(List.of(), first.shortfalls());
    assertTrue(first.kpi("sgm") > 0.85, "the SGM is " + first.kpi("sgm"));
  }
}
