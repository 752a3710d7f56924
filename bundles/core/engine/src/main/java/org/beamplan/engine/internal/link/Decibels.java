package org.beamplan.engine.internal.link;

/** Between power ratios and decibels. */
public final class Decibels {
  private Decibels() {}

  /** The ratio in dB. */
  public static double of(double ratio) {
    return 10 * Math.log10(ratio);
  }

  /** The ratio for so many dB. */
  public static double ratio(double db) {
    return Math.pow(10, db / 10);
  }
}
