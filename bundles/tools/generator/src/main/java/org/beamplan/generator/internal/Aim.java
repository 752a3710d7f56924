package org.beamplan.generator.internal;

import java.util.List;
import org.beamplan.api.scenario.Sight;

/**
 * A direction from the satellite, as the east and north parts of its unit vector. Over the Earth's
 * disc, distances in this plane are angles in radians to about 1%.
 */
record Aim(double east, double north) {
  static Aim of(Sight sight) {
    return new Aim(sight.east(), sight.north());
  }

  static Aim mean(List<Aim> aims) {
    return new Aim(
        aims.stream().mapToDouble(Aim::east).average().orElseThrow(),
        aims.stream().mapToDouble(Aim::north).average().orElseThrow());
  }

  double squaredTo(Aim other) {
    double eastwards = east - other.east;
    double northwards = north - other.north;
    return eastwards * eastwards + northwards * northwards;
  }

  /** The index of the first of the given directions that is nearest to this one. */
  int nearest(List<Aim> others) {
    int best = 0;
    for (int index = 1; index < others.size(); index++) {
      if (squaredTo(others.get(index)) < squaredTo(others.get(best))) {
        best = index;
      }
    }
    return best;
  }
}
