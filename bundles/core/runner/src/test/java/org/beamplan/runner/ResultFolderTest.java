package org.beamplan.runner;

import static org.beamplan.runner.TestLibrary.QUICK;
import static org.beamplan.runner.TestLibrary.files;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.beamplan.api.InputException;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.ScenarioBuilder;
import org.beamplan.run.Schedule;
import org.beamplan.run.Simulation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder holds one run, and loses nothing that the user put there. */
class ResultFolderTest {
  private static final List<String> ONE_SLOT =
      List.of(
          "comparison.csv",
          "comparison.json",
          "plans/01_quiet.json",
          "report.html",
          "terminals/01_quiet.csv");

  @TempDir Path out;
  private Simulation tiny;

  @BeforeEach
  void open() {
    tiny = TestLibrary.in(out).open("tiny");
  }

  private Schedule day(String... slots) {
    return tiny.schedule(QUICK.slot(slots));
  }

  @Test
  void aShorterScheduleLeavesNoPlanOfTheLongerOne() throws IOException {
    tiny.save(day("busy", "quiet", "busy"), out);
    tiny.save(day("quiet"), out);
    assertEquals(ONE_SLOT, files(out));
  }

  @Test
  void aRunOfAnotherKindReplacesAllFiles() throws IOException {
    tiny.save(day(), out);
    tiny.save(tiny.optimize(QUICK), out);
    assertEquals(
        List.of("capacity.csv", "plan.json", "report.html", "result.json", "terminal-capacity.csv"),
        files(out));
    assertFalse(Files.exists(out.resolve("plans")));
    tiny.save(day("quiet"), out);
    assertEquals(ONE_SLOT, files(out));
  }

  @Test
  void theUsersOwnAndChangedFilesStay() throws IOException {
    tiny.save(day("busy", "quiet", "busy"), out);
    Files.copy(out.resolve("plans/01_busy.json"), out.resolve("plans/04_mine.json"));
    Files.writeString(out.resolve("plans/03_busy.json"), "edited");
    try (ResultFolder folder = tiny.reserve(out)) {
      folder.save(day("quiet"));
      assertEquals(1, folder.warnings().size());
      assertTrue(folder.warnings().get(0).contains("03_busy.json is left from an earlier run"));
    }
    assertEquals(
        List.of("01_quiet.json", "03_busy.json", "04_mine.json"), files(out.resolve("plans")));
  }

  @Test
  void anInputIsNeitherRemovedNorOverwritten() throws IOException {
    tiny.save(tiny.optimize(QUICK), out);
    Request fromSaved = QUICK.slot("quiet").plan(out.resolve("plan.json"));
    tiny.save(tiny.schedule(fromSaved), out);
    assertTrue(Files.exists(out.resolve("plan.json")));
    Result again = tiny.optimize(fromSaved);
    assertThrows(InputException.class, () -> tiny.save(again, out));
  }

  @Test
  void aScheduleThatBreaksOffIsMarkedAndThenReplaced() throws IOException {
    tiny.save(day(), out);
    try (ResultFolder folder = tiny.reserve(out)) {
      folder.savePart(tiny.optimize(QUICK), 1, 3);
    }
    assertEquals(
        List.of("UNFINISHED.txt", "plans/02_busy.json", "terminals/02_busy.csv"), files(out));
    Path leftover = Files.writeString(out.resolve("plans/." + UUID.randomUUID() + ".tmp"), "half");
    tiny.save(day("quiet"), out);
    assertEquals(ONE_SLOT, files(out));
    assertFalse(Files.exists(leftover));
  }

  @Test
  void theFilesOfTheFirstReleaseAreRecognised() throws IOException {
    Path saved = TestLibrary.ROOT.resolve("runtime/tests/compatibility/1.0.0");
    for (Path folder : List.of(saved.resolve("result"), saved.resolve("comparison"))) {
      for (String name : files(folder)) {
        Files.copy(folder.resolve(name), out.resolve(name));
      }
    }
    Files.createDirectory(out.resolve("plans"));
    Result second = ResultFiles.read(saved.resolve("comparison")).results().get(1);
    Files.writeString(
        out.resolve("plans/02_" + second.slot() + ".json"), PlanFiles.text(second.plan()));
    tiny.save(day("quiet"), out);
    assertEquals(ONE_SLOT, files(out));
  }

  @Test
  void aFolderInUseIsRefusedAndAnUnusedOneIsNotLeftBehind() {
    Path deep = out.resolve("a/b");
    try (ResultFolder first = tiny.reserve(deep)) {
      assertEquals(List.of(), first.warnings());
      assertTrue(
          assertThrows(InputException.class, () -> tiny.reserve(out.resolve("a/../a/b")))
              .getMessage()
              .contains("is in use"));
    }
    assertFalse(Files.exists(out.resolve("a")));
  }

  @Test
  void slotNamesCannotLeaveTheFolderOrCollide() throws IOException {
    ScenarioBuilder scenario =
        SeededScenarios.empty(2).beam("B", "T", 0, 45, 10).terminal("U", "B", 45, 10);
    List.of("19:00", "19.00", "../../x", "夜").forEach(slot -> scenario.demand("B", slot, 10));
    Simulation simulation = TestLibrary.in(out).open(scenario);

    simulation.save(simulation.schedule(QUICK), out);

    assertEquals(
        List.of("01_19-00.json", "02_19-00.json", "03_x.json", "04.json"),
        files(out.resolve("plans")));
  }
}
