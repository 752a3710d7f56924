package org.beamplan.objectives.internal;

import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Option;
import org.beamplan.api.Settings;
import org.beamplan.api.search.BeamSum;
import org.beamplan.api.search.BoundedScorer;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.osgi.service.component.annotations.Component;

/**
 * The traffic that the beams carry on average, in Mbit/s, if each one's demand is lognormal around
 * its forecast. It rises with every beam's capacity, so a search gains nothing by shedding any.
 */
@Component
public final class CarriedObjective extends DeclaredPlugin implements Objective {
  private static final Option<Double> SPREAD =
      Option.number(
              "spread",
              "The standard deviation of the logarithm of a beam's demand around its forecast")
          .between(0, 10)
          .byDefault(0.2);

  public CarriedObjective() {
    super(
        "carried",
        "Most traffic carried on average, when the demand strays from its forecast",
        SPREAD);
  }

  @Override
  public Scorer scorer(Demand demand, Settings settings) {
    return new Carried(demand, settings.get(SPREAD));
  }

  private record Carried(Demand demand, double spread) implements BeamSum, BoundedScorer {
    @Override
    public double term(int beam, double offeredMbps) {
      double requestedMbps = demand.requestedMbps(beam);
      if (spread == 0 || requestedMbps == 0 || offeredMbps == 0) {
        return Math.min(offeredMbps, requestedMbps);
      }
      double z = Math.log(offeredMbps / requestedMbps) / spread;
      return requestedMbps * Gaussian.below(z - spread / 2)
          + offeredMbps * Gaussian.below(-z - spread / 2);
    }

    @Override
    public double ceiling(int beam, double mostMbps) {
      return term(beam, mostMbps);
    }
  }
}
