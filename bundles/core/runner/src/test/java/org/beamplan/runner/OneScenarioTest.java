package org.beamplan.runner;

import static org.beamplan.runner.TestLibrary.QUICK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.beamplan.antenna.internal.ApertureAntenna;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.InputException;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Antenna;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Slot;
import org.beamplan.api.search.Demand;
import org.beamplan.api.search.Objective;
import org.beamplan.api.search.Scorer;
import org.beamplan.objectives.internal.UnmetObjective;
import org.beamplan.run.ScenarioBuilder;
import org.beamplan.run.Simulation;
import org.beamplan.run.WiringRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program gives arrives as it is, and plug-ins see all of it. */
class OneScenarioTest {
  @TempDir Path directory;

  /** Its ids and slots are texts that a reader of files would trim, skip or take apart. */
  private static ScenarioBuilder awkward() {
    return SeededScenarios.empty(4)
        .beam(
            Map.of(
                "beam",
                " Total ",
                "twta",
                "#1",
                "colour",
                0,
                "latitude_deg",
                52,
                "longitude_deg",
                10,
                "polarisation",
                "H",
                "gateway",
                "1,234",
                "min_mbps",
                1.234,
                "diameter_m",
                1.5))
        .beam(
            Map.of(
                "beam",
                "'=b",
                "twta",
                "#1",
                "colour",
                1,
                "latitude_deg",
                46,
                "longitude_deg",
                10,
                "polarisation",
                "H"))
        .terminal(
            Map.of(
                "terminal",
                "a\"\n;",
                "beam",
                " Total ",
                "latitude_deg",
                52,
                "longitude_deg",
                10,
                "g_over_t_db_k",
                14))
        .terminal("# b", "'=b", 46, 10)
        .terminalDemand("a\"\n;", "total", 100)
        .terminalDemand("# b", "peak (Gbit/s)", 2)
        .terminalDemand("# b", "lat", 3);
  }

  @Test
  void aBuildersDataIsTakenLiterally() {
    Simulation simulation = TestLibrary.in(directory).open(awkward());
    Scenario scenario = simulation.scenario();
    assertEquals(List.of(" Total ", "'=b"), scenario.beams().stream().map(Beam::id).toList());
    assertEquals("a\"\n;", scenario.terminals().get(0).id());
    assertEquals(
        List.of("total", "peak (Gbit/s)", "lat"),
        scenario.slots().stream().map(Slot::name).toList());
    assertEquals(List.of(100.0, 2.0, 3.0), scenario.slots().stream().map(Slot::totalMbps).toList());
    assertEquals(Map.of("diameter_m", Map.of(0, 1.5)), simulation.modelColumns("beams"));
    assertEquals(List.of(), simulation.warnings());

    ScenarioBuilder comma =
        awkward()
            .terminal(
                Map.of(
                    "terminal", "c", "beam", "'=b", "latitude_deg", "46,5", "longitude_deg", 10));
    String refusal =
        assertThrows(InputException.class, () -> TestLibrary.in(directory).open(comma))
            .getMessage();
    assertTrue(refusal.contains("row 3, column latitude_deg"), refusal);
  }

  @Test
  void aModelsColumnComesBackInItsOwnUnit() throws IOException {
    Files.writeString(
        directory.resolve("b.csv"),
        "beam;twta;colour;lat;lon;Diameter (km)\nA;T;0;50;10;\nB;T;1;45;10;0,002\n");
    ScenarioBuilder scenario =
        SeededScenarios.empty(4)
            .set("beams", "b.csv")
            .terminal("a", "A", 50, 10)
            .terminal("b", "B", 45, 10)
            .demand("A", "now", 1)
            .demand("B", "now", 1);
    assertEquals(
        Map.of("diameter_m", Map.of(1, 2.0)),
        TestLibrary.in(directory).open(scenario).modelColumns("beams"));
  }

  private static final class Watching extends DeclaredPlugin implements Objective {
    final AtomicReference<Demand> seen = new AtomicReference<>();

    Watching() {
      super("watching", "Remembers what it is asked about");
    }

    @Override
    public Scorer scorer(Demand demand, Settings settings) {
      seen.set(demand);
      return new UnmetObjective().scorer(demand, settings);
    }
  }

  @Test
  void anObjectiveSeesTheScenarioAndTheSlot() {
    Watching objective = new Watching();
    TestLibrary.in(directory)
        .with(objective)
        .open(awkward())
        .evaluate(QUICK.slot("lat").objective("watching"));
    Demand demand = objective.seen.get();
    Beam first = demand.scenario().beams().get(0);
    assertEquals(
        List.of("H", "1,234", 1.234),
        List.of(first.polarisation(), first.gateway(), first.minMbps()));
    assertEquals(14, demand.scenario().terminals().get(0).gOverTDbK().orElseThrow());
    assertEquals("lat", demand.slot().name());
    assertEquals(1, demand.slot().byTerminal().orElseThrow().terminal(0));
  }

  private static final class Counting extends DeclaredPlugin implements Antenna {
    final AtomicInteger calls = new AtomicInteger();

    Counting() {
      super(
          "counting",
          "An aperture that counts how often it is asked",
          new ApertureAntenna().options());
    }

    @Override
    public Antenna.Gains gains(Scenario scenario, Settings settings) {
      calls.incrementAndGet();
      return new ApertureAntenna().gains(scenario, settings);
    }
  }

  @Test
  void theHardwareIsAskedOnceForAllSlotsAndWirings() {
    Counting antenna = new Counting();
    Simulation simulation =
        TestLibrary.in(directory)
            .with(antenna)
            .open(SeededScenarios.lopsided(4).set("antenna.type", "counting"));
    simulation.compare(QUICK);
    assertTrue(simulation.design(QUICK.moves(40_000), WiringRules.none()).changed());
    assertEquals(1, antenna.calls.get());
  }
}
