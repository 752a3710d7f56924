package org.beamplan.engine.internal.incremental;

import static org.beamplan.engine.internal.incremental.TerminalLayout.WIDTH;

import java.lang.management.ManagementFactory;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.beamplan.api.model.ModCod;
import org.beamplan.engine.internal.link.ModCodLadder;

/**
 * Gets the vector loops compiled. Until the optimizing compiler has reached them, they are hundreds
 * of times slower than the scalar ones. So they are exercised on data of their own, and dropped if
 * they never get ahead.
 */
final class KernelWarmUp {
  /** The limits count rounds and processor time, since a busy machine delays the compiler too. */
  private static final int MOST_ROUNDS = 1000;

  private static final long MOST_CPU_NANOS = 1_500_000_000;

  /** Asking for the processor time loads many classes, so it waits for a slow warm-up. */
  private static final long SLOW_NANOS = 500_000_000;

  private static final long PAUSE_NANOS = 5_000_000;
  private static final int GROUPS = 24;
  private static final int CALLS = 50;

  private final SweepOperands sweep = new SweepOperands(GROUPS);
  private final ModCodThresholds thresholds =
      new ModCodThresholds(
          new ModCodLadder(IntStream.range(1, 24).mapToObj(k -> new ModCod("", k, k)).toList()));
  private final int[] at = IntStream.range(0, GROUPS).map(group -> group * WIDTH).toArray();

  private KernelWarmUp() {
    sweep.groups = IntStream.range(0, GROUPS).toArray();
    sweep.sizes = IntStream.range(0, GROUPS).map(group -> WIDTH).toArray();
    sweep.bounds = new int[2 * GROUPS * WIDTH];
    sweep.loads = new float[GROUPS * WIDTH];
    sweep.firstRow = new float[GROUPS * WIDTH];
    sweep.secondRow = sweep.firstRow;
    sweep.loadAt = at;
    sweep.firstAt = at;
    sweep.secondAt = at;
  }

  /** Exercises the vector loops until they beat the scalar ones, and returns whether they did. */
  static boolean getsAhead(Kernel vector) {
    // HotSpot describes itself so when it runs without its optimizing compiler.
    if (System.getProperty("java.vm.info", "").matches(".*(emulated-client|interpreted mode).*")) {
      return false;
    }
    long start = System.nanoTime();
    long cpuDeadline = -1;
    KernelWarmUp exercise = new KernelWarmUp();
    Kernel scalar = new ScalarKernel();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      // Take the shorter of two rounds, so that a pause in one of them does not decide.
      long scalarNanos = Math.min(exercise.nanos(scalar), exercise.nanos(scalar));
      if (exercise.nanos(vector) < scalarNanos) {
        return true;
      }
      // The compiler needs the core more than this thread does.
      LockSupport.parkNanos(PAUSE_NANOS);
      if (System.nanoTime() - start > SLOW_NANOS) {
        long cpu = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        if (cpuDeadline < 0) {
          cpuDeadline = cpu + MOST_CPU_NANOS;
        } else if (cpu > cpuDeadline) {
          return false;
        }
      }
    }
    return false;
  }

  private long nanos(Kernel kernel) {
    long start = System.nanoTime();
    for (int call = 0; call < CALLS; call++) {
      int size = 1 + call % WIDTH;
      kernel.sweep(sweep, 0, GROUPS - call % 8);
      kernel.spread(sweep.loads, sweep.firstRow, at, 1);
      kernel.bound(sweep.loads, 0, size, thresholds.steps, thresholds, sweep.bounds, 0);
      for (int repeat = 0; repeat < 4; repeat++) {
        kernel.grade(sweep.loads, 0, size, thresholds.steps, thresholds);
        kernel.efficiencies(sweep.loads, 0, size, thresholds.steps, thresholds, sweep.bounds);
        kernel.mix(sweep.out, sweep.loads, 0, sweep.firstRow, 0, 1);
      }
    }
    return System.nanoTime() - start;
  }
}
