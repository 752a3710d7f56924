package org.beamplan.engine.internal.incremental;

import java.util.Arrays;

/**
 * Picks the greatest values of a row, by their indexes. Only values above 0 count, and of equal
 * ones the first. The JDK's sort is not used: compiling it takes longer than all of this work.
 */
public final class Strongest {
  private static final int DIGITS = 1 << Byte.SIZE;

  private Strongest() {}

  /** The indexes of at most so many values, in rising order. No value may be negative. */
  public static int[] of(float[] values, int most) {
    // Floats of 0 or more have the order of their bits. The least one to take is found by bytes.
    int least = 0;
    int ties = most;
    for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
      int[] counts = countDigits(values, least, shift);
      int digit = DIGITS - 1;
      while (digit > 0 && counts[digit] < Math.max(1, ties)) {
        ties -= counts[digit--];
      }
      least |= digit << shift;
    }
    return reaching(values, least, least == 0 ? 0 : ties, most);
  }

  /** By their byte at this shift, the number of values whose higher bytes are the prefix's. */
  private static int[] countDigits(float[] values, int prefix, int shift) {
    int[] counts = new int[DIGITS];
    for (float value : values) {
      int digit = (Float.floatToRawIntBits(value) ^ prefix) >>> shift;
      if (digit < DIGITS) {
        counts[digit]++;
      }
    }
    return counts;
  }

  /** The indexes of the values above these bits, and of the first so many that equal them. */
  private static int[] reaching(float[] values, int least, int ties, int most) {
    int[] indexes = new int[most];
    int count = 0;
    int tiesLeft = ties;
    for (int index = 0; index < values.length; index++) {
      int bits = Float.floatToRawIntBits(values[index]);
      if (bits > least || (bits == least && tiesLeft-- > 0)) {
        indexes[count++] = index;
      }
    }
    return Arrays.copyOf(indexes, count);
  }

  /** A few of these rising indexes, with the greatest value first. */
  static int[] ranked(float[] values, int[] indexes, int most) {
    int[] ranked = new int[most + 1];
    int count = 0;
    for (int index : indexes) {
      int rank = count;
      for (; rank > 0 && values[ranked[rank - 1]] < values[index]; rank--) {
        ranked[rank] = ranked[rank - 1];
      }
      ranked[rank] = index;
      count = Math.min(most, count + 1);
    }
    return Arrays.copyOf(ranked, count);
  }
}
