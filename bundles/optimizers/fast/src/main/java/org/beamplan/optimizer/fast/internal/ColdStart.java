package org.beamplan.optimizer.fast.internal;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.beamplan.api.search.Budget;

/**
 * The first second of searching in a JVM, before the code is compiled. Two threads then make fewer
 * moves than one: they take the compiler's core, and they fight over its profiling counters.
 */
final class ColdStart {
  /** Later than this, other threads would only delay the compiler until it is too late. */
  private static final double LATEST_JOIN = 0.3;

  private final AtomicLong coldNanos = new AtomicLong(TimeUnit.SECONDS.toNanos(1));

  /**
   * The progress from which the next search should use all its threads. A budget of moves ignores
   * the cold, since its plan must be repeatable.
   */
  double threadsFrom(Budget budget) {
    double cold =
        budget instanceof Budget.Time time
            ? (double) coldNanos.get() / Math.max(1, TimeUnit.NANOSECONDS.convert(time.limit()))
            : 0;
    return cold > LATEST_JOIN ? 1 : Math.max(0, cold);
  }

  /** Notes that a search has run for so long. */
  void searched(long nanos) {
    coldNanos.addAndGet(-nanos);
  }
}
