package org.beamplan.antenna.internal;

import org.beamplan.api.scenario.Sight;

/** A direction. In the satellite's frame, x points west, y north and z to the Earth's centre. */
record Vector(double x, double y, double z) {
  static Vector of(Sight sight) {
    return new Vector(-sight.east(), sight.north(), sight.down());
  }

  /** The unit vector with these two components that points forwards. */
  static Vector forward(double x, double y) {
    return new Vector(x, y, Math.sqrt(Math.max(0, 1 - x * x - y * y)));
  }

  Vector plus(double factor, Vector other) {
    return new Vector(x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  Vector times(double factor) {
    return new Vector(factor * x, factor * y, factor * z);
  }

  double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  Vector unit() {
    return times(1 / Math.sqrt(dot(this)));
  }

  double degreesTo(Vector other) {
    Vector normal = cross(other);
    return Math.toDegrees(Math.atan2(Math.sqrt(normal.dot(normal)), dot(other)));
  }
}
