package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.beamplan.run.Design;
import org.beamplan.run.Request;
import org.beamplan.run.WiringRules;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the designers reach on europe200 at 19:00 with a move budget. */
@Tag("slow")
class DesignerQualityTest {
  @Test
  void measuredBeatsBalancedDemand() {
    double balanced = sgmAfter("balanced");
    double measured = sgmAfter("measured");
    assertTrue(balanced > 0.945, "balanced gives " + balanced);
    assertTrue(measured > balanced + 0.001, measured + " against " + balanced);
  }

  private static double sgmAfter(String designer) {
    Request pattern =
        Request.defaults().payload("full").objective("sgm").moves(12_000_000).threads(1);
    Design design =
        ClassPathEngine.open("europe200", "safeguards=false")
            .design(pattern.slot("19:00").designer(designer), WiringRules.none());
    return design.slots().stream()
        .filter(Design.SlotGain::chosen)
        .findFirst()
        .orElseThrow()
        .after()
        .kpi("sgm");
  }
}
