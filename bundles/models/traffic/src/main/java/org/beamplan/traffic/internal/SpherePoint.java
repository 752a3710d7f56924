package org.beamplan.traffic.internal;

import org.beamplan.api.scenario.Position;

/**
 * A point on a spherical Earth, in km from its centre. The 180° meridian is then no special case.
 */
record SpherePoint(double x, double y, double z) {
  private static final double RADIUS_KM = 6371;

  static SpherePoint of(Position position) {
    double latitude = Math.toRadians(position.latitudeDeg());
    double longitude = Math.toRadians(position.longitudeDeg());
    double fromAxisKm = RADIUS_KM * StrictMath.cos(latitude);
    return new SpherePoint(
        fromAxisKm * StrictMath.cos(longitude),
        fromAxisKm * StrictMath.sin(longitude),
        RADIUS_KM * StrictMath.sin(latitude));
  }

  /** The straight distance, which is within 0.1% of the way along the ground up to 1,000 km. */
  double kmTo(SpherePoint other) {
    double dx = x - other.x;
    double dy = y - other.y;
    double dz = z - other.z;
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }
}
