package org.beamplan.api.design;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The best plan that a search found for one slot under one wiring.
 *
 * @since 1.1
 */
@ProviderType
public interface Trial {
  /** The plan's score under the objective, less its charges. */
  double score();

  /** What the beams lack of their floors. Less shortfall is better, whatever the score. */
  double shortfallMbps();

  /** The beam's capacity. */
  double offeredMbps(int beam);

  /** The number of chunks that the beam holds. */
  int chunkCount(int beam);

  /** The operating point of the beam's TWTA. */
  int point(int beam);

  /** The number of chunks that the beam's TWTA uses. */
  int chunksInUse(int beam);
}
