package org.beamplan.optimizer.fast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.beamplan.api.search.Budget;
import org.junit.jupiter.api.Test;

class PhaseTest {

  @Test
  void anAnnealingPhaseCoolsFullyAndARefiningOneRepeatsTheEnd() {
    ColdStart.Pace warm = new ColdStart.Pace(0);
    Phase annealing = new Phase(0, 0.8, true, false, false);
    Phase refining = new Phase(0.8, 1, false, true, false);

    assertEquals(0.5, annealing.place(0.4, warm), 1e-12);
    assertEquals(1, annealing.place(0.8, warm), 1e-12);
    assertEquals(0.86, refining.place(0.8, warm), 1e-12);
    assertEquals(1, refining.place(1, warm), 1e-12);
  }

  @Test
  void timeInAColdJvmCountsForLess() {
    assertEquals(
        2.0 / 7, new Phase(0, 1, false, false, false).place(0.5, new ColdStart.Pace(0.5)), 1e-12);
    assertEquals(
        0.3, new Phase(0, 1, false, false, false).place(0.3, new ColdStart.Pace(1)), 1e-12);
  }

  @Test
  void threadsJoinOnceTheCodeIsCompiled() {
    assertFalse(new ColdStart.Pace(0.1).suitsThreads(0.05, false));
    assertTrue(new ColdStart.Pace(0.1).suitsThreads(0.1, false));
    assertTrue(new ColdStart.Pace(0.1).suitsThreads(0.9, true));
    assertFalse(new ColdStart.Pace(0.25).suitsThreads(0.9, true));
    assertFalse(new ColdStart.Pace(0.5).suitsThreads(0.6, false));
  }

  @Test
  void onlyTheFirstSecondOfTimeBudgetsIsCold() {
    ColdStart start = new ColdStart();
    Budget twoSeconds = new Budget.Time(Duration.ofSeconds(2));
    assertEquals(0, start.paceOf(new Budget.Moves(1000)).coldUntil());
    assertEquals(0.5, start.paceOf(twoSeconds).coldUntil());
    start.searched(800_000_000);
    assertEquals(0.1, start.paceOf(twoSeconds).coldUntil());
    start.searched(300_000_000);
    assertEquals(0, start.paceOf(twoSeconds).coldUntil());
  }
}
