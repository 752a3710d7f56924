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
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.beamplan.api.InputException;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.FlightOptions;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.ResultFolder;
import org.beamplan.run.ScenarioBuilder;
import org.beamplan.run.Schedule;
import org.beamplan.run.Simulation;
import org.beamplan.run.WiringRules;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A folder holds one run, and loses nothing that the user put there. */
class ResultFolderTest {
  private static final List<String> ONE_SLOT =
      List.of(
          "carriers/01_quiet.csv",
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
  void savedResultsAreReadBack() {
    Result result = tiny.optimize(QUICK);
    tiny.save(result, out);
    assertEquals(List.of(result), TestLibrary.in(out).readResults(out).results());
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
        List.of(
            "capacity.csv",
            "carriers.csv",
            "plan.json",
            "report.html",
            "result.json",
            "terminal-capacity.csv"),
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

  /** The text of each file that is neither hidden nor the mark of an unfinished run. */
  private Map<String, String> texts() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (String name : files(out)) {
      texts.put(name, Files.readString(out.resolve(name)));
    }
    texts.remove("UNFINISHED.txt");
    return texts;
  }

  @Test
  void aScheduleThatBreaksOffLeavesTheEarlierRunWholeAndKeepsItsPlans() throws IOException {
    tiny.save(day(), out);
    Map<String, String> earlier = texts();
    try (ResultFolder folder = tiny.reserve(out)) {
      folder.savePart(tiny.optimize(QUICK.payload("power")), 0, 3);
    }
    assertEquals(earlier, texts());
    assertTrue(Files.readString(out.resolve("UNFINISHED.txt")).contains(".beamplan-unfinished"));
    Path plan = out.resolve(".beamplan-unfinished/plans/01_busy.json");
    Simulation other = TestLibrary.in(out).open("tiny");
    Result resumed = other.evaluate(QUICK.plan(plan));
    assertThrows(InputException.class, () -> other.save(resumed, out), "the plan is an input");
    assertTrue(Files.exists(plan));

    tiny.save(day("quiet"), out);
    assertEquals(ONE_SLOT, files(out));
    assertFalse(Files.exists(out.resolve(".beamplan-unfinished")));
  }

  @ParameterizedTest
  @EnumSource(ResultFolder.Content.class)
  void aRunThatFailsAtItsLastFileLeavesTheEarlierRunWhole(ResultFolder.Content content)
      throws IOException {
    save(content, tiny, QUICK);
    Map<String, String> earlier = texts();
    Simulation failing =
        TestLibrary.in(
                out,
                folder -> {
                  throw new IllegalStateException("the disk is full");
                })
            .open("tiny", List.of("link.lossDb=1"));
    assertThrows(IllegalStateException.class, () -> save(content, failing, QUICK.seed(2)));
    assertEquals(earlier, texts());
  }

  private void save(ResultFolder.Content content, Simulation simulation, Request request) {
    switch (content) {
      case RESULT -> simulation.save(simulation.optimize(request), out);
      case FLIGHT ->
          simulation.save(
              simulation.simulate(request.slot("busy"), FlightOptions.defaults().days(1)), out);
      case SELLABLE -> simulation.save(simulation.capacity(request, 0.5), out);
      case COMPARISON -> simulation.save(simulation.compare(request), out);
      case SCHEDULE -> simulation.save(simulation.schedule(request), out);
      case DESIGN -> simulation.save(simulation.design(request, WiringRules.none()), out);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aWholeRunThatWasKilledWhileMovingIsMovedByTheNextCommand(boolean partly) throws IOException {
    Path finished = out.resolve(".beamplan-finished");
    tiny.save(partly ? day("quiet") : day("busy", "quiet", "busy"), out);
    tiny.save(day("quiet"), finished);
    String expected = Files.readString(finished.resolve("comparison.json"));
    if (partly) {
      for (String name : List.of(".beamplan-files", "plans/01_quiet.json")) {
        Files.move(finished.resolve(name), out.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    TestLibrary.in(out).report(out);
    assertEquals(ONE_SLOT, files(out));
    assertEquals(expected, Files.readString(out.resolve("comparison.json")));
    assertFalse(Files.exists(finished));
  }

  @Test
  void aReportIsRefusedWhileARunIsWritten() {
    tiny.save(day(), out);
    try (ResultFolder folder = tiny.reserve(out)) {
      folder.savePart(tiny.optimize(QUICK), 0, 2);
      String message =
          assertThrows(InputException.class, () -> TestLibrary.in(out).report(out)).getMessage();
      assertTrue(message.contains("is in use"), message);
    }
    assertEquals(out.resolve("report.html"), TestLibrary.in(out).report(out));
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
