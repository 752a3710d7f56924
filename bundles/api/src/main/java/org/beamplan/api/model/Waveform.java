package org.beamplan.api.model;

import java.util.List;

/**
 * The signal of one carrier: equally likely symbols on rings, sent through a root-raised-cosine
 * filter. It decides how much the carrier's envelope varies, and so how much a TWTA distorts it.
 *
 * <pre>{@code
 * Waveform waveform = new Waveform(Waveform.APSK_16, scenario.band().rollOff());
 * }</pre>
 *
 * @param constellation at least one ring; only the ratios of the radii count
 * @param rollOff of the filter, from 0 to 1
 * @since 1.1
 */
public record Waveform(List<Ring> constellation, double rollOff) {
  /** QPSK. */
  public static final List<Ring> QPSK = List.of(new Ring(4, 1, 45));

  /** 8PSK. */
  public static final List<Ring> PSK_8 = List.of(new Ring(8, 1, 0));

  /** The 4+12 APSK of DVB-S2, with a ring ratio of 3.1. */
  public static final List<Ring> APSK_16 = List.of(new Ring(4, 1, 45), new Ring(12, 3.1, 15));

  /** The 4+12+16 APSK of DVB-S2, with ring ratios of 2.8 and 5.3. */
  public static final List<Ring> APSK_32 =
      List.of(new Ring(4, 1, 45), new Ring(12, 2.8, 15), new Ring(16, 5.3, 0));

  public Waveform {
    constellation = List.copyOf(constellation);
    if (constellation.isEmpty() || !(rollOff >= 0 && rollOff <= 1)) {
      throw new IllegalArgumentException(
          "a waveform needs a ring, and a roll-off from 0 to 1: " + constellation + ", " + rollOff);
    }
  }

  /**
   * Symbols that are evenly spaced on a circle.
   *
   * @param phaseDeg of the first symbol
   */
  public record Ring(int symbols, double radius, double phaseDeg) {
    public Ring {
      if (symbols < 1 || !(radius > 0) || !Double.isFinite(radius + phaseDeg)) {
        throw new IllegalArgumentException(
            "a ring needs a symbol, a finite radius above 0 and a finite phase");
      }
    }
  }
}
