package org.beamplan.optimizer.fast.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.SearchSpace;

/** The allowed operating points, and which of them are near each other. */
final class SimilarPoints {
  private final List<OperatingPoint> points;
  private final int[] allowed;
  private final int[][] nearestFirst;

  SimilarPoints(SearchSpace space) {
    points = space.operatingPoints();
    allowed = allowed(space);
    nearestFirst = new int[points.size()][];
  }

  static int[] allowed(SearchSpace space) {
    return IntStream.range(0, space.operatingPoints().size()).filter(space::allowsPoint).toArray();
  }

  /** The other allowed points, by their distance from this one in output power and distortion. */
  int[] nearestFirst(int point) {
    if (nearestFirst[point] == null) {
      long[] keys = new long[allowed.length];
      Arrays.setAll(
          keys, k -> (long) Float.floatToIntBits(distance(point, allowed[k])) << 32 | allowed[k]);
      Arrays.sort(keys);
      nearestFirst[point] =
          Arrays.stream(keys).mapToInt(key -> (int) key).filter(other -> other != point).toArray();
    }
    return nearestFirst[point];
  }

  private float distance(int one, int other) {
    double oboDb = points.get(one).oboDb() - points.get(other).oboDb();
    // Distortion below -40 dB makes no difference, and may be none at all.
    double cimDb = Math.min(points.get(one).cimDb(), 40) - Math.min(points.get(other).cimDb(), 40);
    return (float) (oboDb * oboDb + cimDb * cimDb);
  }
}
