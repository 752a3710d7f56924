package org.beamplan.twta.internal;

import org.beamplan.api.model.Waveform;
import org.beamplan.twta.internal.ShapedCarrier.Signal;

/**
 * Sends one modulated carrier through a tube and the receiver's matched filter. The part of the
 * result that is correlated with the symbols is useful, and the rest is distortion.
 *
 * <p>The symbols are taken as they arrive through a linear channel. The small interference between
 * symbols that comes from the finite length of the filters is thus not blamed on the tube.
 */
final class SingleCarrierSimulation {
  /** The tube's gain is tabulated by input level, so its curve is sampled once for all drives. */
  private static final int NODES_PER_DB = 50;

  // Levels beyond this range around the mean power take the gain at its nearer end.
  private static final int BELOW_MEAN_DB = 60;
  private static final int ABOVE_MEAN_DB = 30;
  private static final int NODES_PER_DRIVE = (BELOW_MEAN_DB + ABOVE_MEAN_DB) * NODES_PER_DB;

  private final int leastDriveDb;
  private final ShapedCarrier carrier;
  private final Signal symbols;
  private final Signal gains;

  /** For each sample, its place in the table of gains at the least drive. */
  private final double[] nodes;

  SingleCarrierSimulation(
      TransferCurve curve, Waveform waveform, int leastDriveDb, int mostDriveDb) {
    this.leastDriveDb = leastDriveDb;
    carrier = new ShapedCarrier(waveform);
    symbols = carrier.received(carrier.samples());
    gains = new Signal(NODES_PER_DRIVE + (mostDriveDb - leastDriveDb) * NODES_PER_DB + 2);
    for (int node = 0; node < gains.length(); node++) {
      double levelDb = leastDriveDb - BELOW_MEAN_DB + (double) node / NODES_PER_DB;
      double input = StrictMath.pow(10, levelDb / 20);
      TransferCurve.Output output = curve.at(input);
      gains.real[node] = output.amplitude() / input * StrictMath.cos(output.phaseRad());
      gains.imaginary[node] = output.amplitude() / input * StrictMath.sin(output.phaseRad());
    }
    nodes = new double[carrier.samples().length()];
    for (int sample = 0; sample < nodes.length; sample++) {
      double levelDb = 10 * StrictMath.log10(carrier.samples().power(sample));
      nodes[sample] =
          Math.max(0, Math.min(NODES_PER_DRIVE, (levelDb + BELOW_MEAN_DB) * NODES_PER_DB));
    }
  }

  /** The output for an input of this mean power. */
  TubeOutput at(int driveDb) {
    Signal amplified = amplified(driveDb);
    Signal received = carrier.received(amplified);
    double energy = symbols.meanPower() * symbols.length();
    double gainReal = 0;
    double gainImaginary = 0;
    for (int i = 0; i < symbols.length(); i++) {
      gainReal += received.real[i] * symbols.real[i] + received.imaginary[i] * symbols.imaginary[i];
      gainImaginary +=
          received.imaginary[i] * symbols.real[i] - received.real[i] * symbols.imaginary[i];
    }
    gainReal /= energy;
    gainImaginary /= energy;
    double error = 0;
    for (int i = 0; i < symbols.length(); i++) {
      double real =
          received.real[i] - gainReal * symbols.real[i] + gainImaginary * symbols.imaginary[i];
      double imaginary =
          received.imaginary[i] - gainReal * symbols.imaginary[i] - gainImaginary * symbols.real[i];
      error += real * real + imaginary * imaginary;
    }
    return new TubeOutput(
        gainReal * gainReal + gainImaginary * gainImaginary, error / energy, amplified.meanPower());
  }

  private Signal amplified(int driveDb) {
    Signal input = carrier.samples();
    Signal output = new Signal(input.length());
    int shift = (driveDb - leastDriveDb) * NODES_PER_DB;
    double amplitude = StrictMath.pow(10, driveDb / 20.0);
    for (int i = 0; i < input.length(); i++) {
      double real = amplitude * interpolated(gains.real, nodes[i] + shift);
      double imaginary = amplitude * interpolated(gains.imaginary, nodes[i] + shift);
      output.real[i] = real * input.real[i] - imaginary * input.imaginary[i];
      output.imaginary[i] = real * input.imaginary[i] + imaginary * input.real[i];
    }
    return output;
  }

  private static double interpolated(double[] table, double position) {
    int node = (int) position;
    return table[node] + (position - node) * (table[node + 1] - table[node]);
  }
}
