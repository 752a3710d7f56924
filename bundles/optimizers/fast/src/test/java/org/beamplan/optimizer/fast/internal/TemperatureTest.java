package org.beamplan.optimizer.fast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemperatureTest {
  private static Temperature after(double place, double... changes) {
    Temperature temperature = new Temperature();
    for (double change : changes) {
      temperature.note(change);
    }
    temperature.adjust(place, 1);
    return temperature;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1, 1e12})
  void followsTheScaleOfTheChanges(double scale) {
    assertEquals(0.36, after(0, scale, -scale).value() / scale, 1e-9);
    assertEquals(0.048, after(0.9, scale, -scale).value() / scale, 1e-9);
    assertEquals(0, after(1, scale, -scale).value());
  }

  @Test
  void movesThatChangeNothingCoolItFarMoreThanTheyWouldAMean() {
    assertEquals(after(0, 1).value() / 16, after(0, 1, 0).value(), 1e-12);
    assertEquals(0, after(0).value());
  }

  @Test
  void acceptsALossOfOneTemperatureOnceInE() {
    Temperature temperature = after(0, 1);
    long accepted =
        IntStream.range(0, 4096)
            .filter(bits -> -temperature.value() >= temperature.allowance(bits))
            .count();
    assertEquals(1 / Math.E, accepted / 4096.0, 1e-3);
  }
}
