package org.beamplan.engine.internal.incremental;

/**
 * The scalar loops at first, and the vector loops once {@link KernelWarmUp} has found them faster.
 * Both give the same bits, so the change may come at any moment of a search.
 */
final class WarmingKernel implements Kernel {
  /** One for the JVM, whose warm-up begins when it is first asked for. */
  static final WarmingKernel SHARED = started();

  private volatile Kernel loops = Kernel.scalar();

  private static WarmingKernel started() {
    WarmingKernel kernel = new WarmingKernel();
    Thread thread = new Thread(kernel::warmUp, "beamplan-warm-up");
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
    thread.start();
    return kernel;
  }

  private void warmUp() {
    try {
      Kernel.vector().filter(KernelWarmUp::getsAhead).ifPresent(vector -> loops = vector);
    } catch (LinkageError | OutOfMemoryError e) {
      // The framework has stopped, or a plug-in has filled the heap. The scalar loops stay.
    }
  }

  @Override
  public void spread(float[] loads, float[] row, int[] at, float weight) {
    loops.spread(loads, row, at, weight);
  }

  @Override
  public void mix(float[] out, float[] loads, int loadAt, float[] row, int rowAt, float weight) {
    loops.mix(out, loads, loadAt, row, rowAt, weight);
  }

  @Override
  public int sweep(SweepOperands sweep, int from, int to) {
    return loops.sweep(sweep, from, to);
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
