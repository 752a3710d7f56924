package org.beamplan.engine.internal.search;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.beamplan.api.search.Budget;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;

/**
 * The budget of one search, its time so far, and whether it has been told to stop. All its threads
 * share it.
 */
final class SearchClock {
  private final InstalledPlugin optimizer;
  private final LongSupplier clock;
  private final long moveBudget;
  private final long budgetNanos;
  private long startNanos;
  private volatile boolean halted;
  private volatile boolean overran;

  SearchClock(Budget budget, InstalledPlugin optimizer, LongSupplier clock) {
    this.optimizer = optimizer;
    this.clock = clock;
    moveBudget = budget instanceof Budget.Moves moves ? moves.count() : Long.MAX_VALUE;
    budgetNanos =
        budget instanceof Budget.Time time
            ? Math.max(1, TimeUnit.NANOSECONDS.convert(time.limit()))
            : 0;
  }

  /** Starts the time, before any other thread runs. */
  void start() {
    startNanos = nanos();
  }

  boolean timed() {
    return budgetNanos > 0;
  }

  long moveBudget() {
    return moveBudget;
  }

  double timeProgress(long nowNanos) {
    return timed() ? Math.min(1, (double) (nowNanos - startNanos) / budgetNanos) : 0;
  }

  double budgetSeconds() {
    return budgetNanos / 1e9;
  }

  long nanos() {
    return clock.getAsLong();
  }

  double seconds() {
    return (nanos() - startNanos) / 1e9;
  }

  /** Makes every further call of nextMove false. */
  void halt() {
    halted = true;
  }

  boolean halted() {
    return halted;
  }

  /** The error for an optimizer that ignores its budget. Catching it does not help. */
  PluginFault overrun() {
    overran = true;
    halted = true;
    return new PluginFault(
        optimizer,
        "ignored its budget; it must call nextMove() before each move and return once that is"
            + " false");
  }

  boolean overran() {
    return overran;
  }
}
