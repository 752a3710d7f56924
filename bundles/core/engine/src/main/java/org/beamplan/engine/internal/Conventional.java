package org.beamplan.engine.internal;

import java.util.Arrays;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.engine.Installed;
import org.beamplan.engine.internal.link.Models;
import org.beamplan.engine.internal.link.Platform;
import org.beamplan.engine.internal.plain.Indicators;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.engine.result.Kpis;

/** What the conventional plan delivers, whatever the payload and the limits: the yardstick. */
final class Conventional {
  private final double[] offeredMbps;
  private final double dcPowerW;

  Conventional(Models models, Installed amplifier) {
    Scenario scenario = models.links().scenario();
    Platform platform =
        new Platform(
            models, new MulticarrierDesign(scenario, models.tube(), Freedom.NONE), amplifier);
    offeredMbps = new PlainEvaluator(platform, platform.start()).capacity().offeredMbps();
    dcPowerW = platform.dcW(platform.start());
  }

  double offeredMbps(int beam) {
    return offeredMbps[beam];
  }

  double meanMbps() {
    return Arrays.stream(offeredMbps).average().orElse(0);
  }

  Kpis kpis(Demand demand) {
    return Indicators.of(demand, offeredMbps, dcPowerW);
  }
}
