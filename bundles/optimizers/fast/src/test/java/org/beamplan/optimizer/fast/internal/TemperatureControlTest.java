package org.beamplan.optimizer.fast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemperatureControlTest {
  /** The share accepted at a fixed progress, of losses that are exponential with this mean. */
  private static double acceptedShare(double meanLoss, double progress, double sweeps) {
    TemperatureControl control = new TemperatureControl(Cooling.PLAIN);
    Random random = new Random(1);
    int accepted = 0;
    for (int move = -200_000; move < 200_000; move++) {
      double loss = meanLoss * random.nextExponential();
      boolean taken = -loss >= control.allowance(random.nextInt());
      control.worsening(loss, taken);
      accepted += taken && move >= 0 ? 1 : 0;
      if (move % 256 == 0) {
        control.adjust(progress, TemperatureControl.heatToAnneal(sweeps));
      }
    }
    return accepted / 200_000.0;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e12})
  void holdsItsShareAtAnyScale(double meanLoss) {
    assertEquals(0.065, acceptedShare(meanLoss, 0, 1e6), 0.003);
    assertEquals(0.012, acceptedShare(meanLoss, 0.9, 1e6), 0.001);
    assertEquals(0, acceptedShare(meanLoss, 1, 1e6), 1e-4);
  }

  @Test
  void aShortSearchRunsCooler() {
    assertEquals(0.065 / 2, acceptedShare(1, 0, 50), 0.003);
  }

  @Test
  void staysAtZeroWhileNoMoveWorsens() {
    TemperatureControl control = new TemperatureControl(Cooling.PLAIN);
    control.adjust(0, 1);
    assertEquals(0, control.temperature());
  }
}
