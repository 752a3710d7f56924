package org.beamplan.engine.internal;

import java.util.Arrays;
import org.beamplan.api.kpi.PlanOutcome;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.internal.link.LinkTables;
import org.beamplan.engine.internal.link.PayloadTables;
import org.beamplan.engine.internal.plain.PlainEvaluator;
import org.beamplan.engine.internal.plain.ScoreFunction;
import org.beamplan.engine.internal.plan.FeasibilityRules;

/** What the conventional plan delivers in a slot, whatever the payload and the limits. */
final class ConventionalBaseline {
  private final double[] offeredMbps;
  private final int[] chunks;
  private final double dcPowerW;

  /** The tables are those of the conventional payload. */
  ConventionalBaseline(PayloadTables tables, LinkTables links) {
    offeredMbps = new PlainEvaluator(tables, links, tables.start()).capacity().offeredMbps();
    chunks = FeasibilityRules.counts(tables.start(), offeredMbps.length);
    dcPowerW = tables.dcW(tables.start());
  }

  double offeredMbps(int beam) {
    return offeredMbps[beam];
  }

  double totalMbps() {
    return Arrays.stream(offeredMbps).sum();
  }

  double meanMbps() {
    return totalMbps() / offeredMbps.length;
  }

  PlanOutcome outcome(Scenario scenario, ScoreFunction scoring) {
    return new BeamOutcomes(
        scenario,
        scoring.demand(),
        this::offeredMbps,
        this::offeredMbps,
        scoring.floors()::mbps,
        beam -> chunks[beam],
        dcPowerW);
  }
}
