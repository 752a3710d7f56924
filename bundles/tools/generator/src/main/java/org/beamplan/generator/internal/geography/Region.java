package org.beamplan.generator.internal.geography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Position;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;

/**
 * The ground to be served: polygons with x as longitude and y as latitude. A polygon's longitudes
 * run on past 180°, so none has a seam.
 */
public final class Region {
  private static final int MOST_TRIES_PER_SAMPLE = 200;

  /** Steps of Roberts's sequence, which fills a cube evenly: powers of the root of x⁴ = x + 1. */
  private static final double[] STEPS = {
    0.8191725133961645, 0.6710436067037893, 0.5497004779019703
  };

  private final String place;
  private final List<Part> parts;

  private record Part(Polygon polygon, Envelope box, IndexedPointInAreaLocator locator) {
    boolean contains(Position position) {
      double x =
          box.getMinX() + 180 + SatelliteView.wrap(position.longitudeDeg() - box.getMinX() - 180);
      return box.contains(x, position.latitudeDeg())
          && locator.locate(new Coordinate(x, position.latitudeDeg())) != Location.EXTERIOR;
    }

    double southSine() {
      return StrictMath.sin(Math.toRadians(box.getMinY()));
    }

    double sineSpan() {
      return StrictMath.sin(Math.toRadians(box.getMaxY())) - southSine();
    }

    /** A point of the box; even shares give equal areas. */
    Position at(double eastShare, double northShare) {
      return new Position(
          SatelliteView.rounded(
              Math.toDegrees(StrictMath.asin(southSine() + northShare * sineSpan()))),
          SatelliteView.rounded(SatelliteView.wrap(box.getMinX() + eastShare * box.getWidth())));
    }
  }

  /** Points spread evenly over what the satellite sees, and its share of the region. */
  public record Samples(List<Position> positions, double visibleShare) {}

  Region(String place, List<Polygon> polygons) {
    this.place = place;
    parts =
        polygons.stream()
            .filter(polygon -> polygon.getEnvelopeInternal().getArea() > 0)
            .map(
                polygon ->
                    new Part(
                        polygon,
                        polygon.getEnvelopeInternal(),
                        new IndexedPointInAreaLocator(polygon)))
            .toList();
    if (parts.isEmpty()) {
      throw new InputException(place, "the region has no area");
    }
  }

  /** From {@code westDeg} eastwards to {@code eastDeg}, across the 180° meridian if need be. */
  public static Region box(double southDeg, double northDeg, double westDeg, double eastDeg) {
    Envelope box =
        new Envelope(westDeg, eastDeg < westDeg ? eastDeg + 360 : eastDeg, southDeg, northDeg);
    return new Region(
        "--latitude and --longitude",
        box.getArea() > 0 ? List.of((Polygon) new GeometryFactory().toGeometry(box)) : List.of());
  }

  /** Whether the position lies in the region. */
  public boolean contains(Position position) {
    return parts.stream().anyMatch(part -> part.contains(position));
  }

  /** What lies within the box, which must come from {@link #box}. */
  public Region within(Region box) {
    List<Polygon> pieces = new ArrayList<>();
    for (Part part : parts) {
      Geometry valid = GeometryFixer.fix(part.polygon());
      for (int turns = -1; turns <= 1; turns++) {
        Envelope window = new Envelope(box.parts.get(0).box());
        window.translate(360.0 * turns, 0);
        Geometry piece = valid.intersection(valid.getFactory().toGeometry(window));
        for (int i = 0; i < piece.getNumGeometries(); i++) {
          if (piece.getGeometryN(i) instanceof Polygon polygon && !polygon.isEmpty()) {
            pieces.add(polygon);
          }
        }
      }
    }
    if (pieces.isEmpty()) {
      throw new InputException(place, "nothing of it lies within --latitude and --longitude");
    }
    return new Region(place, pieces);
  }

  /**
   * Up to {@code count} points. They do not depend on the seed, so the layout of the beams does not
   * either.
   *
   * @throws InputException if the satellite sees none of the region
   */
  public Samples sample(SatelliteView view, int count) {
    double[] areaUpTo = new double[parts.size()];
    Arrays.setAll(
        areaUpTo,
        i ->
            (i == 0 ? 0 : areaUpTo[i - 1])
                + parts.get(i).box().getWidth() * parts.get(i).sineSpan());
    List<Position> seen = new ArrayList<>();
    long inside = 0;
    for (long i = 1; seen.size() < count && i <= (long) count * MOST_TRIES_PER_SAMPLE; i++) {
      int found = Arrays.binarySearch(areaUpTo, i * STEPS[0] % 1 * areaUpTo[parts.size() - 1]);
      Part part = parts.get(found >= 0 ? found : -found - 1);
      Position position = part.at(i * STEPS[1] % 1, i * STEPS[2] % 1);
      if (part.contains(position)) {
        inside++;
        if (view.sees(position)) {
          seen.add(position);
        }
      }
    }
    if (inside == 0) {
      throw new InputException(place, "the region has no area");
    }
    if (seen.isEmpty()) {
      throw new InputException(
          place,
          String.format(
              Locale.ROOT,
              "from %.1f°E the satellite is below %.1f° of elevation all over the region; try --satellite %.0f (west is negative), and check the order of latitude and longitude",
              view.satelliteLongitudeDeg(),
              view.minElevationDeg(),
              SatelliteView.wrap(largestBox().centre().x)));
    }
    return new Samples(seen, (double) seen.size() / inside);
  }

  private Envelope largestBox() {
    return parts.stream()
        .map(Part::box)
        .max(Comparator.comparingDouble(Envelope::getArea))
        .orElseThrow();
  }
}
