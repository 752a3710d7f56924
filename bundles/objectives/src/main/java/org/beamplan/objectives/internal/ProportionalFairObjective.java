package org.beamplan.objectives.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.osgi.service.component.annotations.Component;

/** The sum of the natural logarithms of the capped satisfactions. */
@Component
public final class ProportionalFairObjective extends DeclaredPlugin implements Objective {
  /** Keeps the term of a beam without capacity finite. */
  private static final double FLOOR = 0.001;

  public ProportionalFairObjective() {
    super("proportional-fair", "Highest sum of log satisfaction: between fairness and throughput");
  }

  @Override
  public Scorer scorer(Demand demand, Settings settings) {
    return new PeakedSum(
        demand, (beam, offeredMbps) -> Math.log(FLOOR + demand.satisfaction(beam, offeredMbps)));
  }
}
