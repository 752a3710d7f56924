package org.beamplan.engine.internal.incremental;

import java.util.Arrays;
import org.beamplan.engine.internal.link.Decibels;
import org.beamplan.engine.internal.plain.Floors;

/**
 * Tells on which links a terminal keeps its required margin.
 *
 * <p>A margin of M means that the link would survive M times the noise. So the terminal's load,
 * plus M - 1 times its load from noise alone, must be at most the ceiling of the lowest ModCod.
 * That added load is its <em>reserve</em>.
 */
final class MarginLimits {
  /** The most by which a load here is off, as a multiple of the noise. */
  private static final double ROUNDING = 2e-3;

  private final CouplingMatrix coupling;

  /** By place in a row of loads; infinite for a terminal that has no margin to keep. */
  private final float[] reserves;

  MarginLimits(CouplingMatrix coupling, Floors floors) {
    this.coupling = coupling;

    TerminalLayout layout = coupling.layout;
    reserves = new float[layout.length];
    Arrays.fill(reserves, Float.POSITIVE_INFINITY);
    for (int beam = 0; beam < layout.size.length; beam++) {
      for (int position = 0; position < layout.size[beam]; position++) {
        if (floors.marginDb(beam, position) > 0) {
          double required = Decibels.ratio(floors.marginDb(beam, position));
          // It asks for a little more than is required, but the conventional plan must still pass.
          double aim =
              coupling.isExact(beam)
                  ? Math.min(
                      required + ROUNDING,
                      floors.conventional().headroom(beam, position) - ROUNDING)
                  : required * Decibels.ratio(Floors.TIGHT_DB);
          setAim(layout.start[beam] + position, aim);
        }
      }
    }
  }

  private void setAim(int place, double headroom) {
    reserves[place] = (float) ((headroom - 1) * coupling.noise[place]);
  }

  /**
   * Asks for more at a terminal that seemed to keep its margin, but lacks so much of its headroom.
   */
  void raise(int place, double lack) {
    reserves[place] += (float) ((lack + ROUNDING) * coupling.noise[place]);
  }

  /**
   * A bit for each of the first {@code size} terminals from this place that has a margin to keep.
   */
  int required(int place, int size) {
    int bits = 0;
    for (int lane = 0; lane < size; lane++) {
      bits |= (Float.isFinite(reserves[place + lane]) ? 1 : 0) << lane;
    }
    return bits;
  }

  /**
   * A bit for each of those that keeps its margin under the block of loads that starts at {@code
   * at}.
   *
   * @param ceiling the lowest ModCod's ceiling at their TWTA
   */
  int kept(float[] loads, int at, int place, int size, float ceiling) {
    int bits = 0;
    for (int lane = 0; lane < size; lane++) {
      bits |=
          (ModCodThresholds.bits(loads[at + lane]) <= limit(ceiling, place + lane) ? 1 : 0) << lane;
    }
    return bits;
  }

  /**
   * The greatest load at which the terminal keeps its margin, as bits; negative if there is none.
   */
  private int limit(float ceiling, int place) {
    return Float.floatToRawIntBits(ceiling - reserves[place]);
  }

  /**
   * Narrows the bounds of {@link Kernel#bound}, so that no terminal crosses its limit within them.
   */
  void narrow(float[] loads, int place, int size, int[] ceilings, int[] bounds, int boundsAt) {
    float ceiling = Float.intBitsToFloat(ceilings[0]);
    for (int lane = 0; lane < size; lane++) {
      int limit = limit(ceiling, place + lane);
      if (ModCodThresholds.bits(loads[place + lane]) <= limit) {
        bounds[boundsAt + TerminalLayout.WIDTH + lane] =
            Math.min(bounds[boundsAt + TerminalLayout.WIDTH + lane], limit);
      } else {
        bounds[boundsAt + lane] = Math.max(bounds[boundsAt + lane], limit + 1);
      }
    }
  }
}
