package org.beamplan.api.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class SightTest {
  @Test
  void thePointBelowTheSatelliteSeesItOverhead() {
    Sight below = Sight.of(13, new Position(0, 13));
    assertEquals(35_786_033, below.rangeM(), 1e-3);
    assertEquals(90, below.elevationDeg(), 1e-6);
  }

  @Test
  void theHorizonOnTheEquatorIsWhereTheLineTouchesTheEarth() {
    double sine = Sight.EQUATORIAL_RADIUS_M / Sight.ORBIT_RADIUS_M;
    Sight edge = Sight.of(170, new Position(0, 170 + Math.toDegrees(Math.acos(sine)) - 360));
    assertEquals(0, edge.elevationDeg(), 1e-9);
    assertTrue(edge.east() > 0);
    assertEquals(sine, edge.sineTo(Sight.of(170, new Position(0, 170))), 1e-12);
  }
}
