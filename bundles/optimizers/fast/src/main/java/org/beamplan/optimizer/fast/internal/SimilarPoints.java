package org.beamplan.optimizer.fast.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.model.OperatingPoint;
import org.beamplan.api.search.SearchSpace;

/** The allowed operating points, and which of them are near each other. */
final class SimilarPoints {
  private static final int ALIKE = 8;

  final int[] allowed;
  private final List<OperatingPoint> points;
  private final int[][] alike;

  /** The allowed points by rising output power. */
  private final int[] byPower;

  /** By point, its index in {@link #byPower}. */
  private final int[] levelOf;

  SimilarPoints(SearchSpace space) {
    points = space.operatingPoints();
    allowed = allowed(space);
    alike = new int[points.size()][];
    byPower =
        IntStream.of(allowed)
            .boxed()
            .sorted(Comparator.comparingDouble(point -> -points.get(point).oboDb()))
            .mapToInt(Integer::intValue)
            .toArray();
    levelOf = new int[points.size()];
    for (int level = 0; level < byPower.length; level++) {
      levelOf[byPower[level]] = level;
    }
  }

  static int[] allowed(SearchSpace space) {
    return IntStream.range(0, space.operatingPoints().size()).filter(space::allowsPoint).toArray();
  }

  /** The point that is so many levels of output power higher, or the last one on the way. */
  int stronger(int point, int levels) {
    return byPower[Math.max(0, Math.min(byPower.length - 1, levelOf[point] + levels))];
  }

  /** The other allowed points that are nearest in output power and distortion. */
  int[] alike(int point) {
    if (alike[point] == null) {
      long[] keys = new long[allowed.length];
      for (int k = 0; k < keys.length; k++) {
        float distance = allowed[k] == point ? Float.MAX_VALUE : distance(point, allowed[k]);
        keys[k] = (long) Float.floatToIntBits(distance) << 32 | allowed[k];
      }
      Arrays.sort(keys);
      alike[point] = new int[Math.min(ALIKE, keys.length - 1)];
      Arrays.setAll(alike[point], rank -> (int) keys[rank]);
    }
    return alike[point];
  }

  private float distance(int one, int other) {
    double oboDb = points.get(one).oboDb() - points.get(other).oboDb();
    // Distortion below -40 dB makes no difference, and may be none at all.
    double cimDb = Math.min(points.get(one).cimDb(), 40) - Math.min(points.get(other).cimDb(), 40);
    return (float) (oboDb * oboDb + cimDb * cimDb);
  }
}
