package org.beamplan.api.search;

import org.beamplan.api.Plugin;
import org.beamplan.api.Settings;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What makes a plan good.
 *
 * <p>The least unmet demand. A higher score is better, so a cost is negative.
 *
 * <pre>{@code
 * public BeamSum scorer(Demand demand, Settings settings) {
 *   return (beam, offeredMbps) -> -Math.max(0, demand.requestedMbps(beam) - offeredMbps);
 * }
 * }</pre>
 */
@ConsumerType
public interface Objective extends Plugin {
  /** The measure for one slot. Return a {@link BeamSum} if it is one: searches then run faster. */
  Scorer scorer(Demand demand, Settings settings);
}
