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
   * The part of a budget to spend on one thread. It is 0 for moves, whose plan must be repeatable.
   */
  double shareOf(Budget budget) {
    long left = NANOS - searchedNanos.get();
    return left > 0 && budget instanceof Budget.Time time
        ? Math.min(1, (double) left / TimeUnit.NANOSECONDS.convert(time.limit()))
        : 0;
  }

  /** Notes that a search has run for so long. */
  void searched(long nanos) {
    searchedNanos.addAndGet(nanos);
  }
}
