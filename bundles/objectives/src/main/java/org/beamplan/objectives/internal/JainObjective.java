package org.beamplan.objectives.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.osgi.service.component.annotations.Component;

/**
 * Jain's index of the capped satisfactions. Starving all beams alike is perfectly fair, so unlike
 * the KPI it gives 0 to a plan that carries nothing.
 */
@Component
public final class JainObjective extends DeclaredPlugin implements Objective {

  public JainObjective() {
    super("jain", "Highest Jain index: all beams equally satisfied");
  }

  @Override
  public Scorer scorer(Demand demand, Settings settings) {
    Satisfaction satisfaction = new Satisfaction(demand);
    return (offeredMbps, dcPowerW) -> {
      double sum = 0;
      double squares = 0;
      double carriedMbps = 0;
      for (int beam = 0; beam < offeredMbps.length; beam++) {
        double value = satisfaction.of(beam, offeredMbps[beam]);
        sum += value;
        squares += value * value;
        carriedMbps += offeredMbps[beam];
      }
      return carriedMbps > 0 && squares > 0 ? sum * sum / (offeredMbps.length * squares) : 0;
    };
  }
}
