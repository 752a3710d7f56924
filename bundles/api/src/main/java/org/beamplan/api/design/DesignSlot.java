package org.beamplan.api.design;

import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Scorer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One slot of a {@link DesignTask}. Nothing here depends on the wiring.
 *
 * @since 1.1
 */
@ProviderType
public interface DesignSlot {
  /** The slot's name. */
  String name();

  /** What the beams ask for. */
  Demand demand();

  /** The objective's measure in this slot, without the charges. */
  Scorer scorer();

  /** The capacity that the beam should get before anything else counts; 0 if it has no floor. */
  double floorMbps(int beam);

  /**
   * What one chunk carries for the beam.
   *
   * @param point the operating point of its TWTA
   * @param chunksInUse the chunks that its TWTA uses, from 1
   * @param interference the power of other beams over the noise, taken as equal at all its
   *     terminals
   */
  double mbpsPerChunk(int beam, int point, int chunksInUse, double interference);
}
