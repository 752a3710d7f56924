package org.beamplan.traffic.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.beamplan.api.scenario.Position;

/**
 * Finds the site nearest to a point. Sites are sorted from south to north, so only those at about
 * the same latitude are compared.
 */
final class NearestSiteFinder {
  private final List<SpherePoint> points;
  private final int[] northwards;
  private final double[] heightsKm;

  NearestSiteFinder(List<Position> sites) {
    points = sites.stream().map(SpherePoint::of).toList();
    northwards =
        IntStream.range(0, points.size())
            .boxed()
            .sorted(Comparator.comparingDouble(site -> points.get(site).z()))
            .mapToInt(Integer::intValue)
            .toArray();
    heightsKm = Arrays.stream(northwards).mapToDouble(site -> points.get(site).z()).toArray();
  }

  /** The index of the nearest site, if one is within reach. */
  OptionalInt nearest(Position position, double reachKm) {
    return nearest(SpherePoint.of(position), reachKm, -1, 0);
  }

  /**
   * Leaves out the site {@code except}, and stops at any site that is nearer than {@code enoughKm}.
   */
  private OptionalInt nearest(SpherePoint point, double reachKm, int except, double enoughKm) {
    int found = Arrays.binarySearch(heightsKm, point.z());
    int start = found >= 0 ? found : -found - 1;
    int best = -1;
    double bestKm = reachKm;
    for (int step : new int[] {1, -1}) {
      for (int i = step > 0 ? start : start - 1;
          i >= 0 && i < heightsKm.length && Math.abs(heightsKm[i] - point.z()) < bestKm;
          i += step) {
        double km = point.kmTo(points.get(northwards[i]));
        if (km < bestKm && northwards[i] != except) {
          best = northwards[i];
          bestKm = km;
          if (km < enoughKm) {
            return OptionalInt.of(best);
          }
        }
      }
    }
    return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
  }

  /**
   * The largest distance from a site to its nearest neighbour, but at least {@code leastKm}. It is
   * infinite for a single site.
   */
  double widestGapKm(double leastKm) {
    double widestKm = leastKm;
    for (int site = 0; site < points.size(); site++) {
      OptionalInt neighbour = nearest(points.get(site), Double.POSITIVE_INFINITY, site, widestKm);
      if (neighbour.isEmpty()) {
        return Double.POSITIVE_INFINITY;
      }
      widestKm = Math.max(widestKm, points.get(site).kmTo(points.get(neighbour.getAsInt())));
    }
    return widestKm;
  }
}
