package org.beamplan.objectives.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.BoundedScorer;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.osgi.service.component.annotations.Component;

/** The offered capacity in Mbit/s. */
@Component
public final class ThroughputObjective extends DeclaredPlugin implements Objective {

  public ThroughputObjective() {
    super("throughput", "Most offered capacity, whatever the demand");
  }

  @Override
  public Scorer scorer(Demand demand, Settings settings) {
    return new Throughput();
  }

  private record Throughput() implements BeamSum, BoundedScorer {
    @Override
    public double term(int beam, double offeredMbps) {
      return offeredMbps;
    }

    @Override
    public double ceiling(int beam, double mostMbps) {
      return mostMbps;
    }
  }
}
