package org.beamplan.objectives.internal;

import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.BoundedScorer;
import org.beamplan.api.search.Demand;

/**
 * A sum of terms, each of which rises with its beam's capacity up to the demand and is no higher
 * beyond it.
 */
record PeakedSum(Demand demand, BeamSum terms) implements BeamSum, BoundedScorer {
  @Override
  public double term(int beam, double offeredMbps) {
    return terms.term(beam, offeredMbps);
  }

  @Override
  public double ceiling(int beam, double mostMbps) {
    return terms.term(beam, Math.min(mostMbps, demand.requestedMbps(beam)));
  }
}
