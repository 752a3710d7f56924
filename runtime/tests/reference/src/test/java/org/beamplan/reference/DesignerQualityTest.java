package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beamplan.api.search.Budget;
import org.beamplan.run.Design;
import org.beamplan.run.WiringRules;
import org.junit.jupiter.api.Test;

/** What the designers reach on europe200 at 19:00 with a move budget. */
class DesignerQualityTest {
  @Test
  void measuredBeatsBalancedDemand() {
    double balanced = sgmAfter("balanced");
    double measured = sgmAfter("measured");
    assertTrue(balanced > 0.945, "balanced gives " + balanced);
    assertTrue(measured > balanced + 0.001, measured + " against " + balanced);
  }

  private static double sgmAfter(String designer) {
    SearchRun pattern =
        new SearchRun(
            new PlanningCase(null, "full", "sgm", null),
            null,
            new Budget.Moves(12_000_000),
            1,
            1,
            false);
    Design design =
        ClassPathEngine.open("europe200")
            .design(pattern, List.of("19:00"), designer, WiringRules.none(), SearchMonitor.NONE);
    return design.slots().stream()
        .filter(Design.SlotGain::chosen)
        .findFirst()
        .orElseThrow()
        .after()
        .kpi("sgm");
  }
}
