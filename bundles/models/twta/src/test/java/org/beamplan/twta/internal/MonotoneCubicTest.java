package org.beamplan.twta.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;

class MonotoneCubicTest {
  @Test
  void followsAStraightLineAndStaysLevelBeyondIt() {
    MonotoneCubic line = new MonotoneCubic(new double[] {0, 1, 5}, new double[] {1, 3, 11});
    assertEquals(2.5, line.at(0.75), 1e-12);
    assertEquals(3, line.at(1));
    assertEquals(9, line.at(4), 1e-12);
    assertEquals(1, line.at(-7));
    assertEquals(11, line.at(7));
  }

  @Test
  void neverLeavesTheRangeOfTheSamplesOnEitherSide() {
    Random random = new Random(2);
    double[] x = random.doubles(200, 0, 100).sorted().toArray();
    double[] y = random.doubles(200, -5, 5).toArray();
    MonotoneCubic curve = new MonotoneCubic(x, y);
    for (int i = 0; i + 1 < x.length; i++) {
      for (int tenth = 1; tenth < 10; tenth++) {
        double value = curve.at(x[i] + (x[i + 1] - x[i]) * tenth / 10);
        assertTrue((value - y[i]) * (value - y[i + 1]) <= 0, "interval " + i);
      }
    }
  }
}
