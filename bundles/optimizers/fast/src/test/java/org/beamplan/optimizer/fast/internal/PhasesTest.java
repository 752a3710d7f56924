package org.beamplan.optimizer.fast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.beamplan.api.search.Budget;
import org.junit.jupiter.api.Test;

class PhasesTest {
  @Test
  void theCoarsePhaseCoolsFullyAndTheExactOneRepeatsTheEnd() {
    Phases phases = new Phases(0, 0.8);
    assertEquals(0.5, phases.place(0.4), 1e-12);
    assertEquals(1, phases.place(0.8 - 1e-9), 1e-6);
    assertEquals(0.86, phases.place(0.8), 1e-12);
    assertEquals(1, phases.place(1), 1e-12);
    assertEquals(0.8, new Phases(0, 0).place(0.8), 1e-12);
  }

  @Test
  void timeInAColdJvmCountsForLess() {
    assertEquals(2.0 / 7, new Phases(0.5, 0).place(0.5), 1e-12);
    assertEquals(0.3, new Phases(1, 0).place(0.3), 1e-12);
  }

  @Test
  void threadsJoinOnceTheCodeIsCompiled() {
    assertFalse(new Phases(0.1, 0.8).suitsThreads(0.05));
    assertTrue(new Phases(0.1, 0.8).suitsThreads(0.1));
    assertTrue(new Phases(0.1, 0.8).suitsThreads(0.9));
    assertFalse(new Phases(0.25, 0.8).suitsThreads(0.9));
    assertFalse(new Phases(0.5, 0.8).suitsThreads(0.6));
  }

  @Test
  void onlyTheFirstSecondOfTimeBudgetsIsCold() {
    ColdStart start = new ColdStart();
    Budget twoSeconds = new Budget.Time(Duration.ofSeconds(2));
    assertEquals(0, start.shareOf(new Budget.Moves(1000)));
    assertEquals(0.5, start.shareOf(twoSeconds));
    start.searched(800_000_000);
    assertEquals(0.1, start.shareOf(twoSeconds));
    start.searched(300_000_000);
    assertEquals(0, start.shareOf(twoSeconds));
  }
}
