package org.beamplan.generator.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.beamplan.engine.UnknownNames;
import org.beamplan.files.JsonValue;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * Reads the polygons of a GeoJSON file (RFC 7946), with their holes. Points and lines are passed
 * over.
 */
final class GeoJson {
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

  private GeoJson() {}

  static Region region(JsonValue root) {
    List<Polygon> polygons = polygons(root).toList();
    if (polygons.isEmpty()) {
      throw root.error("holds no Polygon or MultiPolygon");
    }
    return new Region(root.place(), polygons);
  }

  private static Stream<Polygon> polygons(JsonValue value) {
    if (!value.present()) {
      return Stream.empty();
    }
    String type = value.get("type").text();
    if (!TYPES.contains(type)) {
      throw value.get("type").error(UnknownNames.unknown("GeoJSON type", type, TYPES));
    }
    return switch (type) {
      case "FeatureCollection" -> value.get("features").items().stream().flatMap(GeoJson::polygons);
      case "Feature" -> polygons(value.get("geometry"));
      case "GeometryCollection" ->
          value.get("geometries").items().stream().flatMap(GeoJson::polygons);
      case "MultiPolygon" -> value.get("coordinates").items().stream().map(GeoJson::polygon);
      case "Polygon" -> Stream.of(polygon(value.get("coordinates")));
      default -> Stream.empty();
    };
  }

  private static Polygon polygon(JsonValue value) {
    List<JsonValue> rings = value.items();
    if (rings.isEmpty()) {
      return FACTORY.createPolygon();
    }
    LinearRing shell = FACTORY.createLinearRing(ring(rings.get(0)));
    double middleDeg = shell.getEnvelopeInternal().centre().x;
    List<LinearRing> holes = new ArrayList<>();
    for (JsonValue hole : rings.subList(1, rings.size())) {
      Coordinate[] corners = ring(hole);
      double shiftDeg = 360 * Math.rint((middleDeg - corners[0].x) / 360);
      holes.add(
          FACTORY.createLinearRing(
              Arrays.stream(corners)
                  .map(corner -> new Coordinate(corner.x + shiftDeg, corner.y))
                  .toArray(Coordinate[]::new)));
    }
    return FACTORY.createPolygon(shell, holes.toArray(LinearRing[]::new));
  }

  /**
   * RFC 7946 asks writers to cut a polygon at the 180° meridian, but many do not. So an edge takes
   * the short way round, unless it spans the whole map or the ring would then not close.
   */
  private static Coordinate[] ring(JsonValue value) {
    List<Coordinate> written =
        new ArrayList<>(value.items().stream().map(GeoJson::corner).toList());
    if (!written.isEmpty() && !written.get(0).equals2D(written.get(written.size() - 1))) {
      written.add(written.get(0));
    }
    if (written.size() < 4) {
      throw value.error("a ring needs at least three corners");
    }
    Coordinate[] unwrapped = written.toArray(Coordinate[]::new);
    int turns = 0;
    for (int i = 1; i < unwrapped.length; i++) {
      double stepDeg = written.get(i).x - written.get(i - 1).x;
      if (Math.abs(stepDeg) > 180 && Math.abs(stepDeg) < 360) {
        turns += stepDeg > 0 ? -1 : 1;
      }
      unwrapped[i] = new Coordinate(written.get(i).x + 360.0 * turns, written.get(i).y);
    }
    return turns == 0 ? unwrapped : written.toArray(Coordinate[]::new);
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
          "["
              + longitudeDeg
              + ", "
              + latitudeDeg
              + "] is not a [longitude, latitude] in degrees; GeoJSON puts the longitude first");
    }
    return new Coordinate(longitudeDeg, latitudeDeg);
  }
}
