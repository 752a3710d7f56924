package org.beamplan.twta.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BussgangTest {
  @Test
  void aLinearTubeWithAFixedPhaseShiftHasNoDistortion() {
    TubeOutput powers = new Bussgang(r -> new TransferCurve.Output(r / 2, 1), -20, 6).at(-10);
    assertEquals(0.025, powers.useful(), 1e-13);
    assertEquals(0, powers.distortion(), 1e-25);
  }

  @ParameterizedTest
  @ValueSource(ints = {-20, 0, 6})
  void aHardLimiterKeepsAQuarterOfPi(int driveDb) {
    TubeOutput powers = new Bussgang(r -> new TransferCurve.Output(1, 0), -20, 6).at(driveDb);
    assertEquals(Math.PI / 4, powers.useful(), 1e-6);
    assertEquals(1, powers.total(), 1e-6);
  }

  /** For y = r − a r³, the moments E[r^2n] = n! sⁿ give S = s (1 − 2as)² and a rest of 2a²s³. */
  @ParameterizedTest
  @ValueSource(ints = {-20, -7, 6})
  void aCubicHasItsClosedForm(int driveDb) {
    double a = 0.01;
    double s = Math.pow(10, driveDb / 10.0);
    TubeOutput powers =
        new Bussgang(r -> new TransferCurve.Output(r - a * r * r * r, 0), -20, 6).at(driveDb);
    assertEquals(1, powers.useful() / (s * Math.pow(1 - 2 * a * s, 2)), 1e-10);
    assertEquals(1, powers.distortion() / (2 * a * a * s * s * s), 1e-10);
  }
}
