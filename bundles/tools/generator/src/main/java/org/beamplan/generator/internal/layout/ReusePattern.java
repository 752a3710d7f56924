package org.beamplan.generator.internal.layout;

import java.util.List;
import org.beamplan.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The colours of the conventional plan. A colour is a sub-band in one polarisation. With two
 * polarisations, the even colours have the first and the odd ones the second.
 *
 * @param polarisations their labels; a single "" where none is named
 */
public record ReusePattern(int colours, List<String> polarisations) {
  static final List<String> ONE = List.of("");
  static final List<String> TWO = List.of("RHCP", "LHCP");

  private static final int USUAL_COLOURS = 4;

  /** The pattern that the user asks for, or else the usual one for so many beams. */
  public static ReusePattern of(
      @Nullable Integer colours, @Nullable Integer polarisations, int beams) {
    return labelled(colours, polarisations != null && polarisations == 2 ? TWO : ONE, beams);
  }

  static ReusePattern labelled(@Nullable Integer colours, List<String> polarisations, int beams) {
    int count = polarisations.size();
    if (beams < count) {
      throw new InputException("--polarisations", "two polarisations need at least two beams");
    }
    if (colours == null) {
      return new ReusePattern(Math.min(USUAL_COLOURS, beams) / count * count, polarisations);
    }
    if (colours > beams) {
      throw new InputException(
          "--colours", "must be at most the number of beams, " + beams + ", but is " + colours);
    }
    if (colours % count != 0) {
      throw new InputException(
          "--colours",
          "must be even, because each of the two polarisations has half of them, but is "
              + colours);
    }
    return new ReusePattern(colours, polarisations);
  }

  /** The number of parts into which the conventional plan cuts the band. */
  public int subBands() {
    return colours / polarisations.size();
  }

  /** The colour's part of the band. */
  public int subBand(int colour) {
    return colour / polarisations.size();
  }

  /** The index of the colour's polarisation. */
  public int polarisation(int colour) {
    return colour % polarisations.size();
  }
}
