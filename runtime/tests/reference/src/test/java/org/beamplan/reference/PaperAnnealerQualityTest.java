package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.beamplan.engine.Simulator;
import org.beamplan.run.Request;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class PaperAnnealerQualityTest {
  private static final Simulator EUROPE = ClassPathEngine.openUnguarded("europe200");

  @ParameterizedTest
  @CsvSource({"full, 0.880", "bandwidth, 0.855", "power, 0.690"})
  void reachesItsFiguresAtThePeakHourInAMillionMoves(String payload, double leastSgm) {
    Request target = Request.defaults().slot("19:00").payload(payload).objective("sgm");
    double sgm = ClassPathEngine.optimize(EUROPE, target, "paper-sa", 1_000_000).kpi("sgm");
    assertTrue(sgm >= leastSgm, "the SGM is " + sgm);
  }

  @Test
  void theUnmetObjectiveLeavesTheLeastUnmetCapacity() {
    double leastMbps = unmetMbps("unmet");
    for (String other : List.of("sgm", "squared-error", "jain")) {
      assertTrue(leastMbps < unmetMbps(other), other);
    }
  }

  private static double unmetMbps(String objective) {
    Request target = Request.defaults().slot("19:00").payload("full").objective(objective);
    return ClassPathEngine.optimize(EUROPE, target, "paper-sa", 50_000).kpi("unmetMbps");
  }
}
