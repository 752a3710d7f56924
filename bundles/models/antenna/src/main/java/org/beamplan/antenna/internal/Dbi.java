package org.beamplan.antenna.internal;

/** Gains as users' files give them. */
final class Dbi {
  /** No satellite antenna comes near this gain, so a larger value cannot be in dBi. */
  static final double MOST = 100;

  private static final double NEPERS_PER_DB = Math.log(10) / 10;

  private Dbi() {}

  static double linear(double gainDbi) {
    return Math.exp(gainDbi * NEPERS_PER_DB);
  }

  static String tooHigh(double gainDbi) {
    return "a gain must be at most 100 dBi, but is "
        + gainDbi
        + "; give gains in dB and not as ratios, or name a fill value with antenna.fillValue";
  }
}
