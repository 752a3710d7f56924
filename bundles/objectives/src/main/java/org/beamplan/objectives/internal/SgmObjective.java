package org.beamplan.objectives.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.BoundedScorer;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.osgi.service.component.annotations.Component;

/**
 * The satisfaction-gap measure of Cocco et al., equation 2: from 0 to 1, and 1 at a perfect match.
 */
@Component
public final class SgmObjective extends DeclaredPlugin implements Objective {

  public SgmObjective() {
    super("sgm", "Highest satisfaction-gap measure: capacity close to demand in every beam");
  }

  @Override
  public Scorer scorer(Demand demand, Settings settings) {
    return new Sgm(demand);
  }

  private record Sgm(Demand demand) implements BeamSum, BoundedScorer {
    @Override
    public double term(int beam, double offeredMbps) {
      double distance = demand.distance(beam, offeredMbps);
      return distance * distance * distance;
    }

    @Override
    public double total(double sum, double dcPowerW) {
      return 1 - sum / demand.beams();
    }

    /** The distance falls as the capacity rises towards the demand, where it is 0. */
    @Override
    public double ceiling(int beam, double mostMbps) {
      return (1 - term(beam, Math.min(mostMbps, demand.requestedMbps(beam)))) / demand.beams();
    }
  }
}
