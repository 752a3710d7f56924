package org.beamplan.objectives.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.osgi.service.component.annotations.Component;

/** The capped satisfaction of the worst-served beam. */
@Component
public final class MaxMinObjective extends DeclaredPlugin implements Objective {
  /** Most moves leave the worst beam alone; the mean breaks those ties. */
  private static final double MEAN_WEIGHT = 0.001;

  public MaxMinObjective() {
    super("max-min", "Highest satisfaction of the worst-served beam");
  }

  @Override
  public Scorer scorer(Demand demand, Settings settings) {
    Satisfaction satisfaction = new Satisfaction(demand);
    return (offeredMbps, dcPowerW) -> {
      double least = 1;
      double sum = 0;
      for (int beam = 0; beam < offeredMbps.length; beam++) {
        double value = satisfaction.of(beam, offeredMbps[beam]);
        sum += value;
        // A new least is rare, so a branch is cheaper than a chain of Math.min.
        if (value < least) {
          least = value;
        }
      }
      return least + MEAN_WEIGHT * sum / offeredMbps.length;
    };
  }
}
