package org.beamplan.engine.internal.incremental;

/**
 * The operands of one pass over the lane groups of a chunk, reused from move to move. For each k
 * below {@link #count}, lane group {@code lane groups[k]} of {@link #out} becomes the block of
 * {@link #loads} at {@code loadAt[k]} plus the two weighted blocks of the rows.
 */
public final class SweepOperands {
  int count;
  int[] groups = {};
  float[] loads = {};
  int[] loadAt = {};
  float[] firstRow = {};
  int[] firstAt = {};
  float firstWeight;
  float[] secondRow = {};
  int[] secondAt = {};
  float secondWeight;

  /** By lane group. */
  int[] sizes = {};

  /** By lane group, two blocks each. */
  int[] bounds = {};

  final float[] out;

  SweepOperands(int groups) {
    out = new float[groups * TerminalLayout.WIDTH];
  }
}
