package org.beamplan.propagation.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RainPathTest {
  private static final SpecificAttenuation.AtFrequency AT_20_GHZ = SpecificAttenuation.at(20);

  /** The ITU has no example below 5°; these come from a separate calculation of its steps. */
  @ParameterizedTest
  @CsvSource({"3, 34.783518", "0, 92.711486"})
  void aLowPathFollowsTheEarthsCurve(double elevationDeg, double expectedDb) {
    assertEquals(
        expectedDb,
        new RainPath(AT_20_GHZ, 45, 78, elevationDeg, 2, 20).attenuationsDb().applyAsDouble(0.01),
        1e-5);
  }

  @ParameterizedTest
  @CsvSource({"0, 30", "-1, 30", "3, 0"})
  void thereIsNoFadeAboveTheRainOrWithoutIt(double depthKm, double rainRateMmH) {
    assertEquals(
        0,
        new RainPath(AT_20_GHZ, 45, 10, 40, depthKm, rainRateMmH)
            .attenuationsDb()
            .applyAsDouble(0.1));
  }

  @Test
  void theZenithIsNoSpecialCase() {
    assertEquals(
        new RainPath(AT_20_GHZ, 45, 0, 89.99999999, 5, 90).attenuationsDb().applyAsDouble(0.5),
        new RainPath(AT_20_GHZ, 45, 0, 90, 5, 90).attenuationsDb().applyAsDouble(0.5),
        1e-3);
  }
}
