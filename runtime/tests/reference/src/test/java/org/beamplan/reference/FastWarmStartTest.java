package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beamplan.engine.Simulator;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Short searches of {@code fast} from a given plan, on europe200. */
@Tag("slow")
class FastWarmStartTest {
  private static Result search(Simulator simulator, Request target, long moves, int threads) {
    return simulator.optimize(target.optimizer("fast").moves(moves).threads(threads));
  }

  private static Request with(String payload) {
    return Request.defaults().slot("19:00").payload(payload).objective("sgm");
  }

  @Test
  void aShortSearchImprovesAGoodStart() {
    Simulator europe = ClassPathEngine.open("europe200");
    Result start = search(europe, with("full"), 300_000, 1);
    Request warm = with("full").plan(start.plan());
    assertTrue(search(europe, warm, 100_000, 2).score() > start.score());
  }

  /** Under the floors of the busy slot, no moves repair the plan for the quiet one. */
  @Test
  void aStartThatCannotBeRepairedGivesWayToTheConventionalPlanInTime() {
    Simulator europe = ClassPathEngine.open("europe200");
    Result night = search(europe, with("bandwidth").slot("00:00"), 100_000, 1);
    Result evening = search(europe, with("bandwidth").plan(night.plan()), 100_000, 1);

    assertEquals(List.of(), evening.warnings());
    assertTrue(evening.score() > 0.7, "the SGM is " + evening.score());
  }

  /** The pool is full, so some beams must give up power before others can regain their floors. */
  @Test
  void aVeryShortSearchFollowsARiseInDemand() {
    Request digital = with("digital").objective("carried");
    Result start =
        search(ClassPathEngine.open("europe200", "demandScale=0.85"), digital, 300_000, 1);
    Result next = search(ClassPathEngine.open("europe200"), digital.plan(start.plan()), 20_000, 1);

    assertEquals(List.of(), next.warnings());
    assertTrue(next.score() > 34_000, "the score is " + next.score());
  }
}
