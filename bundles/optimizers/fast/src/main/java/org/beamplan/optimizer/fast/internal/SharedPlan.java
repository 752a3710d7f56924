package org.beamplan.optimizer.fast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * One thread's copy of the plan that its team anneals. The team has a single history of kept moves,
 * and every thread repeats the others' moves on its own evaluator. A thread may add a move only if
 * it has judged it on the latest plan, so the team behaves like one fast chain.
 *
 * <p>Without {@link Turns}, a thread adds its move at once, and judges it again if another thread
 * was quicker. It never waits. With them, it saves its moves up until its turn, so that the result
 * does not depend on the threads' speeds.
 *
 * <p>A <em>field</em> is the holder of a chunk or an operating point. A move is a list of pairs of
 * a field's number and its new value.
 */
final class SharedPlan {
  /** A move in the history. Those that every thread has repeated are left to the collector. */
  static final class Entry {
    private final int[] move;
    private final AtomicReference<@Nullable Entry> next = new AtomicReference<>();

    Entry(int... move) {
      this.move = move;
    }
  }

  /** How a thread's plan stands to the history. A team goes on from the last of these it has. */
  enum Standing {
    BEHIND,
    UP_TO_DATE,

    /** It has gone its own way, mostly because it went back to a plan that meets the floors. */
    STRAYED
  }

  @SuppressWarnings("ArrayRecordComponent") // It is never changed or compared.
  private record Offer(int[] move, double allowance) {}

  /** Longer gaps would save waiting, but more of the saved moves would be outdated by then. */
  private static final int MOVES_PER_TURN = 96;

  private final Search search;
  private final Evaluator evaluator;
  private final @Nullable Turns turns;
  private final int member;
  private final int chunks;

  /** By field, its value after the {@link #latest} entry that this thread has repeated. */
  private final int[] fields;

  private final int[] scratch;
  private final List<Offer> offers = new ArrayList<>();
  private Entry latest;
  private int movesSinceTurn;
  private boolean strayed;

  /** For a member of a team whose history begins with this entry. Call {@link #begin} next. */
  SharedPlan(Search search, Entry first, @Nullable Turns turns, int member) {
    this.search = search;
    this.turns = turns;
    this.member = member;
    latest = first;
    evaluator = search.evaluator();
    chunks = search.space().chunks();
    fields = new int[search.space().twtas() * (chunks + 1)];
    scratch = new int[2 * MovedTwtas.MOST * (chunks + 1)];
  }

  /** Notes the plan with which the whole team begins. */
  void begin() {
    Arrays.setAll(fields, this::read);
  }

  private int read(int field) {
    return read(field / (chunks + 1), field % (chunks + 1));
  }

  private int read(int twta, int index) {
    return index == chunks ? evaluator.point(twta) : evaluator.holder(twta, index);
  }

  private void make(int[] move) {
    for (int at = 0; at < move.length; at += 2) {
      int twta = move[at] / (chunks + 1);
      int index = move[at] % (chunks + 1);
      if (index == chunks) {
        evaluator.setPoint(twta, move[at + 1]);
      } else {
        evaluator.assign(twta, index, move[at + 1]);
      }
    }
  }

  /**
   * Ends the move under way, which this thread has found acceptable, and offers it to the team.
   *
   * @param allowance the loss that it may bring, as a negative number
   */
  void offer(MovedTwtas twtas, double allowance) {
    if (strayed) {
      evaluator.keep();
      return;
    }
    int size = 0;
    for (int i = 0; i < twtas.size(); i++) {
      for (int index = 0, field = twtas.get(i) * (chunks + 1); index <= chunks; index++, field++) {
        scratch[size] = field;
        scratch[size + 1] = read(twtas.get(i), index);
        size += scratch[size + 1] == fields[field] ? 0 : 2;
      }
    }
    int[] move = Arrays.copyOf(scratch, size);
    if (turns != null || !append(move)) {
      evaluator.undo();
      offers.add(new Offer(move, allowance));
    }
  }

  /** Keeps the move under way, unless the history has grown since it was judged. */
  private boolean append(int[] move) {
    Entry entry = new Entry(move);
    boolean first = latest.next.compareAndSet(null, entry);
    if (first) {
      keep(entry);
    }
    return first;
  }

  private void keep(Entry entry) {
    evaluator.keep();
    for (int at = 0; at < entry.move.length; at += 2) {
      fields[entry.move[at]] = entry.move[at + 1];
    }
    latest = entry;
  }

  /** Call it after each move. Every move that it repeats or judges again counts as a move. */
  void keepUp() {
    if (strayed) {
      return;
    }
    if (turns == null) {
      settle();
    } else if (++movesSinceTurn == MOVES_PER_TURN) {
      movesSinceTurn = 0;
      turns.await(member);
      settle();
      if (!strayed) {
        turns.pass();
      }
    }
  }

  private void settle() {
    int settled = 0;
    while (catchUp() && settled < offers.size() && search.nextMove()) {
      Offer offer = offers.get(settled);
      double lowest = evaluator.score() + offer.allowance();
      make(offer.move());
      if (evaluator.score() < lowest || append(offer.move())) {
        settled++;
      }
      evaluator.undo();
    }
    offers.clear();
  }

  /** Repeats the others' moves, and returns whether it got to the end of the history. */
  private boolean catchUp() {
    for (Entry entry = latest.next.get(); entry != null; entry = latest.next.get()) {
      if (!search.nextMove()) {
        return false;
      }
      make(entry.move);
      if (evaluator.estimate() == Evaluator.INFEASIBLE) {
        // At a limit on the DC power, rounding can differ between threads.
        evaluator.undo();
        stray();
        return false;
      }
      keep(entry);
    }
    return true;
  }

  /** Goes on alone if the plan has been replaced, as the floors' penalty may do near the end. */
  void checkPlan() {
    for (int field = 0; field < fields.length && !strayed; field++) {
      if (read(field) != fields[field]) {
        stray();
      }
    }
  }

  /** Leaves the team for the rest of the stage, and lets go of its growing history. */
  private void stray() {
    strayed = true;
    latest = new Entry();
    leave();
  }

  Standing standing() {
    if (strayed) {
      return Standing.STRAYED;
    }
    return latest.next.get() == null ? Standing.UP_TO_DATE : Standing.BEHIND;
  }

  /** Tells the others not to wait for this thread any more. */
  void leave() {
    if (turns != null) {
      turns.leave(member);
    }
  }
}
