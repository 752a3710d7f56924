package org.beamplan.engine.internal.plain;

import org.beamplan.api.search.Demand;
import org.beamplan.engine.result.Kpis;

/** The KPIs of Cocco et al., equations 2 and 5 to 8. */
public final class Indicators {
  private Indicators() {}

  /** The KPIs of these capacities, which are by beam. */
  public static Kpis of(Demand demand, double[] offeredMbps, double dcPowerW) {
    double cubes = 0;
    double satisfaction = 0;
    double squares = 0;
    double unmet = 0;
    double excess = 0;
    double offered = 0;
    double requested = 0;
    for (int beam = 0; beam < offeredMbps.length; beam++) {
      double distance = demand.distance(beam, offeredMbps[beam]);
      double index = demand.satisfaction(beam, offeredMbps[beam]);
      double gap = offeredMbps[beam] - demand.requestedMbps(beam);
      cubes += distance * distance * distance;
      satisfaction += index;
      squares += index * index;
      unmet += Math.max(-gap, 0);
      excess += Math.max(gap, 0);
      offered += offeredMbps[beam];
      requested += demand.requestedMbps(beam);
    }
    int beams = offeredMbps.length;
    double jain = squares == 0 ? 1 : satisfaction * satisfaction / (beams * squares);
    return new Kpis(1 - cubes / beams, jain, unmet, excess, offered, requested, dcPowerW);
  }
}
