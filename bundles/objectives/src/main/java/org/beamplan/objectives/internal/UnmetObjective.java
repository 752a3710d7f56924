package org.beamplan.objectives.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.osgi.service.component.annotations.Component;

/** The unmet capacity in Mbit/s, negated so that higher is better. */
@Component
public final class UnmetObjective extends DeclaredPlugin implements Objective {

  public UnmetObjective() {
    super("unmet", "Least unmet capacity");
  }

  @Override
  public Scorer scorer(Demand demand, Settings settings) {
    return new PeakedSum(
        demand, (beam, offeredMbps) -> Math.min(0, offeredMbps - demand.requestedMbps(beam)));
  }
}
