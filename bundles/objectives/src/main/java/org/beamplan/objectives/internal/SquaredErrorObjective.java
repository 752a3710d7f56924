package org.beamplan.objectives.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.osgi.service.component.annotations.Component;

/** The paper's E, negated so that higher is better; in (Mbit/s)². */
@Component
public final class SquaredErrorObjective extends DeclaredPlugin implements Objective {

  public SquaredErrorObjective() {
    super("squared-error", "Least sum of squared gaps between capacity and demand");
  }

  @Override
  public Scorer scorer(Demand demand, Settings settings) {
    return new PeakedSum(
        demand,
        (beam, offeredMbps) -> {
          double gapMbps = offeredMbps - demand.requestedMbps(beam);
          return -gapMbps * gapMbps;
        });
  }
}
