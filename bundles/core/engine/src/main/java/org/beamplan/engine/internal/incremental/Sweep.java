package org.beamplan.engine.internal.incremental;

/**
 * The operands of one pass over the slots of a chunk, reused from move to move. For each k below
 * {@link #count}, slot {@code slots[k]} of {@link #out} becomes the block of {@link #loads} at
 * {@code loadAt[k]} plus the two weighted blocks of the rows.
 */
public final class Sweep {
  int count;
  int[] slots = {};
  float[] loads = {};
  int[] loadAt = {};
  float[] firstRow = {};
  int[] firstAt = {};
  float firstWeight;
  float[] secondRow = {};
  int[] secondAt = {};
  float secondWeight;

  /** By slot. */
  int[] sizes = {};

  /** By slot, two blocks each. */
  int[] bounds = {};

  final float[] out;

  Sweep(int slots) {
    out = new float[slots * Kernel.WIDTH];
  }
}
