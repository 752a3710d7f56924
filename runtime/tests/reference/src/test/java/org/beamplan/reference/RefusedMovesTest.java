package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Tube;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.search.Freedom;
import org.beamplan.api.search.MulticarrierDesign;
import org.beamplan.api.search.Payload;
import org.beamplan.api.search.PayloadDesign;
import org.beamplan.api.search.PlanView;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.engine.PluginCatalog;
import org.beamplan.engine.Simulator;
import org.beamplan.run.Request;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The warning about refused moves, with the built-in optimizers on europe200. */
class RefusedMovesTest {
  /** Only the operating points are free, and TWTAs 2k and 2k + 1 must share one. */
  private record PairedPayload(String id, String description) implements Payload {
    @Override
    public PayloadDesign design(Scenario scenario, Tube tube, Settings settings) {
      return new MulticarrierDesign(scenario, tube, Freedom.POWER) {
        @Override
        public String objection(PlanView plan, int twta) {
          return plan.point(twta) == plan.point(twta ^ 1) ? null : "a pair shares one point";
        }
      };
    }
  }

  private static String warnings(String payload, String optimizer, String... sets) {
    List<InstalledPlugin> plugins = new ArrayList<>(ClassPathEngine.CATALOG.plugins());
    plugins.add(InstalledPlugin.of(new PairedPayload("paired", "")));
    Simulator europe =
        new Simulator(ClassPathEngine.read("europe200", sets), new PluginCatalog(plugins));
    return ClassPathEngine.optimize(europe, Request.defaults().payload(payload), optimizer, 2000)
        .warnings()
        .toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "paper-sa", "greedy"})
  void aRuleThatStopsASearchIsNamed(String optimizer) {
    String warnings = warnings("paired", optimizer);
    assertTrue(
        warnings.contains("refused, mostly by the payload's rule \"a pair shares"), warnings);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fast", "paper-sa", "greedy", "genetic"})
  void blocksAndPoolsRaiseNoAlarm(String optimizer) {
    for (String warnings :
        List.of(
            warnings("full", optimizer, "limits.maxBlocks=1"), warnings("digital", optimizer))) {
      assertFalse(warnings.contains("refused"), warnings);
    }
  }
}
