package org.beamplan.generator.internal.geography;

import java.util.Optional;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Sight;

/** The Earth as the satellite sees it, down to a least elevation. */
public record SatelliteView(double satelliteLongitudeDeg, double minElevationDeg) {
  /** Files hold five decimals, about a metre. */
  private static final double STEPS_PER_DEGREE = 1e5;

  /** The same meridian, from −180 up to 180. */
  public static double wrap(double longitudeDeg) {
    return longitudeDeg - 360 * Math.floor((longitudeDeg + 180) / 360);
  }

  private Sight sight(Position position) {
    return Sight.of(satelliteLongitudeDeg, position);
  }

  /** The direction in which the satellite sees the position. */
  public ViewDirection aim(Position position) {
    return ViewDirection.of(sight(position));
  }

  boolean sees(Position position) {
    return sight(position).elevationDeg() >= minElevationDeg;
  }

  /**
   * Where the direction meets the ellipsoid, unless it misses or the satellite is too low there.
   */
  public Optional<Position> ground(ViewDirection aim) {
    return Sight.ground(satelliteLongitudeDeg, aim.east(), aim.north())
        .map(at -> new Position(rounded(at.latitudeDeg()), rounded(at.longitudeDeg())))
        .filter(this::sees);
  }

  /** The angle as files hold it. */
  public static double rounded(double degrees) {
    return Math.round(degrees * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
  }
}
