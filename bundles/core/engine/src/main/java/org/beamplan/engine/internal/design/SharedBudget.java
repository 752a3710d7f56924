package org.beamplan.engine.internal.design;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.beamplan.api.search.Budget;

/** A budget from which several searches are paid. Time also passes between them. */
final class SharedBudget {
  private static final long LEAST_NANOS = 2_000_000;

  private final boolean timed;

  /** In moves or in nanoseconds. */
  private final double size;

  private final long startNanos = System.nanoTime();
  private double spentMoves;

  private SharedBudget(boolean timed, double size) {
    this.timed = timed;
    this.size = size;
  }

  /** A budget whose clock starts now. */
  static SharedBudget of(Budget budget) {
    return budget instanceof Budget.Time time
        ? new SharedBudget(true, (double) TimeUnit.NANOSECONDS.convert(time.limit()))
        : new SharedBudget(false, (double) ((Budget.Moves) budget).count());
  }

  /** Sets aside a share of what is left, as a budget of its own that starts now. */
  SharedBudget split(double share) {
    SharedBudget part = new SharedBudget(timed, share * left());
    spentMoves += part.size;
    return part;
  }

  double progress() {
    return size > 0 ? 1 - left() / size : 1;
  }

  private double left() {
    return Math.max(0, size - (timed ? (double) (System.nanoTime() - startNanos) : spentMoves));
  }

  /**
   * Pays for so many searches, each with this share of the whole budget, or with less if too little
   * is left.
   */
  Budget pay(int searches, double share) {
    double each = Math.min(share * size, left() / searches);
    spentMoves += searches * each;
    return timed
        ? new Budget.Time(Duration.ofNanos(Math.max(LEAST_NANOS, (long) each)))
        : new Budget.Moves(Math.max(1, (long) each));
  }
}
