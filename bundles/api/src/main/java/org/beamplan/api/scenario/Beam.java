package org.beamplan.api.scenario;

import java.util.OptionalDouble;

/**
 * A spot beam. A text is "" where the scenario gives none.
 *
 * @param twta the index of its TWTA
 * @param colour its sub-band in the conventional reuse pattern, from 0. With two polarisations,
 *     this is the rank of the user's colour among the colours of the beam's polarisation.
 * @param minChunks the least it may hold; 0 lets it go dark
 * @param maxChunks the most it may hold; {@link Integer#MAX_VALUE} for no limit
 * @param minMbps its committed rate
 * @param pool the pool of amplifiers from which it draws its power
 * @param eirpDensityDbwMhz its own limit, in place of that of the {@link Limits}
 */
public record Beam(
    String id,
    int twta,
    int colour,
    Position centre,
    int minChunks,
    int maxChunks,
    double minMbps,
    String polarisation,
    String gateway,
    String pool,
    OptionalDouble eirpDensityDbwMhz) {
  /** A beam that holds one chunk or more, and of which nothing else is known. */
  public Beam(String id, int twta, int colour, Position centre) {
    this(id, twta, colour, centre, 1, Integer.MAX_VALUE, 0, "", "", "", OptionalDouble.empty());
  }

  /** The same beam on another TWTA, sub-band and polarisation. */
  public Beam wired(int twta, int colour, String polarisation) {
    return new Beam(
        id,
        twta,
        colour,
        centre,
        minChunks,
        maxChunks,
        minMbps,
        polarisation,
        gateway,
        pool,
        eirpDensityDbwMhz);
  }
}
