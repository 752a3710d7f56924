package org.beamplan.antenna.internal;

/** The axes of an antenna, in the satellite's frame. */
record Frame(Vector x, Vector y, Vector z) {
  static final Vector AHEAD = new Vector(0, 0, 1);
  private static final Vector NORTH = new Vector(0, 1, 0);

  /**
   * Without rotation, x points west. The rotation turns x towards y; the mirror then reverses x.
   */
  static Frame of(Vector aim, double rotationDeg, boolean mirrored) {
    Vector z = aim.unit();
    Vector west = NORTH.cross(z).unit();
    double angle = Math.toRadians(rotationDeg);
    Vector x = west.times(Math.cos(angle)).plus(Math.sin(angle), z.cross(west));
    return new Frame(mirrored ? x.times(-1) : x, z.cross(x), z);
  }

  Vector toAntenna(Vector direction) {
    return new Vector(x.dot(direction), y.dot(direction), z.dot(direction));
  }

  Vector toSatellite(Vector direction) {
    return x.times(direction.x()).plus(direction.y(), y).plus(direction.z(), z);
  }
}
