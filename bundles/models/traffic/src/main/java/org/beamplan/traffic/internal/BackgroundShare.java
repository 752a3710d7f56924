package org.beamplan.traffic.internal;

import java.util.Arrays;
import org.beamplan.api.Option;

/** The part of the demand that all sites share equally. */
final class BackgroundShare {
  private BackgroundShare() {}

  static Option<Double> option(double byDefault) {
    return Option.number(
            "backgroundShare", "Part of the demand that is spread evenly over all terminals")
        .between(0, 1)
        .byDefault(byDefault);
  }

  /** Weights that sum to 1, of which {@code share} is even and the rest follows {@code peaks}. */
  static double[] under(double[] peaks, double share) {
    double total = Arrays.stream(peaks).sum();
    return Arrays.stream(peaks)
        .map(peak -> share / peaks.length + (1 - share) * peak / total)
        .toArray();
  }
}
