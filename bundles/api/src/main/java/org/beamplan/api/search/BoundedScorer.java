package org.beamplan.api.search;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A scorer whose score has a known ceiling, so that the command {@code bound} works for it. For any
 * capacities and DC power, the score must be at most the sum of the beams' ceilings.
 *
 * <p>For the negated unmet demand, the ceiling is the beam's own term:
 *
 * <pre>{@code
 * public double ceiling(int beam, double mostMbps) {
 *   return Math.min(0, mostMbps - demand.requestedMbps(beam));
 * }
 * }</pre>
 *
 * @since 1.1
 */
@ConsumerType
public interface BoundedScorer extends Scorer {
  /**
   * The most that the beam can add to the score with any capacity from 0 up to this one; finite.
   */
  double ceiling(int beam, double mostMbps);
}
