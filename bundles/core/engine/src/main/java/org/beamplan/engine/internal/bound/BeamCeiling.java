package org.beamplan.engine.internal.bound;

/**
 * The most that a beam adds to a sum with any capacity up to the given one. It never falls as that
 * rises.
 */
@FunctionalInterface
interface BeamCeiling {
  double of(int beam, double mostMbps);
}
