package org.beamplan.propagation.internal;

import java.util.List;

/** The power law γ = k·R^α of Recommendation ITU-R P.838-3, for 1 to 1,000 GHz. */
record SpecificAttenuation(double k, double alpha) {
  // Tables 1 to 4.
  private static final Fit LOG_K_HORIZONTAL =
      new Fit(
          -0.18961,
          0.71147,
          List.of(
              new Bell(-5.33980, -0.10008, 1.13098),
              new Bell(-0.35351, 1.26970, 0.45400),
              new Bell(-0.23789, 0.86036, 0.15354),
              new Bell(-0.94158, 0.64552, 0.16817)));
  private static final Fit LOG_K_VERTICAL =
      new Fit(
          -0.16398,
          0.63297,
          List.of(
              new Bell(-3.80595, 0.56934, 0.81061),
              new Bell(-3.44965, -0.22911, 0.51059),
              new Bell(-0.39902, 0.73042, 0.11899),
              new Bell(0.50167, 1.07319, 0.27195)));
  private static final Fit ALPHA_HORIZONTAL =
      new Fit(
          0.67849,
          -1.95537,
          List.of(
              new Bell(-0.14318, 1.82442, -0.55187),
              new Bell(0.29591, 0.77564, 0.19822),
              new Bell(0.32177, 0.63773, 0.13164),
              new Bell(-5.37610, -0.96230, 1.47828),
              new Bell(16.1721, -3.29980, 3.43990)));
  private static final Fit ALPHA_VERTICAL =
      new Fit(
          -0.053739,
          0.83433,
          List.of(
              new Bell(-0.07771, 2.33840, -0.76284),
              new Bell(0.56727, 0.95545, 0.54039),
              new Bell(-0.20238, 1.14520, 0.26809),
              new Bell(-48.2991, 0.791669, 0.116226),
              new Bell(48.5833, 0.791459, 0.116479)));

  /** The laws for horizontal and vertical polarisation at one frequency, which all paths share. */
  record AtFrequency(
      double frequencyGHz, SpecificAttenuation horizontal, SpecificAttenuation vertical) {
    /** Equations 4 and 5; the tilt is 0° for horizontal and 45° for circular polarisation. */
    SpecificAttenuation onPath(double elevationDeg, double tiltDeg) {
      double cosine = Math.cos(Math.toRadians(elevationDeg));
      double lean = cosine * cosine * Math.cos(Math.toRadians(2 * tiltDeg));
      double horizontalK = horizontal.k() * (1 + lean) / 2;
      double verticalK = vertical.k() * (1 - lean) / 2;
      double k = horizontalK + verticalK;
      return new SpecificAttenuation(
          k, (horizontalK * horizontal.alpha() + verticalK * vertical.alpha()) / k);
    }
  }

  static AtFrequency at(double frequencyGHz) {
    double logF = Math.log10(frequencyGHz);
    return new AtFrequency(
        frequencyGHz,
        new SpecificAttenuation(Math.pow(10, LOG_K_HORIZONTAL.at(logF)), ALPHA_HORIZONTAL.at(logF)),
        new SpecificAttenuation(Math.pow(10, LOG_K_VERTICAL.at(logF)), ALPHA_VERTICAL.at(logF)));
  }

  double dbPerKm(double rainRateMmH) {
    return k * Math.pow(rainRateMmH, alpha);
  }

  /** Equations 2 and 3: a line and a few bell curves in log f. */
  private record Fit(double slope, double offset, List<Bell> bells) {
    double at(double logF) {
      double sum = slope * logF + offset;
      for (Bell bell : bells) {
        double distance = (logF - bell.centre()) / bell.width();
        sum += bell.height() * Math.exp(-distance * distance);
      }
      return sum;
    }
  }

  private record Bell(double height, double centre, double width) {}
}
