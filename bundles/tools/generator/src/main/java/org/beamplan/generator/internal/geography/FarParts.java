package org.beamplan.generator.internal.geography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.beamplan.api.scenario.Position;
import org.beamplan.engine.Wording;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** Leaves out the small parts of a country that lie far from the rest, such as ocean islands. */
final class FarParts {
  /** Parts belong to one group if a chain of gaps of at most about 900 km joins them. */
  private static final double WIDEST_GAP_DEG = 8;

  /** A group stays if it has this share of the largest group's visible area. */
  private static final double LEAST_SHARE = 0.25;

  private static final int MOST_NAMED = 3;

  private FarParts() {}

  static List<Polygon> without(
      String country, List<Polygon> parts, SatelliteView view, List<String> warnings) {
    List<List<Polygon>> groups = groups(parts);
    ToDoubleFunction<List<Polygon>> visibleArea =
        group ->
            group.stream().filter(part -> isSeen(part, view)).mapToDouble(FarParts::area).sum();
    double least = LEAST_SHARE * groups.stream().mapToDouble(visibleArea).max().orElse(0);
    List<Polygon> kept = new ArrayList<>();
    List<String> leftOut = new ArrayList<>();
    for (List<Polygon> group : groups) {
      if (visibleArea.applyAsDouble(group) >= least) {
        kept.addAll(group);
      } else {
        leftOut.add(location(group.get(0)));
      }
    }
    if (!leftOut.isEmpty()) {
      warnings.add(
          "parts of "
              + country
              + " that lie far from the rest are left out, near "
              + leftOut.stream().limit(MOST_NAMED).collect(Collectors.joining(" and "))
              + (leftOut.size() > MOST_NAMED ? " and elsewhere" : "")
              + "; with --latitude and --longitude, all of it within that box is taken");
    }
    return kept;
  }

  /** Each group begins with its largest part. */
  private static List<List<Polygon>> groups(List<Polygon> parts) {
    List<Polygon> open = new ArrayList<>(parts);
    open.removeIf(Polygon::isEmpty);
    open.sort(Comparator.comparingDouble(FarParts::area).reversed());
    List<List<Polygon>> groups = new ArrayList<>();
    while (!open.isEmpty()) {
      List<Polygon> group = new ArrayList<>(List.of(open.remove(0)));
      for (int i = 0; i < group.size(); i++) {
        Polygon member = group.get(i);
        open.stream().filter(part -> areNear(member, part)).forEach(group::add);
        open.removeIf(part -> areNear(member, part));
      }
      groups.add(group);
    }
    return groups;
  }

  /** Judged by the gap between their bounding boxes. */
  private static boolean areNear(Polygon one, Polygon other) {
    Envelope a = one.getEnvelopeInternal();
    Envelope b = other.getEnvelopeInternal();
    double eastDeg =
        Math.abs(SatelliteView.wrap(a.centre().x - b.centre().x))
            - (a.getWidth() + b.getWidth()) / 2;
    double northDeg = Math.abs(a.centre().y - b.centre().y) - (a.getHeight() + b.getHeight()) / 2;
    double cosine = Math.cos(Math.toRadians((a.centre().y + b.centre().y) / 2));
    return Math.hypot(Math.max(0, eastDeg) * cosine, Math.max(0, northDeg)) <= WIDEST_GAP_DEG;
  }

  private static boolean isSeen(Polygon part, SatelliteView view) {
    return Arrays.stream(part.getCoordinates())
        .anyMatch(corner -> view.sees(new Position(corner.y, corner.x)));
  }

  private static double area(Polygon part) {
    return part.getArea() * Math.cos(Math.toRadians(part.getEnvelopeInternal().centre().y));
  }

  private static String location(Polygon part) {
    Coordinate centre = part.getEnvelopeInternal().centre();
    double longitudeDeg = SatelliteView.wrap(centre.x);
    return Wording.format(
        "%.0f°%s %.0f°%s",
        Math.abs(centre.y),
        centre.y < 0 ? "S" : "N",
        Math.abs(longitudeDeg),
        longitudeDeg < 0 ? "W" : "E");
  }
}
