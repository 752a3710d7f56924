package org.beamplan.engine.internal.design;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.beamplan.api.search.Budget;

/** Counts the moves of one search that runs on the caller's thread against its budget. */
final class Allowance {
  private static final int MOVES_PER_LOOK = 64;
  private static final long NANOS_PER_POLL = 50_000_000;

  private final Budget budget;
  private final BooleanSupplier proceed;
  private final long startNanos = System.nanoTime();
  private long polledNanos = startNanos - NANOS_PER_POLL;
  private long moves;
  private double progress;
  private boolean stopped;

  /** A budget that starts now. {@code proceed} is asked about twenty times a second. */
  Allowance(Budget budget, BooleanSupplier proceed) {
    this.budget = budget;
    this.proceed = proceed;
  }

  /** Counts a move, and returns whether it may be made. */
  boolean next() {
    if (moves % MOVES_PER_LOOK == 0 && !stopped) {
      long now = System.nanoTime();
      if (budget instanceof Budget.Time time) {
        progress = (double) (now - startNanos) / TimeUnit.NANOSECONDS.convert(time.limit());
      }
      if (now - polledNanos >= NANOS_PER_POLL) {
        polledNanos = now;
        stopped = !proceed.getAsBoolean();
      }
    }
    if (budget instanceof Budget.Moves limit) {
      progress = (double) moves / limit.count();
    }
    moves++;
    stopped |= progress >= 1;
    return !stopped;
  }

  double progress() {
    return Math.min(1, progress);
  }

  boolean stopped() {
    return stopped;
  }
}
