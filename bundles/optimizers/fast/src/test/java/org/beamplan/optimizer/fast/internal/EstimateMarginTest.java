package org.beamplan.optimizer.fast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class EstimateMarginTest {
  @Test
  void findsTheGainThatOneMoveInTwoHundredExceeds() {
    EstimateMargin screen = new EstimateMargin();
    Random random = new Random(1);
    for (int move = 0; move < 20_000; move++) {
      screen.learn(random.nextGaussian(), 0.1);
    }
    assertEquals(10 + 2.58, screen.optimistic(10), 0.4);
  }
}
