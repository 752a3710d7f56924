package org.beamplan.engine.internal.search;

/** Counts one thread's moves against its share of the budget. */
final class MoveCounter {
  /** How many scorings beyond the counted moves are free, such as those of loaded plans. */
  static final int GRACE = 1000;

  private static final int LONGEST_STRIDE = 128;
  private static final long NANOS_PER_LOOK = 50_000;

  private final SearchClock clock;
  private final Runnable onLook;
  private long calls;
  private long scorings;
  private long lateScorings;

  /** The count of calls at which {@link #next} looks at the budget again. */
  private long nextLook;

  private int stride = 1;
  private long lastLookNanos;
  private double timeProgress;

  /** The moves of this thread and of all threads when the present stretch began. */
  private long ownBase;

  private long teamBase;
  private long moveLimit;
  private double until;
  private int sharers = 1;

  private volatile long published;

  MoveCounter(SearchClock clock, Runnable onLook) {
    this.clock = clock;
    this.onLook = onLook;
  }

  /** Begins a stretch of at most so many moves, which so many threads run side by side. */
  void begin(long teamMoves, long allowance, double untilProgress, int threads) {
    ownBase = moves();
    teamBase = teamMoves;
    moveLimit = ownBase + Math.min(allowance, Long.MAX_VALUE - ownBase);
    until = untilProgress;
    sharers = threads;
    nextLook = calls;
    timeProgress = clock.timeProgress(clock.nanos());
  }

  boolean next() {
    if ((calls >= nextLook || clock.halted()) && !look()) {
      return false;
    }
    calls++;
    return true;
  }

  private boolean look() {
    calls = moves();
    published = calls;
    nextLook = calls;
    if (clock.timed()) {
      long now = clock.nanos();
      stride = now - lastLookNanos < NANOS_PER_LOOK ? Math.min(2 * stride, LONGEST_STRIDE) : 1;
      lastLookNanos = now;
      timeProgress = clock.timeProgress(now);
    } else {
      stride = (int) Math.min(1 + calls / 16, LONGEST_STRIDE);
    }
    if (clock.halted() || calls >= moveLimit || (clock.timed() && timeProgress >= until)) {
      return false;
    }
    onLook.run();
    nextLook = Math.min(moveLimit, calls + stride);
    return true;
  }

  /** Notes that a move is scored, and ends a search that scores on past its budget. */
  void scoring() {
    if ((++scorings & 1023) == 0) {
      published = moves();
    }
    if (scorings - GRACE > clock.moveBudget() || (clock.halted() && ++lateScorings > GRACE)) {
      throw clock.overrun();
    }
  }

  /** The proposals so far, also of an optimizer that scores more moves than it announces. */
  long moves() {
    return Math.max(calls, scorings - GRACE);
  }

  /** A recent value of {@link #moves}, for other threads. */
  long published() {
    return published;
  }

  /** An estimate of the moves of all threads, which assumes that they are equally fast. */
  long teamMoves() {
    return teamBase + (moves() - ownBase) * sharers;
  }

  double progress() {
    return clock.timed() ? timeProgress : Math.min(1, (double) teamMoves() / clock.moveBudget());
  }
}
