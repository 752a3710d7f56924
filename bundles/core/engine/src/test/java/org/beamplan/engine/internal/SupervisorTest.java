package org.beamplan.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.Search;
import org.beamplan.engine.Caller;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.PluginSettings;
import org.beamplan.engine.internal.incremental.ScalarKernel;
import org.beamplan.engine.internal.search.Supervisor;
import org.beamplan.run.Request;
import org.junit.jupiter.api.Test;

/**
 * The supervisor's deadlines, on a clock that moves only when the supervisor looks at the search.
 */
class SupervisorTest {
  /** The clock stands still from here, so that a slow machine cannot make an optimizer late. */
  private static final long STOPS_AT = 3600;

  private final SeededSystem system = new SeededSystem(1);
  private final AtomicLong seconds = new AtomicLong();

  /** Each look of the supervisor takes so many seconds, and the user cancels at the given time. */
  private Supervisor.Outcome supervise(
      Function<Search, Plan> method, Budget budget, long step, long cancelAt) {
    system.optimizer("tried", method);
    InstalledPlugin plugin = system.plugins.get(system.plugins.size() - 1);
    return new Supervisor(
            system.problem(SeededSystem.DEFAULT, new ScalarKernel()),
            Request.defaults()
                .slot("noon")
                .payload("full")
                .objective("sgm")
                .optimizer("tried")
                .budget(budget)
                .threads(1)
                .cancelWhen(
                    () -> seconds.addAndGet(seconds.get() < STOPS_AT ? step : 0) >= cancelAt),
            new PluginSettings(plugin, List.of(), new SeededSystem.NoFiles(), Caller.PROGRAM),
            List.of(plugin),
            () -> TimeUnit.SECONDS.toNanos(seconds.get()))
        .search();
  }

  private static Plan hang(Search search) {
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return search.best();
  }

  private static Budget time(long seconds) {
    return new Budget.Time(Duration.ofSeconds(seconds));
  }

  @Test
  void aTimeBudgetEndsWhenTheClockSaysSo() {
    Supervisor.Outcome outcome = supervise(SeededSystem::climb, time(3600), 1200, Long.MAX_VALUE);
    assertEquals(3600, outcome.seconds());
    assertNull(outcome.stoppedEarly());
  }

  @Test
  void anOptimizerGetsThreeSecondsAndATenthOfItsBudgetToReturn() {
    PluginFault fault =
        assertThrows(
            PluginFault.class, () -> supervise(SupervisorTest::hang, time(20), 2, Long.MAX_VALUE));
    assertTrue(fault.getMessage().contains("ignored its budget"), fault.getMessage());
    // The first look after 25 s is at 26 s, and takes 2 s itself.
    assertEquals(28, seconds.get());
  }

  @Test
  void aMinuteWithoutAMoveEndsABudgetOfMoves() {
    PluginFault fault =
        assertThrows(
            PluginFault.class,
            () -> supervise(SupervisorTest::hang, new Budget.Moves(10), 20, Long.MAX_VALUE));
    assertTrue(fault.getMessage().contains("made no move for 60 s"), fault.getMessage());
    assertEquals(100, seconds.get());
  }

  @Test
  void aCancelledOptimizerThatHangsLeavesItsBestPlanAndAWarning() {
    Supervisor.Outcome outcome = supervise(SupervisorTest::hang, new Budget.Moves(10), 1, 2);
    assertEquals("cancelled", outcome.stoppedEarly());
    assertTrue(outcome.warnings().get(0).text().contains("this is its best plan so far"));
    assertEquals(6, seconds.get());
  }
}
