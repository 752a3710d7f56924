package org.beamplan.optimizer.fast.internal;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.beamplan.api.search.Budget;

/**
 * The first moments of searching in a JVM, before the code is compiled. Two threads then make fewer
 * moves than one: they take the compiler's core, and they fight over its profiling counters.
 */
final class ColdStart {
  private static final long NANOS = 1_000_000_000;

  private final AtomicLong searchedNanos = new AtomicLong();

  /**
   * How a cold JVM slows one search.
   *
   * @param coldUntil the progress up to which the JVM is still compiling
   */
  record Pace(double coldUntil) {
    /** The speed of moves in a cold JVM, as a share of their later speed. */
    private static final double COLD_SPEED = 0.4;

    /**
     * With a larger cold share, other threads would only delay the compiler until it is too late.
     */
    private static final double LATEST_JOIN = 0.3;

    /**
     * The code of the exact model starts cold too. Above this cold share, it stays so to the end.
     */
    private static final double COLD_REFINING = 0.15;

    /** Whether more than one thread should run from this progress on. */
    boolean suitsThreads(double progress, boolean startsCold) {
      return progress >= coldUntil && coldUntil <= (startsCold ? COLD_REFINING : LATEST_JOIN);
    }

    /** A measure of the moves made up to this progress. */
    double work(double progress) {
      return progress - (1 - COLD_SPEED) * Math.min(progress, coldUntil);
    }
  }

  /**
   * The pace of the next search. A budget of moves ignores the cold, since its plan must be
   * repeatable.
   */
  Pace paceOf(Budget budget) {
    long left = NANOS - searchedNanos.get();
    return new Pace(
        left > 0 && budget instanceof Budget.Time time
            ? Math.min(1, (double) left / TimeUnit.NANOSECONDS.convert(time.limit()))
            : 0);
  }

  /** Notes that a search has run for so long. */
  void searched(long nanos) {
    searchedNanos.addAndGet(nanos);
  }
}
