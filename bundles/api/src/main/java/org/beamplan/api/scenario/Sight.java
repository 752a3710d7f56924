package org.beamplan.api.scenario;

import java.util.Optional;

/**
 * The line from a geostationary satellite to a point on the ground. {@code down}, {@code east} and
 * {@code north} are its unit vector, with {@code down} towards the Earth's centre.
 *
 * @param elevationDeg of the satellite above the point's horizon; negative if it is hidden
 */
public record Sight(double down, double east, double north, double rangeM, double elevationDeg) {
  /** The satellite's distance from the Earth's centre. */
  public static final double ORBIT_RADIUS_M = 42_164_170;

  /** The semi-major axis of WGS-84. */
  public static final double EQUATORIAL_RADIUS_M = 6_378_137;

  /** The flattening of WGS-84. */
  public static final double FLATTENING = 1 / 298.257223563;

  /** The line from a satellite at the given longitude. */
  public static Sight of(double satelliteLongitudeDeg, Position position) {
    double latitude = Math.toRadians(position.latitudeDeg());
    double longitude = Math.toRadians(position.longitudeDeg() - satelliteLongitudeDeg);
    double upX = Math.cos(latitude) * Math.cos(longitude);
    double upY = Math.cos(latitude) * Math.sin(longitude);
    double upZ = Math.sin(latitude);
    double eccentricitySquared = FLATTENING * (2 - FLATTENING);
    double normalM = EQUATORIAL_RADIUS_M / Math.sqrt(1 - eccentricitySquared * upZ * upZ);
    double downM = ORBIT_RADIUS_M - normalM * upX;
    double eastM = normalM * upY;
    double northM = normalM * (1 - eccentricitySquared) * upZ;
    double rangeM = Math.sqrt(downM * downM + eastM * eastM + northM * northM);
    double sine = (downM * upX - eastM * upY - northM * upZ) / rangeM;
    return new Sight(
        downM / rangeM,
        eastM / rangeM,
        northM / rangeM,
        rangeM,
        Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine)))));
  }

  /**
   * Where the line with these components of its unit vector meets the ground, unless it misses the
   * Earth.
   *
   * @since 1.2
   */
  public static Optional<Position> ground(double satelliteLongitudeDeg, double east, double north) {
    // Stretching the polar axis makes the ellipsoid a sphere; the range solves a quadratic.
    double stretch = 1 / (1 - FLATTENING);
    double down = Math.sqrt(1 - east * east - north * north);
    double stretched = north * stretch;
    double a = down * down + east * east + stretched * stretched;
    double halfB = ORBIT_RADIUS_M * down;
    double c = ORBIT_RADIUS_M * ORBIT_RADIUS_M - EQUATORIAL_RADIUS_M * EQUATORIAL_RADIUS_M;
    double rangeM = (halfB - Math.sqrt(halfB * halfB - a * c)) / a;
    if (Double.isNaN(rangeM)) {
      return Optional.empty();
    }
    double x = ORBIT_RADIUS_M - rangeM * down;
    double y = rangeM * east;
    double latitude = StrictMath.atan2(rangeM * stretched * stretch, Math.sqrt(x * x + y * y));
    double longitudeDeg = satelliteLongitudeDeg + Math.toDegrees(StrictMath.atan2(y, x));
    return Optional.of(
        new Position(
            Math.toDegrees(latitude), longitudeDeg - 360 * Math.floor((longitudeDeg + 180) / 360)));
  }

  /** The sine of the angle at the satellite between the two lines, exact for small angles too. */
  public double sineTo(Sight other) {
    double x = east * other.north - north * other.east;
    double y = north * other.down - down * other.north;
    double z = down * other.east - east * other.down;
    return Math.sqrt(x * x + y * y + z * z);
  }
}
