package org.beamplan.optimizer.fast.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.beamplan.api.search.Budget;
import org.beamplan.api.search.Evaluator;
import org.beamplan.api.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one thread in step with the others that anneal the same plan. Each thread moves only its
 * own TWTAs. After every batch of moves it sends those that changed, and takes over the others'
 * changes.
 *
 * <p>Under a budget of moves a thread takes exactly one batch from each of the others, so the
 * result does not depend on their speeds. That batch is the last but one, so it rarely has to wait.
 * Under a budget of time it takes whatever has arrived, and never waits.
 */
final class ChangeExchange {
  /** The moves of a batch for each chunk of a TWTA. With more, threads undo each other's gains. */
  private static final double SWEEPS_PER_BATCH = 0.06;

  private static final int SHORTEST_BATCH = 48;

  /** The floors' penalty may put an old plan back, so now and then all TWTAs are compared. */
  private static final int BATCHES_PER_FULL_CHECK = 64;

  private final Search search;
  private final Evaluator evaluator;
  private final int chunks;
  private final int[] own;
  private final boolean waits;

  /** From each of the other threads that is still running, and to each of them. */
  private final List<BlockingQueue<Batch>> inboxes = new ArrayList<>();

  private final List<BlockingQueue<Batch>> outboxes = new ArrayList<>();

  /** Own TWTAs that have changed since the last batch. */
  private final BitSet unsent = new BitSet();

  /** By TWTA of another thread, the latest news, and whether the evaluator has yet to follow it. */
  private final @Nullable TwtaState[] news;

  private final BitSet behind = new BitSet();
  private long batches;

  @SuppressWarnings("ArrayRecordComponent") // It is never changed or compared.
  private record TwtaState(int twta, int point, int[] holders) {}

  private record Batch(List<TwtaState> changes, boolean last) {}

  /** For the thread that moves these TWTAs. */
  ChangeExchange(Search search, int[] own) {
    this.search = search;
    this.own = own;
    evaluator = search.evaluator();
    chunks = search.space().chunks();
    waits = search.budget() instanceof Budget.Moves;
    news = new TwtaState[search.space().twtas()];
  }

  /** Forgets all connections and changes, for a stage that the whole team begins with one plan. */
  void reset() {
    inboxes.clear();
    outboxes.clear();
    unsent.clear();
    behind.clear();
    Arrays.fill(news, null);
  }

  /** Lets this thread send to another. Neither may be running. */
  void connectTo(ChangeExchange receiver) {
    BlockingQueue<Batch> queue = new LinkedBlockingQueue<>();
    queue.add(new Batch(List.of(), false));
    outboxes.add(queue);
    receiver.inboxes.add(queue);
  }

  /** How many moves to make between two exchanges. */
  int movesPerBatch() {
    return outboxes.isEmpty()
        ? Integer.MAX_VALUE
        : Math.max(SHORTEST_BATCH, (int) (SWEEPS_PER_BATCH * own.length * chunks));
  }

  /** Notes that a move at some of its own TWTAs has been kept. */
  void kept(MovedTwtas twtas) {
    for (int index = 0; index < twtas.size(); index++) {
      unsent.set(twtas.get(index));
    }
  }

  /** Ends a batch, between two moves. Each TWTA that is taken over counts as a move. */
  void exchange() {
    if (++batches % BATCHES_PER_FULL_CHECK == 0) {
      IntStream.of(own).forEach(unsent::set);
      behind.set(0, news.length);
    }
    List<TwtaState> changes = new ArrayList<>();
    for (int twta = unsent.nextSetBit(0); twta >= 0; twta = unsent.nextSetBit(twta + 1)) {
      int[] holders = new int[chunks];
      for (int chunk = 0; chunk < chunks; chunk++) {
        holders[chunk] = evaluator.holder(twta, chunk);
      }
      changes.add(new TwtaState(twta, evaluator.point(twta), holders));
    }
    unsent.clear();
    send(new Batch(changes, false));
    inboxes.removeIf(this::receive);
    for (int twta = behind.nextSetBit(0); twta >= 0; twta = behind.nextSetBit(twta + 1)) {
      TwtaState state = news[twta];
      if (state == null || matches(state) || (search.nextMove() && takeOver(state))) {
        behind.clear(twta);
      }
    }
  }

  /** Tells the others not to wait for this thread any more. */
  void leave() {
    send(new Batch(List.of(), true));
  }

  private void send(Batch batch) {
    for (BlockingQueue<Batch> outbox : outboxes) {
      outbox.add(batch);
    }
  }

  /** Returns whether the sender has left. */
  private boolean receive(BlockingQueue<Batch> inbox) {
    try {
      for (Batch batch = waits ? inbox.take() : inbox.poll();
          batch != null;
          batch = waits ? null : inbox.poll()) {
        for (TwtaState state : batch.changes()) {
          news[state.twta()] = state;
          behind.set(state.twta());
        }
        if (batch.last()) {
          return true;
        }
      }
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for another thread");
    }
  }

  private boolean matches(TwtaState state) {
    int difference = evaluator.point(state.twta()) ^ state.point();
    for (int chunk = 0; chunk < chunks; chunk++) {
      difference |= evaluator.holder(state.twta(), chunk) ^ state.holders()[chunk];
    }
    return difference == 0;
  }

  /** This fails if two threads have used the same room under a limit. It is then tried again. */
  private boolean takeOver(TwtaState state) {
    evaluator.setPoint(state.twta(), state.point());
    for (int chunk = 0; chunk < chunks; chunk++) {
      evaluator.assign(state.twta(), chunk, state.holders()[chunk]);
    }
    boolean feasible = evaluator.estimate() != Evaluator.INFEASIBLE;
    if (feasible) {
      evaluator.keep();
    } else {
      evaluator.undo();
    }
    return feasible;
  }
}
