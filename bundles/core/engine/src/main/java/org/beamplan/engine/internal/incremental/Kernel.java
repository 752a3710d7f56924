package org.beamplan.engine.internal.incremental;

/** The inner loops. They work on blocks of terminals, and all give the same bits. */
public interface Kernel {

  /** Adds {@code weight} times the k-th block of {@code row} to the loads from {@code at[k]}. */
  void spread(float[] loads, float[] row, int[] at, float weight);

  /** Sets the first block of {@code out} to a block of loads plus a weighted block of a row. */
  void mix(float[] out, float[] loads, int loadAt, float[] row, int rowAt, float weight);

  /**
   * Carries out the sweep for 1 to 32 values of k.
   *
   * @return bit {@code k - from} is set if a terminal has left its bounds, and perhaps otherwise. A
   *     load that rounding has made negative overflows one of the comparisons, and so counts too.
   */
  int sweep(SweepOperands sweep, int from, int to);

  /**
   * The summed efficiency of the first {@code size} terminals of a block.
   *
   * @param ceilings by rung, falling, as bits, padded like the steps
   */
  int grade(float[] loads, int at, int size, int[] ceilings, ModCodThresholds thresholds);

  /** Writes the efficiency of each of the first {@code size} terminals of a block. */
  void efficiencies(
      float[] loads, int at, int size, int[] ceilings, ModCodThresholds thresholds, int[] out);

  /**
   * Writes the least and then the greatest load, as two blocks of bits, between which each terminal
   * keeps its rung.
   */
  void bound(
      float[] loads,
      int at,
      int size,
      int[] ceilings,
      ModCodThresholds thresholds,
      int[] bounds,
      int boundsAt);
}
