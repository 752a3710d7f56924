package org.beamplan.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.Simulator;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every optimizer with every objective and payload, at default settings. */
@Tag("slow")
class CombinationsTest {
  private static final int MOVES = 400;

  @TempDir static Path folder;
  private static Simulator free;
  private static Simulator limited;

  /**
   * Small enough for {@code exhaustive}, with a beam that asks for nothing and one out of reach.
   */
  @BeforeAll
  static void open() {
    ScenarioFolder sandbox =
        new ScenarioFolder(folder)
            .model("antenna", "'type': 'gain-table', 'file': 'gains.csv'")
            .model("amplifier", "'type': 'table', 'file': 'twta.csv', 'saturationW': 25")
            .file(
                "beams.csv",
                "beam,twta,colour,latitude_deg,longitude_deg",
                "A,T1,0,48,8",
                "B,T1,1,48,11",
                "C,T2,0,45,9",
                "D,T2,1,45,12")
            .file(
                "terminals.csv",
                "terminal,beam,latitude_deg,longitude_deg",
                "a,A,48,8",
                "b,B,48,11",
                "c,C,45,9",
                "d,D,45,12")
            .file("demand.csv", "beam,noon", "A,190", "B,0", "C,70", "D,20")
            .file(
                "gains.csv",
                "terminal,A,B,C,D",
                "a,52,43,36,22",
                "b,42,52,35,33",
                "c,38,32,51,42",
                "d,0,0,0,0")
            .file(
                "twta.csv",
                "drive_db,profile,obo_db,cim_db,dc_w,single_obo_db,single_dc_w",
                "-10,2,7.5,19.7,16,6.8,17",
                "-6,2,5.1,15.4,22,3.9,23",
                "-3,2,4.1,12.2,25,2.5,27");
    free = sandbox.open("band.chunks=3");
    limited =
        sandbox.open(
            "band.chunks=3",
            "limits.maxDriveDb=-6",
            "limits.payloadDcW=41",
            "limits.minChunks=0",
            "limits.maxChunks=2");
  }

  static Stream<Arguments> combinations() {
    return ClassPathEngine.CATALOG.ids(PluginKind.OPTIMIZER).stream()
        .flatMap(
            optimizer ->
                ClassPathEngine.CATALOG.ids(PluginKind.OBJECTIVE).stream()
                    .map(objective -> Arguments.of(optimizer, objective)));
  }

  @Test
  void allPluginsTakePart() {
    assertEquals(
        List.of("exhaustive", "fast", "genetic", "greedy", "paper-sa"),
        ClassPathEngine.CATALOG.ids(PluginKind.OPTIMIZER));
    assertEquals(
        List.of(
            "carried",
            "jain",
            "max-min",
            "proportional-fair",
            "sgm",
            "squared-error",
            "throughput",
            "unmet"),
        ClassPathEngine.CATALOG.ids(PluginKind.OBJECTIVE));
    assertEquals(
        List.of("bandwidth", "beam-hopping", "conventional", "digital", "full", "power"),
        ClassPathEngine.CATALOG.ids(PluginKind.PAYLOAD));
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void aSeedGivesOnePlanBetweenTheStartAndTheOptimum(String optimizer, String objective) {
    for (String payload : ClassPathEngine.CATALOG.ids(PluginKind.PAYLOAD)) {
      // Even here, digital has too many plans for an exhaustive search.
      boolean provable = !payload.equals("digital");
      if (!provable && optimizer.equals("exhaustive")) {
        continue;
      }
      Request target = Request.defaults().payload(payload).objective(objective);
      Result result = search(free, target, optimizer);
      assertEquals(result.plan(), search(free, target, optimizer).plan(), payload);
      double optimum =
          provable
              ? ClassPathEngine.optimize(free, target, "exhaustive", 100_000).score()
              : Objects.requireNonNullElse(free.bound(target).bound(), Double.POSITIVE_INFINITY);
      double hair = 1e-9 * Math.abs(result.score());
      assertTrue(result.score() >= free.evaluate(target).score() - hair, payload);
      assertTrue(result.score() <= optimum + hair, payload);
      Request saved = Request.defaults().objective(objective).plan(result.plan(), "the result");
      assertEquals(result.kpis(), free.evaluate(saved).kpis(), payload);
    }
  }

  @ParameterizedTest
  @MethodSource("combinations")
  void limitsHoldThoughTheConventionalPlanBreaksThem(String optimizer, String objective) {
    for (String payload : List.of("power", "full", "beam-hopping")) {
      Result result =
          search(limited, Request.defaults().payload(payload).objective(objective), optimizer);
      assertTrue(result.kpi("dcPowerW") <= 41, payload);
      assertTrue(result.plan().twtas().stream().allMatch(twta -> twta.driveDb() <= -6), payload);
      assertTrue(
          result.plan().beams().stream().allMatch(beam -> beam.chunks().size() <= 2), payload);
    }
  }

  private static Result search(Simulator simulation, Request target, String optimizer) {
    int moves = optimizer.equals("exhaustive") ? 100_000 : MOVES;
    return simulation.optimize(
        target.optimizer(optimizer).moves(moves).seed(7).threads(2).checked(true));
  }
}
