package org.beamplan.generator.internal.geography;

import java.util.List;
import org.beamplan.api.scenario.Sight;

/**
 * A direction from the satellite, as the east and north parts of its unit vector. Over the Earth's
 * disc, distances in this plane are angles in radians to about 1%.
 */
public record ViewDirection(double east, double north) {
  static ViewDirection of(Sight sight) {
    return new ViewDirection(sight.east(), sight.north());
  }

  /** The middle of one direction or more. */
  public static ViewDirection mean(List<ViewDirection> aims) {
    return new ViewDirection(
        aims.stream().mapToDouble(ViewDirection::east).average().orElseThrow(),
        aims.stream().mapToDouble(ViewDirection::north).average().orElseThrow());
  }

  /** The square of the angle to the other direction. */
  public double squaredTo(ViewDirection other) {
    double eastwards = east - other.east;
    double northwards = north - other.north;
    return eastwards * eastwards + northwards * northwards;
  }

  /** The index of the first of the given directions that is nearest to this one. */
  public int nearest(List<ViewDirection> others) {
    int best = 0;
    for (int index = 1; index < others.size(); index++) {
      if (squaredTo(others.get(index)) < squaredTo(others.get(best))) {
        best = index;
      }
    }
    return best;
  }
}
