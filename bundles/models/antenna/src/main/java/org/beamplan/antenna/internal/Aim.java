package org.beamplan.antenna.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Sight;

/**
 * How an antenna is mounted: the point on the ground that its z axis meets, and its turn about it.
 */
record Aim(Link link, Position point, double rotationDeg, boolean mirrored) {
  static final Option<Double> LATITUDE =
      Option.number("aimLatitudeDeg", "Latitude at which the antenna's z axis points")
          .unit("deg")
          .between(-90, 90)
          .byDefault(0.0);
  static final Option<Double> LONGITUDE =
      Option.number("aimLongitudeDeg", "Its longitude; by default the satellite's")
          .unit("deg")
          .between(-180, 360)
          .optional();
  static final Option<Double> ROTATION =
      Option.number("rotationDeg", "Turn of the antenna's x axis from west towards north")
          .unit("deg")
          .between(-360, 360)
          .byDefault(0.0);
  static final Option<Boolean> MIRRORED =
      Option.flag("mirrorU", "Whether the files count u or azimuth the other way").byDefault(false);

  static Aim of(Link link, Settings settings) {
    Position point =
        new Position(
            settings.get(LATITUDE), settings.find(LONGITUDE).orElse(link.satelliteLongitudeDeg()));
    if (link.sight(point).elevationDeg() < 0) {
      throw settings.error(
          settings.find(LONGITUDE).isPresent() ? LONGITUDE : LATITUDE,
          "the aim at latitude %s, longitude %s cannot be seen from the satellite"
              .formatted(point.latitudeDeg(), point.longitudeDeg()));
    }
    return new Aim(link, point, settings.get(ROTATION), settings.get(MIRRORED));
  }

  Frame frame() {
    return Frame.of(Vector.of(link.sight(point)), rotationDeg, mirrored);
  }

  /** Where a direction of the satellite's frame meets the ground. */
  Optional<Position> ground(Vector direction) {
    return direction.z() > 0
        ? Sight.ground(link.satelliteLongitudeDeg(), -direction.x(), direction.y())
        : Optional.empty();
  }

  /**
   * The aim that lays the peaks best onto the centres, unless it misses the Earth.
   *
   * @param peaks in the antenna's frame
   * @param centres in the satellite's frame
   * @param turn whether the rotation may change too
   */
  Optional<Aim> fitted(List<Vector> peaks, List<Vector> centres, boolean turn, boolean mirror) {
    Vector middlePeak = mean(peaks);
    Vector middleCentre = mean(centres);
    Vector axis = middleCentre;
    double angleDeg = rotationDeg;
    // Over the Earth's disc the problem is nearly plane, so each round leaves little of the error.
    for (int round = 0; round < 20; round++) {
      Frame frame = Frame.of(axis, angleDeg, mirror);
      Vector middle = frame.toSatellite(middlePeak);
      double sine = 0;
      double cosine = 0;
      for (int beam = 0; turn && beam < peaks.size(); beam++) {
        Vector is = frame.toSatellite(peaks.get(beam)).plus(-1, middle);
        Vector should = centres.get(beam).plus(-1, middleCentre);
        sine += is.cross(should).dot(frame.z());
        cosine += is.dot(should);
      }
      angleDeg += Math.toDegrees(Math.atan2(sine, cosine));
      axis =
          axis.plus(1, middleCentre)
              .plus(-1, Frame.of(axis, angleDeg, mirror).toSatellite(middlePeak))
              .unit();
    }
    double fittedDeg = rounded(Math.IEEEremainder(angleDeg, 360));
    return ground(axis)
        .map(
            at ->
                new Aim(
                    link,
                    new Position(rounded(at.latitudeDeg()), rounded(at.longitudeDeg())),
                    fittedDeg,
                    mirror));
  }

  /** The settings that change the other aim into this one. */
  String settings(Aim other) {
    return String.format(
        Locale.ROOT,
        "antenna.aimLatitudeDeg=%.2f, antenna.aimLongitudeDeg=%.2f, antenna.rotationDeg=%.2f%s",
        point.latitudeDeg(),
        point.longitudeDeg(),
        rotationDeg,
        mirrored == other.mirrored ? "" : ", antenna.mirrorU=" + mirrored);
  }

  private static double rounded(double degrees) {
    return Math.round(degrees * 100) / 100.0;
  }

  private static Vector mean(List<Vector> directions) {
    return directions.stream().reduce((sum, each) -> sum.plus(1, each)).orElseThrow().unit();
  }
}
