package org.beamplan.generator.internal.geography;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.InputException;
import org.beamplan.engine.UnknownNames;
import org.beamplan.engine.Wording;
import org.beamplan.files.JsonValue;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads the polygons of GeoJSON features (RFC 7946), with their holes. */
final class GeoJson {
  /** The remedy for a file in another format or coordinate system. */
  static final String CONVERT = "; save it as GeoJSON in WGS 84 (EPSG:4326), for example with QGIS";

  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final List<String> TYPES =
      List.of(
          "FeatureCollection",
          "Feature",
          "GeometryCollection",
          "MultiPolygon",
          "Polygon",
          "MultiLineString",
          "LineString",
          "MultiPoint",
          "Point");

  /** An edge this long is far more likely a short one across 180 degrees. */
  private static final double LONGEST_LIKELY_EDGE_DEG = 270;

  private final SatelliteView view;
  private final List<String> crossingRings = new ArrayList<>();
  private final List<String> withoutArea = new ArrayList<>();

  private GeoJson(SatelliteView view) {
    this.view = view;
  }

  /** The polygons of these features or geometries, which errors call {@code place}. */
  static List<Polygon> polygons(
      String place, List<JsonValue> values, SatelliteView view, List<String> warnings) {
    GeoJson reader = new GeoJson(view);
    List<Polygon> polygons = values.stream().flatMap(reader::polygons).toList();
    List<String> leftOut = reader.withoutArea;
    String shapes =
        leftOut.isEmpty()
            ? "it"
            : leftOut.get(0)
                + (leftOut.size() == 1 ? "" : " (like " + (leftOut.size() - 1) + " more)");
    String cause = shapes + " has no area; draw a circle or an outline as a polygon";
    if (polygons.isEmpty()) {
      throw new InputException(place, "holds no Polygon or MultiPolygon to serve: " + cause);
    } else if (!leftOut.isEmpty()) {
      warnings.add("left out of the region: " + cause);
    }
    List<String> rings = reader.crossingRings;
    if (!rings.isEmpty()) {
      warnings.add(
          rings.get(0)
              + (rings.size() == 1
                  ? ": this ring is"
                  : " and " + (rings.size() - 1) + " more: these rings are")
              + " taken to cross 180°, although by RFC 7946 an edge never does; for an edge that runs the long way round, add a corner in its middle");
    }
    return polygons;
  }

  private Stream<Polygon> polygons(JsonValue value) {
    if (!value.present()) {
      return leftOut(value.place());
    }
    String type = value.get("type").text();
    if (!TYPES.contains(type)) {
      throw value.get("type").error(UnknownNames.unknown("GeoJSON type", type, TYPES));
    }
    return switch (type) {
      case "FeatureCollection" -> value.get("features").items().stream().flatMap(this::polygons);
      case "Feature" ->
          value.get("geometry").present()
              ? polygons(value.get("geometry"))
              : leftOut(value.place());
      case "GeometryCollection" -> value.get("geometries").items().stream().flatMap(this::polygons);
      case "MultiPolygon" -> withArea(value, value.get("coordinates").items());
      case "Polygon" -> withArea(value, List.of(value.get("coordinates")));
      default -> leftOut(value.place() + " (" + type + ")");
    };
  }

  private Stream<Polygon> leftOut(String place) {
    withoutArea.add(place);
    return Stream.empty();
  }

  /** Rounding can flatten an islet, so the user is told only if no part of a shape remains. */
  private Stream<Polygon> withArea(JsonValue shape, List<JsonValue> parts) {
    List<Polygon> polygons =
        parts.stream().map(this::polygon).filter(part -> part.convexHull().getArea() > 0).toList();
    return polygons.isEmpty() ? leftOut(shape.place()) : polygons.stream();
  }

  private Polygon polygon(JsonValue value) {
    List<JsonValue> rings = value.items();
    if (rings.isEmpty()) {
      return FACTORY.createPolygon();
    }
    LinearRing shell = ring(rings.get(0));
    if (seemsToCross(shell)) {
      shell = shortWay(shell);
      crossingRings.add(rings.get(0).place());
    }
    Envelope box = shell.getEnvelopeInternal();
    boolean crosses = box.getMinX() < -180 || box.getMaxX() > 180;
    return FACTORY.createPolygon(
        shell,
        rings.stream()
            .skip(1)
            .map(GeoJson::ring)
            .map(hole -> crosses ? movedInto(box, shortWay(hole)) : hole)
            .toArray(LinearRing[]::new));
  }

  /**
   * By RFC 7946 (3.1.1) an edge is the straight line between its corners as written, and writers
   * cut a polygon at 180°. Many do not. So a ring is taken to cross if the satellite stands on that
   * side of the Earth, and the ring as written is unlikely: it runs clockwise, against the RFC, or
   * an edge spans most of the map.
   */
  private boolean seemsToCross(LinearRing written) {
    LinearRing shorter = shortWay(written);
    if (shorter.equalsExact(written)) {
      return false;
    }
    Coordinate[] corners = written.getCoordinates();
    boolean unlikely =
        !Orientation.isCCWArea(corners)
            || IntStream.range(1, corners.length)
                .anyMatch(
                    i -> Math.abs(corners[i].x - corners[i - 1].x) >= LONGEST_LIKELY_EDGE_DEG);
    return unlikely && degreesFromSatellite(shorter) < degreesFromSatellite(written);
  }

  private double degreesFromSatellite(LinearRing ring) {
    return Math.abs(
        SatelliteView.wrap(ring.getEnvelopeInternal().centre().x - view.satelliteLongitudeDeg()));
  }

  /** The ring with every edge the short way round, unless it would then not close. */
  private static LinearRing shortWay(LinearRing ring) {
    Coordinate[] written = ring.getCoordinates();
    Coordinate[] corners = written.clone();
    int turns = 0;
    for (int i = 1; i < corners.length; i++) {
      double stepDeg = written[i].x - written[i - 1].x;
      if (Math.abs(stepDeg) > 180 && Math.abs(stepDeg) < 360) {
        turns += stepDeg > 0 ? -1 : 1;
      }
      corners[i] = new Coordinate(written[i].x + 360.0 * turns, written[i].y);
    }
    return turns == 0 ? FACTORY.createLinearRing(corners) : ring;
  }

  private static LinearRing movedInto(Envelope box, LinearRing hole) {
    double shiftDeg = 360 * Math.rint((box.centre().x - hole.getCoordinateN(0).x) / 360);
    return (LinearRing) AffineTransformation.translationInstance(shiftDeg, 0).transform(hole);
  }

  private static LinearRing ring(JsonValue value) {
    CoordinateList corners =
        new CoordinateList(value.items().stream().map(GeoJson::corner).toArray(Coordinate[]::new));
    corners.closeRing();
    if (corners.size() < 4) {
      throw value.error("a ring needs at least three corners");
    }
    LinearRing ring = FACTORY.createLinearRing(corners.toCoordinateArray());
    if (circlesAPole(ring)) {
      throw value.error(
          "this ring runs round a pole, and such a polar cap is not read; give a box with --latitude and --longitude, or cut the ring at 180° and close it along that meridian and through the pole");
    }
    return ring;
  }

  /**
   * Whether its edges, each the short way, go once round the Earth within one hemisphere. A ring
   * that is cut open along a meridian, or that leaves a wide gap, is meant as it is written.
   */
  private static boolean circlesAPole(LinearRing ring) {
    Coordinate[] corners = ring.getCoordinates();
    Envelope box = ring.getEnvelopeInternal();
    double turnedDeg = 0;
    for (int i = 1; i < corners.length; i++) {
      double stepDeg = corners[i].x - corners[i - 1].x;
      boolean cut =
          stepDeg == 0 && corners[i].x == box.getMaxX() && corners[i].y != corners[i - 1].y;
      if (cut || Math.abs(corners[i].y) == 90) {
        return false;
      }
      turnedDeg += Math.IEEEremainder(stepDeg, 360);
    }
    return Math.abs(turnedDeg) > 180
        && box.getMinY() * box.getMaxY() >= 0
        && (box.getWidth() >= LONGEST_LIKELY_EDGE_DEG || box.getHeight() == 0);
  }

  private static Coordinate corner(JsonValue value) {
    List<JsonValue> numbers = value.items();
    if (numbers.size() < 2) {
      throw value.error("a position is [longitude, latitude]");
    }
    double longitudeDeg = numbers.get(0).number();
    double latitudeDeg = numbers.get(1).number();
    if (Math.abs(latitudeDeg) > 90 || Math.abs(longitudeDeg) > 360) {
      throw value.error(
          Wording.format(
              "[%s, %s] is not a [longitude, latitude] in degrees%s",
              longitudeDeg,
              latitudeDeg,
              Math.abs(longitudeDeg) <= 90 && Math.abs(latitudeDeg) <= 360
                  ? "; the longitude comes first"
                  : ", and looks like projected coordinates" + CONVERT));
    }
    return new Coordinate(longitudeDeg, latitudeDeg);
  }
}
