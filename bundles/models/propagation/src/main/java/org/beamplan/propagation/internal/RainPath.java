package org.beamplan.propagation.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * A slant path through rain, after Recommendation ITU-R P.618-13, section 2.2.1.1.
 *
 * @param rainDepthKm the rain height less the terminal's altitude
 * @param rainRateMmH exceeded for 0.01 % of an average year
 */
record RainPath(
    SpecificAttenuation.AtFrequency rain,
    double tiltDeg,
    double latitudeDeg,
    double elevationDeg,
    double rainDepthKm,
    double rainRateMmH) {
  private static final double EFFECTIVE_EARTH_RADIUS_KM = 8500;
  private static final double TROPICAL_LATITUDE_DEG = 36;

  /** The attenuation that is exceeded for a part of an average year, from 0.001 % to 5 %. */
  DoubleUnaryOperator attenuationsDb() {
    double referenceDb = rainDepthKm > 0 && rainRateMmH > 0 ? referenceDb() : 0;
    return percent -> referenceDb == 0 ? 0 : scaledDb(referenceDb, percent);
  }

  /** Step 10. */
  private double scaledDb(double referenceDb, double percent) {
    double beta = 0;
    if (percent < 1 && tropicalDeg() > 0) {
      beta = 0.005 * tropicalDeg() + (elevationDeg >= 25 ? 0 : 1.8 - 4.25 * sine());
    }
    double exponent =
        0.655
            + 0.033 * Math.log(percent)
            - 0.045 * Math.log(referenceDb)
            - beta * (1 - percent) * sine();
    return referenceDb * Math.pow(percent / 0.01, -exponent);
  }

  /** The attenuation exceeded for 0.01 % of the year (steps 3 to 9). */
  private double referenceDb() {
    double frequencyGHz = rain.frequencyGHz();
    double cosine = Math.cos(Math.toRadians(elevationDeg));
    double groundKm = slantKm() * cosine;
    double dbPerKm = rain.onPath(elevationDeg, tiltDeg).dbPerKm(rainRateMmH);
    double reducedKm =
        groundKm
            / (1
                + 0.78 * Math.sqrt(groundKm * dbPerKm / frequencyGHz)
                - 0.38 * (1 - Math.exp(-2 * groundKm)));
    boolean leavesThroughSide = Math.toDegrees(Math.atan2(rainDepthKm, reducedKm)) > elevationDeg;
    double inRainKm = leavesThroughSide ? reducedKm / cosine : rainDepthKm / sine();
    double height =
        31
            * (1 - Math.exp(-elevationDeg / (1 + tropicalDeg())))
            * Math.sqrt(inRainKm * dbPerKm)
            / (frequencyGHz * frequencyGHz);
    return dbPerKm * inRainKm / (1 + Math.sqrt(sine()) * (height - 0.45));
  }

  /** The path below the rain height (step 2); a low one follows the Earth's curve. */
  private double slantKm() {
    if (elevationDeg >= 5) {
      return rainDepthKm / sine();
    }
    double root = Math.sqrt(sine() * sine() + 2 * rainDepthKm / EFFECTIVE_EARTH_RADIUS_KM);
    return 2 * rainDepthKm / (root + sine());
  }

  /** The recommendation's χ. */
  private double tropicalDeg() {
    return Math.max(0, TROPICAL_LATITUDE_DEG - Math.abs(latitudeDeg));
  }

  private double sine() {
    return Math.sin(Math.toRadians(elevationDeg));
  }
}
