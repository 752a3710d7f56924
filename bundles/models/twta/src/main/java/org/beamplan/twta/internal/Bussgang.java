package org.beamplan.twta.internal;

/**
 * Splits a tube's output for a complex Gaussian input into a copy of the input and distortion that
 * is uncorrelated with it.
 *
 * <p>The input power t, over its mean, has the density exp(−t). The trapezoid rule in log t
 * converges exponentially on such integrals, and its nodes serve every whole drive level, so the
 * tube's curve is sampled only once.
 */
final class Bussgang {
  private static final int NODES_PER_DB = 10;

  // Inputs outside this range around the mean power add less than 1e-13 to the integrals.
  private static final int BELOW_MEAN_DB = 70;
  private static final int ABOVE_MEAN_DB = 16;

  private final int leastDriveDb;
  private final double[] weights = new double[(BELOW_MEAN_DB + ABOVE_MEAN_DB) * NODES_PER_DB + 1];
  private final double[] input;
  private final double[] real;
  private final double[] imaginary;

  Bussgang(TransferCurve transfer, int leastDriveDb, int mostDriveDb) {
    this.leastDriveDb = leastDriveDb;
    double step = Math.log(10) / 10 / NODES_PER_DB;
    for (int node = 0; node < weights.length; node++) {
      double t = StrictMath.exp(step * (node - BELOW_MEAN_DB * NODES_PER_DB));
      weights[node] = step * t * StrictMath.exp(-t);
    }
    input = new double[weights.length + (mostDriveDb - leastDriveDb) * NODES_PER_DB];
    real = new double[input.length];
    imaginary = new double[input.length];
    for (int node = 0; node < input.length; node++) {
      input[node] =
          StrictMath.exp(step / 2 * (node + (leastDriveDb - BELOW_MEAN_DB) * NODES_PER_DB));
      TransferCurve.Output output = transfer.at(input[node]);
      real[node] = output.amplitude() * StrictMath.cos(output.phaseRad());
      imaginary[node] = output.amplitude() * StrictMath.sin(output.phaseRad());
    }
  }

  /** The output for an input of this mean power. */
  TubeOutput at(int driveDb) {
    int first = (driveDb - leastDriveDb) * NODES_PER_DB;
    double meanPower = 0;
    double gainReal = 0;
    double gainImaginary = 0;
    for (int node = first; node < first + weights.length; node++) {
      double weighted = weights[node - first] * input[node];
      meanPower += weighted * input[node];
      gainReal += weighted * real[node];
      gainImaginary += weighted * imaginary[node];
    }
    gainReal /= meanPower;
    gainImaginary /= meanPower;
    // This sum equals E[|y|²] − S. That difference would be only rounding error for a nearly linear
    // tube.
    double distortion = 0;
    for (int node = first; node < first + weights.length; node++) {
      double errorReal = real[node] - gainReal * input[node];
      double errorImaginary = imaginary[node] - gainImaginary * input[node];
      distortion +=
          weights[node - first] * (errorReal * errorReal + errorImaginary * errorImaginary);
    }
    double useful = (gainReal * gainReal + gainImaginary * gainImaginary) * meanPower;
    return new TubeOutput(useful, distortion, useful + distortion);
  }
}
