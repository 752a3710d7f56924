package org.beamplan.run;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The links of one plan as matrices, for a program's own solver. Each has a row for every terminal
 * of the scenario, in its order. Each call computes a new matrix.
 *
 * <pre>{@code
 * LinkMatrices links = simulation.links(Request.defaults().slot("19:00").plan(best.plan()));
 * double ofFirstTerminalOnChunk3 = links.sinrDb()[0][3];
 * }</pre>
 *
 * @since 1.1
 */
@ProviderType
public interface LinkMatrices {
  /** By terminal and beam, the antenna's gain; negative infinity where the beam does not reach. */
  double[][] gainDbi();

  /**
   * By terminal and beam, the signal-to-noise ratio of a carrier of 1 W on one chunk. It is a
   * ratio, not dB. It includes all losses, the weather, the terminal's G/T and the isolation
   * between polarisations.
   */
  double[][] snrPerWatt();

  /** By terminal and chunk, the SINR; NaN where the terminal's beam does not hold the chunk. */
  double[][] sinrDb();
}
