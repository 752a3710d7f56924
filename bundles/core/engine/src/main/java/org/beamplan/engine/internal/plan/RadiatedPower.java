package org.beamplan.engine.internal.plan;

import java.util.Arrays;
import java.util.stream.Stream;
import org.beamplan.api.model.Tube;
import org.beamplan.api.search.Plan;
import org.beamplan.engine.PluginFault;
import org.beamplan.engine.Wording;
import org.beamplan.engine.internal.link.PayloadTables;

/**
 * Refuses a payload that radiates more than the scenario's amplifiers give together at saturation.
 * Only the sum counts, since a payload may pool its amplifiers. Only plans that the payload accepts
 * count, since its own rules may be what keeps the power down.
 */
public final class RadiatedPower {
  private static final double TOLERANCE = 1e-6;

  private final PayloadTables tables;
  private final double availableW;

  /** The check for this payload. */
  public RadiatedPower(PayloadTables tables) {
    this.tables = tables;
    Tube tube = tables.models().tube();
    // A measured table may have points slightly above the nominal saturation.
    double peakW =
        Stream.concat(tube.multicarrier().stream(), tube.singleCarrier().stream())
            .mapToDouble(tube::outputW)
            .reduce(tube.saturationW(), Math::max);
    availableW = peakW * tables.scenario().twtas().size();
  }

  /** Tries the start, and the start with all TWTAs at each operating point. */
  public void checkDesign() {
    Plan start = tables.start();
    checkIfAccepted(start);
    int[][] holders = LimitRepair.holders(start);
    int[] points = new int[start.twtas()];
    for (int point = 0; tables.freedom().points() && point < tables.points().size(); point++) {
      Arrays.fill(points, point);
      checkIfAccepted(new Plan(points, holders));
    }
  }

  private void checkIfAccepted(Plan plan) {
    if (exceeds(plan) && new FeasibilityRules(tables).fault(plan).isEmpty()) {
      check(plan);
    }
  }

  /** Throws a {@link PluginFault} if the plan radiates too much. */
  public void check(Plan plan) {
    if (exceeds(plan)) {
      throw new PluginFault(
          tables.plugin(),
          Wording.format(
              "lets a plan radiate %,.0f W, but the scenario's amplifiers give at most %,.0f W"
                  + " together; the carriers of an amplifier must share its output",
              radiatedW(plan), availableW));
    }
  }

  private boolean exceeds(Plan plan) {
    return radiatedW(plan) > availableW * (1 + TOLERANCE);
  }

  private double radiatedW(Plan plan) {
    double sum = 0;
    for (int twta = 0; twta < plan.twtas(); twta++) {
      int inUse = tables.inUse(plan, twta);
      sum += inUse * tables.carrierW(twta, plan.point(twta), inUse);
    }
    return sum * tables.resources().timeShare();
  }
}
