package org.beamplan.generator.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.beamplan.generator.internal.geography.ViewDirection;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;

/** The centre and the size of a beam, from the directions of its terminals. */
final class Footprints {
  /** In a hexagonal grid, the angle between two centres over the radius of a cell. */
  static final double SPACING_PER_RADIUS = Math.sqrt(3);

  /** A terminal is a stray if it lies this many times as far out as nine in ten of its beam. */
  private static final double STRAY = 2.5;

  private Footprints() {}

  /**
   * Without the few terminals that lie so far out that a beam wide enough would serve all badly.
   */
  static List<ViewDirection> withoutStrays(List<ViewDirection> members) {
    if (members.isEmpty()) {
      return members;
    }
    ViewDirection middle =
        new ViewDirection(
            quantile(members.stream().mapToDouble(ViewDirection::east), 0.5),
            quantile(members.stream().mapToDouble(ViewDirection::north), 0.5));
    double usual = quantile(members.stream().mapToDouble(middle::squaredTo), 0.9);
    return members.stream()
        .filter(member -> middle.squaredTo(member) <= STRAY * STRAY * usual)
        .toList();
  }

  /** The centre of the smallest circle around the members. */
  static ViewDirection centre(List<ViewDirection> members) {
    Coordinate[] points =
        members.stream()
            .map(member -> new Coordinate(member.east(), member.north()))
            .toArray(Coordinate[]::new);
    Coordinate centre =
        new MinimumBoundingCircle(new ConvexHull(points, new GeometryFactory()).getConvexHull())
            .getCentre();
    return new ViewDirection(centre.x, centre.y);
  }

  /** The angle from the centre to the farthest member. */
  static double reach(ViewDirection centre, List<ViewDirection> members) {
    return Math.sqrt(members.stream().mapToDouble(centre::squaredTo).max().orElse(0));
  }

  /**
   * The radius of each beam. It reaches all members. A beam with few or close members is as wide as
   * a cell of the usual spacing, if its nearest neighbour leaves room for that.
   */
  static List<Double> radii(
      List<ViewDirection> centres, List<List<ViewDirection>> members, double spacing) {
    List<Double> radii = new ArrayList<>();
    for (ViewDirection centre : centres) {
      double room =
          Math.sqrt(
              centres.stream()
                  .mapToDouble(centre::squaredTo)
                  .filter(squared -> squared > 0)
                  .reduce(spacing * spacing, Math::min));
      radii.add(
          Math.max(
              reach(centre, members.get(radii.size())),
              Math.max(room, GridLayout.LEAST_SPACING) / SPACING_PER_RADIUS));
    }
    return radii;
  }

  static double quantile(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted[(int) (share * sorted.length)];
  }
}
