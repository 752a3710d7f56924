package org.beamplan.optimizer.fast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.beamplan.api.search.Budget;
import org.junit.jupiter.api.Test;

class ColdStartTest {
  @Test
  void threadsJoinAfterTheFirstSecondOfSearching() {
    ColdStart start = new ColdStart();
    Budget twoSeconds = new Budget.Time(Duration.ofSeconds(2));
    assertEquals(0, start.threadsFrom(new Budget.Moves(1000)));
    assertEquals(0.2, start.threadsFrom(new Budget.Time(Duration.ofSeconds(5))));
    assertEquals(0.5, start.threadsFrom(twoSeconds));
    start.searched(800_000_000);
    assertEquals(0.1, start.threadsFrom(twoSeconds));
    start.searched(300_000_000);
    assertEquals(0, start.threadsFrom(twoSeconds));
  }
}
