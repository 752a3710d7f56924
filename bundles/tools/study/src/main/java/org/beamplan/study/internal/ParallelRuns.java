package org.beamplan.study.internal;

import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Carries out numbered runs side by side, without holding their list in memory. */
final class ParallelRuns {
  private final PrimitiveIterator.OfInt runs;
  private final BooleanSupplier cancelled;
  private final AtomicBoolean stopped = new AtomicBoolean();

  /**
   * The work of one run. It may throw a {@link CancellationException} once {@code stop} is true.
   */
  @FunctionalInterface
  interface Task {
    /** Carries out the run with this number. */
    void run(int run, BooleanSupplier stop);
  }

  private ParallelRuns(IntStream runs, BooleanSupplier cancelled) {
    this.runs = runs.iterator();
    this.cancelled = cancelled;
  }

  /** Returns when no thread works any more. The first failure stops all threads and is thrown. */
  static void run(IntStream runs, int threads, BooleanSupplier cancelled, Task task) {
    ParallelRuns shared = new ParallelRuns(runs, cancelled);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      shared.await(
          CompletableFuture.allOf(
              IntStream.range(0, threads)
                  .mapToObj(thread -> CompletableFuture.runAsync(() -> shared.work(task), pool))
                  .toArray(CompletableFuture<?>[]::new)));
    } finally {
      pool.shutdown();
    }
  }

  private void await(CompletableFuture<Void> all) {
    while (true) {
      try {
        all.get();
        return;
      } catch (InterruptedException e) {
        // The interrupt only stops the runs. Passed on, it would keep the caller from saving them.
        stopped.set(true);
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) Objects.requireNonNull(e.getCause());
      }
    }
  }

  private void work(Task task) {
    try {
      for (int run = next(); run >= 0; run = next()) {
        task.run(run, this::shouldStop);
      }
    } catch (CancellationException ignored) {
      // The other threads stop for the same reason.
    } catch (RuntimeException | Error e) {
      stopped.set(true);
      throw e;
    }
  }

  private synchronized int next() {
    return !shouldStop() && runs.hasNext() ? runs.nextInt() : -1;
  }

  private boolean shouldStop() {
    return stopped.get() || cancelled.getAsBoolean();
  }
}
