package org.beamplan.optimizer.fast.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PhaseTest {
  private final Phase annealing = new Phase(0, 0.8, true, false, false, 2);
  private final Phase refining = new Phase(0.8, 1, false, true, false, 2);

  @Test
  void anAnnealingPhaseCoolsFullyAndARefiningOneRepeatsTheEnd() {
    assertEquals(0.5, annealing.place(annealing.done(0.4)), 1e-12);
    assertEquals(1, annealing.place(annealing.done(0.8)), 1e-12);
    assertEquals(0.6, refining.place(refining.done(0.8)), 1e-12);
    assertEquals(1, refining.place(refining.done(1)), 1e-12);
  }

  @Test
  void aShortPhaseRunsCooler() {
    assertEquals(2, annealing.heat(1e6), 1e-12);
    assertEquals(1, annealing.heat(62.5), 1e-12);

    assertEquals(0.2, refining.heat(50), 1e-12);
  }
}
