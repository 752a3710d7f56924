package org.beamplan.traffic.internal;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Position;
import org.osgi.service.component.annotations.Component;

/** Every terminal asks for the same at the same local time. */
@Component
public final class UniformTraffic extends DeclaredPlugin implements Traffic {

  public UniformTraffic() {
    super(
        "uniform",
        "The same demand from every terminal, with a daily cycle in local time",
        DailyCycle.optionsAfter());
  }

  @Override
  public Profile profile(List<Position> sites, Settings settings, RandomGenerator random) {
    double[] weights = new double[sites.size()];
    Arrays.fill(weights, 1);
    return DailyCycle.of(settings).over(sites, weights);
  }
}
