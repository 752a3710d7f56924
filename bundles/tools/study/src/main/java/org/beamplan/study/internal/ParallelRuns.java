package org.beamplan.study.internal;

import java.util.List;
import java.util.PrimitiveIterator;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out numbered runs side by side, without holding their list in memory. */
final class ParallelRuns {
  private ParallelRuns() {}

  /**
   * Returns when no thread works any more. The first failure stops all threads and is thrown.
   *
   * @param task gets the condition to stop, and a run's number. It may throw a {@link
   *     CancellationException} once the condition is true.
   */
  static void run(
      IntStream runs,
      int threads,
      BooleanSupplier cancelled,
      ObjIntConsumer<BooleanSupplier> task) {
    PrimitiveIterator.OfInt pending = runs.iterator();
    AtomicReference<@Nullable Throwable> ended = new AtomicReference<>();
    BooleanSupplier stop = () -> ended.get() != null || cancelled.getAsBoolean();
    Runnable work =
        () -> {
          try {
            for (int run = next(pending); run >= 0 && !stop.getAsBoolean(); run = next(pending)) {
              task.accept(stop, run);
            }
          } catch (RuntimeException | Error e) {
            ended.updateAndGet(
                first -> first == null || first instanceof CancellationException ? e : first);
          }
        };
    List<Thread> workers = Stream.generate(() -> new Thread(work)).limit(threads).toList();
    workers.forEach(Thread::start);
    for (Thread worker : workers) {
      while (worker.isAlive()) {
        try {
          worker.join();
        } catch (InterruptedException e) {
          // The interrupt only stops the runs. Passed on, it would keep the caller from saving
          // them.
          ended.compareAndSet(null, new CancellationException());
        }
      }
    }
    if (ended.get() instanceof Error error) {
      throw error;
    } else if (ended.get() instanceof RuntimeException e && !(e instanceof CancellationException)) {
      throw e;
    }
  }

  private static synchronized int next(PrimitiveIterator.OfInt runs) {
    return runs.hasNext() ? runs.nextInt() : -1;
  }
}
