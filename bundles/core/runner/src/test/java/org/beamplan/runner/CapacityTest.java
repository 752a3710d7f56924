package org.beamplan.runner;

import static org.beamplan.runner.TestLibrary.QUICK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.beamplan.api.InputException;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.Sellable;
import org.beamplan.run.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapacityTest {
  @TempDir Path folder;

  private Simulation open(String scenario, String... settings) {
    return TestLibrary.in(folder).open(scenario, List.of(settings));
  }

  /** The least share that a slot carries under its plan; 0 if one misses a floor. */
  private double leastShare(String scenario, Sellable.Load load, double factor) {
    Simulation scaled = open(scenario, "demandScale=" + factor * load.demandScale());
    return load.plans().entrySet().stream()
        .map(plan -> scaled.evaluate(Request.defaults().slot(plan.getKey()).plan(plan.getValue())))
        .mapToDouble(
            result ->
                result.kpi("floorShortfallMbps") + result.kpi("lowMarginTerminals") > 0
                    ? 0
                    : result.kpi("carriedMbps") / result.kpi("requestedMbps"))
        .min()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"tiny, 0.8", "europe200, 0.99", "synthetic100, 0.95"})
  void thePlansBearTheLoadAndNoMore(String scenario, double share) {
    Simulation simulation = open(scenario, "demandScale=3");
    Sellable sellable =
        simulation.capacity(QUICK.moves(10_000).payload("conventional", "full"), share);
    for (Sellable.Load load : sellable.results()) {
      assertEquals(simulation.scenario().slots().size(), load.plans().size());
      assertTrue(leastShare(scenario, load, 1) >= share, load.payload());
      assertTrue(leastShare(scenario, load, 1.01) < share, load.payload());
    }
    assertTrue(sellable.results().get(1).demandScale() > sellable.results().get(0).demandScale());
  }

  @Test
  void noPlanBearsOnePerCentMore() {
    Request all = Request.defaults().payload("full").optimizer("exhaustive").moves(10_000_000);
    double scale = open("tiny").capacity(all.slot("busy"), 0.8).results().get(0).demandScale();
    Result best =
        open("tiny", "demandScale=" + 1.011 * scale, "objective.spread=0")
            .optimize(all.objective("carried"));
    assertTrue(best.kpi("carriedMbps") < 0.8 * best.kpi("requestedMbps"));
  }

  @Test
  void aFailureCanLeaveNothingToSell() {
    Sellable.Load load =
        open("tiny", "failed=A").capacity(QUICK.payload("full"), 0.99).results().get(0);
    assertEquals(0, load.demandScale());
    assertTrue(load.limitedBy().contains("no link"), load.limitedBy());
    assertThrows(InputException.class, () -> open("tiny").capacity(QUICK, 99));
  }
}
