package org.beamplan.study.internal;

import java.util.List;
import java.util.PrimitiveIterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Carries out runs side by side on this machine. */
final class Threads {
  private final RunExecutor bench;
  private final PrimitiveIterator.OfInt runs;
  private final BooleanSupplier cancelled;
  private final Consumer<String> answers;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final AtomicBoolean interrupted = new AtomicBoolean();

  Threads(RunExecutor bench, IntStream runs, BooleanSupplier cancelled, Consumer<String> answers) {
    this.bench = bench;
    this.runs = runs.iterator();
    this.cancelled = cancelled;
    this.answers = answers;
  }

  /** Returns when no thread works any more. The first failure stops them all and is thrown. */
  void run(int count) {
    List<Thread> threads =
        IntStream.range(0, count).mapToObj(i -> new Thread(this::work, "study " + i)).toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          // The interrupt is not passed on: it would close the folder's files before the summary.
          interrupted.set(true);
        }
      }
    }
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception
        && !(thrown instanceof CancellationException)) {
      throw exception;
    }
  }

  private void work() {
    try {
      for (int run = next(); run >= 0; run = next()) {
        answers.accept(bench.run(run, this::stopped));
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    }
  }

  private synchronized int next() {
    return !stopped() && runs.hasNext() ? runs.nextInt() : -1;
  }

  private boolean stopped() {
    return failure.get() != null || interrupted.get() || cancelled.getAsBoolean();
  }
}
