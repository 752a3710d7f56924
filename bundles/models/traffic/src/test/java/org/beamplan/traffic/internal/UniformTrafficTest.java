package org.beamplan.traffic.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.beamplan.api.InputException;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Position;
import org.beamplan.contract.TrafficContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UniformTrafficTest extends TrafficContract {
  @Override
  protected Traffic plugin() {
    return new UniformTraffic();
  }

  @ParameterizedTest
  @CsvSource({"0, 20, 4", "150, 10, 18", "-75, 1, 9", "180, 8, 16", "-180, 8, 16", "285, 1, 9"})
  void followsLocalTime(double longitudeDeg, double peakUtc, double quietUtc) {
    Traffic.Profile profile =
        Profiles.of(plugin(), List.of(new Position(-20, longitudeDeg)), 1, Map.of());
    assertEquals(1, profile.weight(0, peakUtc), 1e-12);
    assertEquals(0.3, profile.weight(0, quietUtc), 1e-12);
    assertEquals(0.65, profile.weight(0, (peakUtc + 4) % 24), 1e-12);
    assertEquals(0.65, profile.weight(0, (quietUtc + 8) % 24), 1e-12);
  }

  @Test
  void refusesAPeakAtTheQuietHour() {
    InputException e =
        assertThrows(
            InputException.class,
            () -> Profiles.of(plugin(), List.of(), 1, Map.of("peakHour", "4")));
    assertEquals("peakHour", e.problems().get(0).place());
  }
}
