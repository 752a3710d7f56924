package org.beamplan.propagation.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * The attenuation at one terminal after Recommendation ITU-R P.1853-2: while it rains, its
 * logarithm is Gaussian.
 *
 * @param probability the share of the time for which it rains, from 0 to 1
 */
record RainLaw(double probability, double mean, double deviation) {
  private static final RainLaw DRY = new RainLaw(0, 0, 1);
  private static final double[] FITTED_PERCENTS = {
    0.01, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 1, 2, 3, 5
  };

  /**
   * The least-squares fit to the attenuations by percentage. Rain that is too rare to fit is none.
   */
  static RainLaw fit(double rainPercent, DoubleUnaryOperator attenuationDb) {
    double[] percents = Arrays.stream(FITTED_PERCENTS).filter(each -> each < rainPercent).toArray();
    int count = percents.length;
    if (count < 2 || attenuationDb.applyAsDouble(percents[0]) == 0) {
      return DRY;
    }
    double sumX = 0;
    double sumY = 0;
    double sumXx = 0;
    double sumXy = 0;
    for (double percent : percents) {
      double x = levelAbove(percent / rainPercent);
      double y = Math.log(attenuationDb.applyAsDouble(percent));
      sumX += x;
      sumY += y;
      sumXx += x * x;
      sumXy += x * y;
    }
    double slope = Math.max(1e-9, (count * sumXy - sumX * sumY) / (count * sumXx - sumX * sumX));
    return new RainLaw(rainPercent / 100, (sumY - slope * sumX) / count, slope);
  }

  /** Q, the probability that a standard Gaussian number exceeds the level. */
  static double shareAbove(double level) {
    return Erfc.value(level / Math.sqrt(2)) / 2;
  }

  /** The inverse of Q. */
  static double levelAbove(double share) {
    return Math.sqrt(2) * InverseErfc.value(2 * share);
  }

  /** The attenuation that is exceeded for this share of the time. */
  double attenuationDb(double share) {
    return share < probability ? Math.exp(mean + deviation * levelAbove(share / probability)) : 0;
  }

  /** The share of the time for which this attenuation is exceeded. */
  double share(double attenuationDb) {
    return probability * shareAbove((Math.log(attenuationDb) - mean) / deviation);
  }
}
