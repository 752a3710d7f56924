package org.beamplan.run;

import java.util.List;
import org.beamplan.api.model.ModCod;
import org.beamplan.api.model.OperatingPoint;
import org.jspecify.annotations.Nullable;

/**
 * The figures from which the plain evaluator takes one terminal's ModCods. C/N is the sum of EIRP,
 * G/T and Boltzmann's 228.6 dB, less the losses, the noise rise and the bandwidth. A ratio with
 * nothing in its denominator is infinite, and so is a level of no power.
 *
 * @param eirpDbW of one carrier, towards the terminal
 * @param gOverTDbK the terminal's own, or else the scenario's
 * @param chunks one for each chunk of the beam; none for a dark beam
 * @param requestedMbps what the terminal asks for; see {@link TerminalResult}
 * @param offeredMbps its part of the beam's capacity, over all chunks; 0 if it is idle in the slot
 * @param carriedMbps the traffic that reaches it
 * @param marginDb by how much all carriers can fall against the noise before it loses its last link
 * @param requiredMarginDb the margin that a plan should leave it; 0 if it is idle in the slot
 * @param outagePercent the predicted share of a year without a link; null if the weather has no
 *     statistics
 * @param polarisation that of its beam; null if the scenario has only one
 * @since 1.1
 */
public record LinkBudget(
    String terminal,
    String beam,
    String twta,
    OperatingPoint point,
    double elevationDeg,
    double carrierPowerDbW,
    double gainDbi,
    double eirpDbW,
    double pathLossDb,
    double lossDb,
    double attenuationDb,
    double noiseRiseDb,
    double gOverTDbK,
    double bandwidthDbHz,
    double cnDb,
    double cimDb,
    List<ChunkBudget> chunks,
    double requestedMbps,
    double offeredMbps,
    double carriedMbps,
    double marginDb,
    double requiredMarginDb,
    @Nullable Double outagePercent,
    @Nullable String polarisation) {

  /**
   * The link on one chunk.
   *
   * @param interferers the strongest, in falling order
   * @param modcod null if the terminal receives nothing
   * @param marginDb SINR over the threshold of its ModCod; if it has none, of the most robust one
   * @param offeredMbps this terminal's part of the chunk's capacity; the beam's is the sum of these
   */
  public record ChunkBudget(
      int chunk,
      double ciDb,
      List<Interferer> interferers,
      double sinrDb,
      @Nullable ModCod modcod,
      double marginDb,
      Term limitedBy,
      double offeredMbps) {}

  /**
   * A beam on the same chunk, and the ratio of the carrier to it alone.
   *
   * @param crossPolar whether it has the other polarisation; the ratio then includes the isolation
   */
  public record Interferer(String beam, double ciDb, boolean crossPolar) {}

  /** The parts of the SINR's denominator. */
  public enum Term {
    NOISE,
    INTERFERENCE,
    INTERMODULATION
  }
}
