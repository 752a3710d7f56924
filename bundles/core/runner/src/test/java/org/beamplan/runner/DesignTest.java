package org.beamplan.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.beamplan.api.InputException;
import org.beamplan.api.Settings;
import org.beamplan.api.design.ConnectionMatrix;
import org.beamplan.api.design.DesignTask;
import org.beamplan.api.design.Designer;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Design;
import org.beamplan.run.PluginException;
import org.beamplan.run.Progress;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.RunListener;
import org.beamplan.run.Simulation;
import org.beamplan.run.WiringRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignTest {
  private static final Request REQUEST = TestLibrary.QUICK.moves(60_000).objective("unmet");

  @TempDir Path directory;

  private record Scripted(Function<DesignTask, ConnectionMatrix> body) implements Designer {
    @Override
    public String id() {
      return "scripted";
    }

    @Override
    public String description() {
      return "A test's";
    }

    @Override
    public ConnectionMatrix design(DesignTask task, Settings settings) {
      return body.apply(task);
    }
  }

  private Simulation lopsided() {
    return TestLibrary.in(directory).open(SeededScenarios.lopsided(4));
  }

  private static Map<String, List<Integer>> beamsByTwta(Design design) {
    return design.beams().stream()
        .collect(
            Collectors.groupingBy(
                Design.BeamWiring::twtaAfter,
                Collectors.mapping(
                    beam -> Integer.valueOf(beam.beam().substring(1)), Collectors.toList())));
  }

  private void assertRefused(String words, WiringRules rules) {
    String message =
        assertThrows(InputException.class, () -> lopsided().design(REQUEST, rules)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @CsvSource({
    "measured, full, unmet",
    "balanced, full, sgm",
    "measured, beam-hopping, sgm",
    "measured, bandwidth, jain"
  })
  void pairsEachBusyBeamWithAQuietOne(String designer, String payload, String objective) {
    Design design =
        lopsided()
            .design(
                REQUEST.designer(designer).payload(payload).objective(objective).slot("day"),
                WiringRules.none());
    assertTrue(design.changed());
    beamsByTwta(design)
        .values()
        .forEach(beams -> assertTrue(beams.get(0) < 4 && beams.get(1) >= 4, beams::toString));
    assertEquals(
        List.of(true, false), design.slots().stream().map(Design.SlotGain::chosen).toList());
    for (Design.SlotGain slot : design.slots()) {
      assertTrue(slot.after().kpi("unmetMbps") <= slot.before().kpi("unmetMbps"));
      assertEquals(slot.before().search().moveBudget(), slot.after().search().moveBudget());
      assertEquals(
          slot.before().conventionalKpi("sgm"), slot.after().conventionalKpi("sgm"), 1e-12);
      assertEquals(slot.before().betaMbps(), slot.after().betaMbps(), 1e-9);
    }
  }

  @Test
  void theSavedScenarioCanBeMovedAndRepeatsTheResult() throws IOException {
    Simulation simulation = lopsided();
    Design design = simulation.design(REQUEST, WiringRules.none());
    assertEquals(design.beams(), simulation.design(REQUEST, WiringRules.none()).beams());
    simulation.save(design, Path.of("first"));
    simulation.save(design, Path.of("first"));
    Files.move(directory.resolve("first"), directory.resolve("moved"));
    Result after = design.slots().get(0).after();
    Simulation moved = TestLibrary.in(directory).open("moved");
    assertEquals(
        after.plan(),
        moved.optimize(REQUEST.slot("day").moves(after.search().moveBudget())).plan());
    assertEquals(design, ResultFiles.design(directory.resolve("moved/design.json")));
    assertThrows(InputException.class, () -> moved.save(design, Path.of("moved")), "its own input");
    Files.delete(directory.resolve("moved/design.json"));
    assertThrows(
        InputException.class, () -> simulation.save(design, Path.of("moved")), "a user's scenario");
  }

  @Test
  void keepsToTheUsersRules() {
    Design design =
        lopsided()
            .design(
                REQUEST, WiringRules.none().within("gateway").maxDistanceKm(1700).pin("B0", "B5"));
    beamsByTwta(design)
        .values()
        .forEach(
            beams ->
                assertEquals(
                    (beams.get(0) / 2 + beams.get(0)) % 2, (beams.get(1) / 2 + beams.get(1)) % 2));
    assertTrue(
        beamsByTwta(design).get("T0").contains(0) && beamsByTwta(design).get("T2").contains(5));
    assertFalse(
        lopsided().design(REQUEST, WiringRules.none().maxDistanceKm(600)).changed(),
        "only its own wiring is that close");
  }

  @Test
  void refusesRulesThatNoWiringMeetsByName() {
    assertRefused(
        "max-distance: no wiring meets this: beam 'B0' needs 1 partner",
        WiringRules.none().maxDistanceKm(100));
    assertRefused(
        "within gateway: no wiring meets this: beams 'B0' and 'B1'",
        WiringRules.none().within("gateway").pin("B0", "B1"));
    assertRefused(
        "within: the beams have no polarisation", WiringRules.none().within("polarisation"));
    assertRefused("pin: unknown beam 'B99'", WiringRules.none().pin("B99"));
    assertTrue(
        assertThrows(
                InputException.class,
                () -> lopsided().design(REQUEST.payload("digital"), WiringRules.none()))
            .getMessage()
            .contains("brings its own wiring"));
  }

  @Test
  void neverReturnsAWorseOrAForbiddenWiring() {
    Simulation first = lopsided();
    first.save(first.design(REQUEST, WiringRules.none()), Path.of("good"));
    ConnectionMatrix bad = ConnectionMatrix.ofBeams(new int[][] {{0, 1}, {2, 3}, {4, 5}, {6, 7}});
    Design design =
        TestLibrary.in(directory)
            .with(new Scripted(task -> bad))
            .open("good")
            .design(REQUEST.designer("scripted"), WiringRules.none());
    assertFalse(design.changed());
    design.beams().forEach(beam -> assertEquals(beam.twtaBefore(), beam.twtaAfter()));
    Simulation cheating =
        TestLibrary.in(directory)
            .with(new Scripted(task -> task.start().exchange(0, 3)))
            .open(SeededScenarios.lopsided(4));
    assertTrue(
        assertThrows(
                PluginException.class,
                () -> cheating.design(REQUEST.designer("scripted"), WiringRules.none()))
            .getMessage()
            .contains("designer 'scripted' returned"));
  }

  @Test
  void aCancelledDesignKeepsItsBestWiring() {
    Request cancelled =
        REQUEST
            .slot("day")
            .moves(1_000_000_000)
            .listener(
                new RunListener() {
                  @Override
                  public void progress(Progress progress) {
                    if (progress.fraction() > 0) {
                      Thread.currentThread().interrupt();
                    }
                  }
                });
    Design design = lopsided().design(cancelled, WiringRules.none());
    assertTrue(Thread.interrupted());
    assertEquals(
        List.of(true, "cancelled", 1),
        List.of(design.changed(), design.stoppedEarly(), design.slots().size()));
  }
}
