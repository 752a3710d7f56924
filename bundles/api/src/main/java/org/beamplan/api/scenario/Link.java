package org.beamplan.api.scenario;

/**
 * The downlink from a geostationary satellite.
 *
 * @param lossDb every loss but the path's and the weather's
 * @param crossPolarIsolationDb by how much a beam of the other polarisation is weakened
 */
public record Link(
    double satelliteLongitudeDeg,
    double frequencyGHz,
    double terminalGOverTDbK,
    double lossDb,
    double crossPolarIsolationDb) {
  /**
   * The isolation where a scenario states none. It covers the satellite and the terminal together.
   */
  public static final double USUAL_ISOLATION_DB = 25;

  private static final double LIGHT_M_PER_NS = 0.299792458;

  /** The wavelength of the carrier. */
  public double wavelengthM() {
    return LIGHT_M_PER_NS / frequencyGHz;
  }

  /** The line from the satellite to a point on the ground. */
  public Sight sight(Position position) {
    return Sight.of(satelliteLongitudeDeg, position);
  }
}
