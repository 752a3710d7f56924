package org.beamplan.api.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.beamplan.api.scenario.Slot;
import org.junit.jupiter.api.Test;

class DemandTest {
  private final Demand demand = new Demand(null, new Slot("noon", List.of(100.0, 0.0)), 50);

  @Test
  void theDistanceFollowsThePapersFirstEquation() {
    assertEquals(0, demand.distance(0, 100));
    assertEquals(1 - Math.exp(-Math.hypot(1 - 2, -1)), demand.distance(0, 50), 1e-15);
    assertEquals(1 - Math.exp(-Math.hypot(2 - 1, 2)), demand.distance(0, 200), 1e-15);
    assertEquals(1, demand.distance(0, 0));
  }

  @Test
  void aBeamWithoutDemandIsSatisfiedAndOnlyItsExcessCounts() {
    assertEquals(1, demand.satisfaction(1, 0));
    assertEquals(0, demand.distance(1, 0));
    assertEquals(1 - Math.exp(-1), demand.distance(1, 50), 1e-15);
  }

  @Test
  void satisfactionIsCappedAtOne() {
    assertEquals(0.25, demand.satisfaction(0, 25));
    assertEquals(1, demand.satisfaction(0, 300));
  }
}
