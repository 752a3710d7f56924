package org.beamplan.engine.internal.design;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.beamplan.api.search.Budget;

/** A budget from which several searches are paid. Time also passes between them. */
final class SharedBudget {
  private static final long LEAST_NANOS = 2_000_000;

  private final boolean timed;

  /** In moves or in nanoseconds. */
  private final double size;

  private final LongSupplier clock;
  private final long startNanos;
  private double paid;

  private SharedBudget(boolean timed, double size, LongSupplier clock) {
    this.timed = timed;
    this.size = size;
    this.clock = clock;
    startNanos = clock.getAsLong();
  }

  /** A budget that starts now, on a clock like {@link System#nanoTime}. */
  static SharedBudget of(Budget budget, LongSupplier clock) {
    return budget instanceof Budget.Time time
        ? new SharedBudget(true, (double) TimeUnit.NANOSECONDS.convert(time.limit()), clock)
        : new SharedBudget(false, (double) ((Budget.Moves) budget).count(), clock);
  }

  /** Sets aside a share of what is left, as a budget of its own that starts now. */
  SharedBudget split(double share) {
    return split(share, 0);
  }

  /** The same, with the share taken only after so many nanoseconds have been held back. */
  SharedBudget split(double share, double heldBackNanos) {
    SharedBudget part = new SharedBudget(timed, share * Math.max(0, left() - heldBackNanos), clock);
    paid += part.size;
    return part;
  }

  double progress() {
    return size > 0 ? 1 - left() / size : 1;
  }

  /** The time since its start. Under a budget of moves no time counts, and this is 0. */
  double elapsedNanos() {
    return timed ? (double) (clock.getAsLong() - startNanos) : 0;
  }

  /** The part of that time which no search was paid for. */
  double unpaidNanos() {
    return Math.max(0, elapsedNanos() - paid);
  }

  /** How many tasks of this length fit into what is left, and at least one. */
  int roomFor(double nanos) {
    return nanos > 0 ? (int) Math.max(1, left() / nanos) : Integer.MAX_VALUE;
  }

  private double left() {
    return Math.max(0, size - (timed ? elapsedNanos() : paid));
  }

  /**
   * Pays for so many searches, each with this share of the whole budget, or with less if too little
   * is left.
   */
  Budget pay(int searches, double share) {
    double each = Math.min(share * size, left() / searches);
    paid += searches * each;
    return timed
        ? new Budget.Time(Duration.ofNanos(Math.max(LEAST_NANOS, (long) each)))
        : new Budget.Moves(Math.max(1, (long) each));
  }
}
