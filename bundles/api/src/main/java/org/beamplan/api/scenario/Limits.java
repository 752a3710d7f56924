package org.beamplan.api.scenario;

/**
 * What the spacecraft allows, whatever the payload. An infinite value is no limit, and neither is
 * {@link Integer#MAX_VALUE}.
 *
 * @param maxBlocks the most runs of adjacent chunks in a beam
 * @param gatewayChunks the most chunks of one gateway's beams together
 * @param eirpDensityDbwMhz the highest of any carrier, in the beams that have no limit of their own
 */
public record Limits(
    double twtaDcW,
    double payloadDcW,
    double minDriveDb,
    double maxDriveDb,
    int maxBlocks,
    int gatewayChunks,
    double eirpDensityDbwMhz) {
  /** No limit at all. */
  public static final Limits NONE =
      new Limits(
          Double.POSITIVE_INFINITY,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY,
          Double.POSITIVE_INFINITY);

  /** Limits on the amplifiers alone. */
  public Limits(double twtaDcW, double payloadDcW, double minDriveDb, double maxDriveDb) {
    this(
        twtaDcW,
        payloadDcW,
        minDriveDb,
        maxDriveDb,
        Integer.MAX_VALUE,
        Integer.MAX_VALUE,
        Double.POSITIVE_INFINITY);
  }
}
