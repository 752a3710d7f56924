package org.beamplan.twta.internal;

import java.util.Arrays;

/**
 * Interpolates samples with a smooth curve that never overshoots them (Fritsch and Butland, 1984).
 * Straight lines would add kinks, which Bussgang's decomposition would count as distortion.
 */
final class MonotoneCubic {
  private final double[] x;
  private final double[] y;
  private final double[] slopes;

  /** At least two samples, by strictly rising x. The arrays are kept. */
  MonotoneCubic(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    int last = x.length - 1;
    slopes = new double[x.length];
    slopes[0] = secant(0);
    slopes[last] = secant(last - 1);
    for (int i = 1; i < last; i++) {
      if (secant(i - 1) * secant(i) > 0) {
        double weight = (1 + (x[i + 1] - x[i]) / (x[i + 1] - x[i - 1])) / 3;
        slopes[i] = 1 / (weight / secant(i - 1) + (1 - weight) / secant(i));
      }
    }
  }

  private double secant(int i) {
    return (y[i + 1] - y[i]) / (x[i + 1] - x[i]);
  }

  /** The curve, which stays level beyond its ends. */
  double at(double position) {
    int found = Arrays.binarySearch(x, position);
    int i = -found - 2;
    if (found >= 0 || i < 0 || i == x.length - 1) {
      return y[Math.max(0, found >= 0 ? found : i)];
    }
    double width = x[i + 1] - x[i];
    double t = (position - x[i]) / width;
    double bend = (1 - t) * (slopes[i] - secant(i)) - t * (slopes[i + 1] - secant(i));
    return y[i] + width * t * (secant(i) + (1 - t) * bend);
  }
}
