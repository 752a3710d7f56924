package org.beamplan.engine.internal.plain;

import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Plan;
import org.beamplan.api.search.PlanView;
import org.beamplan.api.search.Scorer;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginFault;
import org.jspecify.annotations.Nullable;

/**
 * What a search maximises: the objective's score, less the charges. The floors come before it.
 *
 * @param before the plan against which changes count, or null
 */
public record ScoreFunction(
    Demand demand,
    Floors floors,
    Scorer scorer,
    InstalledPlugin objective,
    double dcCostPerKw,
    double changeCost,
    @Nullable Plan before) {

  /** The score of a plan with these capacities. */
  public double score(Plan plan, double[] offeredMbps, double dcPowerW) {
    return charged(objectiveScore(offeredMbps, dcPowerW), dcPowerW, changes(plan));
  }

  /** The objective's own score. */
  public double objectiveScore(double[] offeredMbps, double dcPowerW) {
    return PluginFault.ask(objective, () -> scorer.score(offeredMbps.clone(), dcPowerW));
  }

  /** The objective's own score less the charges. */
  public double charged(double score, double dcPowerW, int changes) {
    if (!(Math.abs(score) < Double.POSITIVE_INFINITY)) {
      throw new PluginFault(objective, "returned " + score + "; a score must be finite");
    }
    return score - dcCostPerKw * 1e-3 * dcPowerW - changeCost * changes;
  }

  /** The chunks with another holder and the TWTAs with another point than before. */
  public int changes(PlanView plan) {
    int changes = 0;
    for (int twta = 0; before != null && twta < before.twtas(); twta++) {
      changes += changes(plan, twta);
    }
    return changes;
  }

  /** The changes of one TWTA. */
  public int changes(PlanView plan, int twta) {
    if (before == null) {
      return 0;
    }
    int changes = plan.point(twta) == before.point(twta) ? 0 : 1;
    for (int chunk = 0; chunk < before.chunks(); chunk++) {
      changes += plan.holder(twta, chunk) == before.holder(twta, chunk) ? 0 : 1;
    }
    return changes;
  }
}
