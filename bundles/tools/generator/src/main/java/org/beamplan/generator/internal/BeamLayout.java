package org.beamplan.generator.internal;

import java.util.List;
import org.beamplan.api.scenario.Position;
import org.jspecify.annotations.Nullable;

/**
 * Where the beams point.
 *
 * @param spacing the usual angle between neighbouring beams, in radians
 */
record BeamLayout(List<Spot> spots, double spacing) {
  /**
   * A beam before it is wired.
   *
   * @param anchor a point that it serves for certain; on a coast the centre may be at sea
   * @param twta null unless the user has connected it
   */
  record Spot(
      String id,
      Position centre,
      Position anchor,
      int colour,
      @Nullable String twta,
      int minChunks,
      int maxChunks) {}

  /** Ids such as B001, which sort as they count. */
  static String id(char letter, int index, int count) {
    String number = Integer.toString(index + 1);
    return letter + "0".repeat(Integer.toString(count).length() - number.length()) + number;
  }
}
