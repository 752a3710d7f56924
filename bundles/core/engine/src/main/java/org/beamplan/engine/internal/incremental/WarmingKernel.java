package org.beamplan.engine.internal.incremental;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The scalar loops at first, and the vector loops once {@link KernelWarmUp} has found them faster.
 * Both give the same bits, so the change may come at any moment of a search.
 */
public final class WarmingKernel implements Kernel {
  private static final WarmingKernel SHARED = new WarmingKernel();

  /**
   * The warm-up keeps the compiler busy for half a second, which would cost a short search more
   * than the vectors gain. So it waits for many long loops, or for fewer and a certain time.
   */
  private static final int MANY_LOOPS = 250_000;

  private static final int FEWER_LOOPS = 10_000;
  private static final long WAIT_NANOS = 2_100_000_000;

  private final long firstUseNanos = System.nanoTime();
  private final AtomicBoolean begun = new AtomicBoolean();

  /** Threads count without a lock, since a count that is a little low does no harm. */
  private int longLoops;

  private volatile Kernel loops = new ScalarKernel();

  private WarmingKernel() {}

  /** The vector loops, if the JVM has the module and the processor has vectors. */
  public static Optional<Kernel> vector() {
    try {
      // By name, since it alone is compiled with the incubating module.
      return Optional.of(
          Class.forName(Kernel.class.getPackageName() + ".VectorKernel")
              .asSubclass(Kernel.class)
              .getDeclaredConstructor()
              .newInstance());
    } catch (LinkageError | ReflectiveOperationException e) {
      return Optional.empty();
    }
  }

  /**
   * The faster loops as soon as they are ready, unless the system property beamplan.vector chooses.
   */
  public static Kernel preferred() {
    return switch (System.getProperty("beamplan.vector", "")) {
      case "false" -> new ScalarKernel();
      case "true" -> vector().orElseGet(ScalarKernel::new);
      default -> SHARED;
    };
  }

  private Kernel forLongLoop() {
    if (!begun.get() && ++longLoops % 256 == 0 && isDue() && !begun.getAndSet(true)) {
      Thread thread = new Thread(this::warmUp, "beamplan-warm-up");
      thread.setDaemon(true);
      thread.setContextClassLoader(null);
      thread.start();
    }
    return loops;
  }

  private boolean isDue() {
    return longLoops >= (System.nanoTime() - firstUseNanos < WAIT_NANOS ? MANY_LOOPS : FEWER_LOOPS);
  }

  private void warmUp() {
    try {
      vector().filter(KernelWarmUp::getsAhead).ifPresent(vector -> loops = vector);
    } catch (LinkageError | OutOfMemoryError e) {
      // The framework has stopped, or a plug-in has filled the heap. The scalar loops stay.
    }
  }

  @Override
  public void spread(float[] loads, float[] row, int[] at, float weight) {
    forLongLoop().spread(loads, row, at, weight);
  }

  @Override
  public void mix(float[] out, float[] loads, int loadAt, float[] row, int rowAt, float weight) {
    loops.mix(out, loads, loadAt, row, rowAt, weight);
  }

  @Override
  public int sweep(SweepOperands sweep, int from, int to) {
    return forLongLoop().sweep(sweep, from, to);
  }

  @Override
  public int grade(float[] loads, int at, int size, int[] ceilings, ModCodThresholds thresholds) {
    return loops.grade(loads, at, size, ceilings, thresholds);
  }

  @Override
  public void efficiencies(
      float[] loads, int at, int size, int[] ceilings, ModCodThresholds thresholds, int[] out) {
    loops.efficiencies(loads, at, size, ceilings, thresholds, out);
  }

  @Override
  public void bound(
      float[] loads,
      int at,
      int size,
      int[] ceilings,
      ModCodThresholds thresholds,
      int[] bounds,
      int boundsAt) {
    loops.bound(loads, at, size, ceilings, thresholds, bounds, boundsAt);
  }
}
