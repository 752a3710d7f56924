package org.beamplan.engine.internal;

import java.util.Arrays;
import org.beamplan.api.kpi.PlanOutcome;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.internal.link.ModelAnswers;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.engine.internal.plan.FeasibilityRules;

/** What the conventional plan delivers, whatever the payload and the limits: the yardstick. */
final class ConventionalBaseline {
  private final double[] offeredMbps;
  private final int[] chunks;
  private final double dcPowerW;

  ConventionalBaseline(ModelAnswers models, InstalledPlugin amplifier) {
    Scenario scenario = models.links().scenario();
    PayloadTables tables =
        new PayloadTables(
            models, new MulticarrierDesign(scenario, models.tube(), Freedom.NONE), amplifier);
    offeredMbps = new PlainEvaluator(tables, tables.start()).capacity().offeredMbps();
    chunks = FeasibilityRules.counts(tables.start(), offeredMbps.length);
    dcPowerW = tables.dcW(tables.start());
  }

  double offeredMbps(int beam) {
    return offeredMbps[beam];
  }

  double meanMbps() {
    return Arrays.stream(offeredMbps).average().orElse(0);
  }

  PlanOutcome outcome(Scenario scenario, Demand demand) {
    return new BeamOutcomes(
        scenario,
        demand,
        this::offeredMbps,
        this::offeredMbps,
        beam -> 0,
        beam -> chunks[beam],
        dcPowerW);
  }
}
