package org.beamplan.optimizer.fast.internal;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.beamplan.api.search.Budget;

/**
 * The first second of searching in a JVM, before the code is compiled. Two threads then make fewer
 * moves than one: they take the compiler's core, and they fight over its profiling counters.
 */
final class ColdStart {

  private final AtomicLong coldNanos = new AtomicLong(TimeUnit.SECONDS.toNanos(1));

  /**
   * The progress from which the next search should use all its threads. A budget of moves ignores
   * the cold, since its plan must be repeatable.
   */
  double threadsFrom(Budget budget) {
    return budget instanceof Budget.Time time
        ? (double) Math.max(0, coldNanos.get())
            / Math.max(1, TimeUnit.NANOSECONDS.convert(time.limit()))
        : 0;
  }

  /** Notes that a search has run for so long. */
  void searched(long nanos) {
    coldNanos.addAndGet(-nanos);
  }
}
