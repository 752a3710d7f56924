package org.beamplan.commands.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ResultFiles;
import org.beamplan.files.UserFiles;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @TempDir Path directory;

  private List<String> rows(String folder) {
    return ResultFiles.read(directory.resolve(folder)).results().stream()
        .map(result -> result.slot() + " " + result.payload() + " " + result.search().optimizer())
        .toList();
  }

  @Test
  void comparesEverySlotAndThePapersPayloads() {
    TestInvocation call = TestInvocation.of(directory, "compare tiny --out c", 0);
    call.printed(
        "tiny at busy, optimizer fast, objective sgm",
        "tiny at quiet",
        "conventional 0.430 0.282 0.7358 0.9085 0.145 0.080 0.365 50");
    assertEquals(
        Stream.of("busy", "quiet")
            .flatMap(
                slot ->
                    Stream.of("conventional", "power", "bandwidth", "full")
                        .map(payload -> slot + " " + payload + " fast"))
            .toList(),
        rows("c"));
    assertEquals(6, call.searches.get());
    assertTrue(Files.exists(directory.resolve("c/report.html")));
  }

  @Test
  void aFixedPayloadGetsOneRowForAllOptimizers() {
    TestInvocation.of(
        directory,
        "compare tiny --slot busy --payload conventional,full --optimizer greedy,fast --optimizer greedy --moves 99 --out c",
        0);
    assertEquals(
        List.of("busy conventional greedy", "busy full greedy", "busy full fast"), rows("c"));
  }

  @Test
  void showsTheScoreUnderOtherObjectives() {
    TestInvocation.of(
            directory, "compare tiny --slot busy --payload conventional --objective unmet", 0)
        .printed("Score", "objective unmet", "-145.216");
  }

  @Test
  void aFailingPluginFailsItsOwnRowByName() {
    TestInvocation call =
        TestInvocation.of(
            directory,
            "compare tiny --slot busy --payload conventional,full --optimizer broken,greedy --moves 99 --out c",
            1);
    call.printed("full broken failed", "full greedy 0.430 0.361 0.9351");
    assertTrue(
        call.errors().contains("optimizer 'broken' threw")
            && call.errors().contains("out of ideas"),
        call.errors());
    assertEquals(2, rows("c").size());
    assertEquals("broken", ResultFiles.read(directory.resolve("c")).failures().get(0).optimizer());
  }

  @Test
  void aPayloadThatCannotMeetTheLimitsFailsAlone() {
    TestInvocation.of(directory, "compare tiny --slot busy --set limits.twtaDcW=20", 2)
        .printed("conventional 0.430 0.282 0.7358", "bandwidth failed", "full 0.430 0.");
  }

  @Test
  void ctrlCKeepsTheRowsSoFar() {
    TestInvocation.of(
            directory, "compare tiny --payload full --optimizer ctrl-c --time 1h --out c", 1)
        .printed("full not run");
    assertEquals(List.of("busy full ctrl-c"), rows("c"));
  }

  @Test
  void schedulesEachSlotFromThePlanBefore() {
    TestInvocation call =
        TestInvocation.of(
            directory, "schedule tiny --optimizer paper-sa --moves 3000 --out s --json", 0);
    List<Result> results = ResultFiles.read(directory.resolve("s")).results();
    SavedPlan busy = results.get(0).plan();
    SavedPlan quiet = results.get(1).plan();
    long changes = quiet.twtas().stream().filter(twta -> !busy.twtas().contains(twta)).count();
    Set<List<Integer>> handedOver = new HashSet<>();
    for (int beam = 0; beam < 4; beam++) {
      int twta = beam / 2;
      List<Integer> before = busy.beams().get(beam).chunks();
      List<Integer> after = quiet.beams().get(beam).chunks();
      IntStream.range(0, 4)
          .filter(chunk -> before.contains(chunk) != after.contains(chunk))
          .forEach(chunk -> handedOver.add(List.of(twta, chunk)));
    }
    changes += handedOver.size();
    assertTrue(changes > 0);
    assertEquals(changes, call.document().get("changes").integer(0, 99));
    assertEquals(
        quiet,
        PlanFiles.read(
                Request.defaults().plan(Path.of("s/plans/02_quiet.json")), new UserFiles(directory))
            .plan()
            .orElseThrow());
  }

  @Test
  void dearChangesKeepTheFirstPlan() {
    TestInvocation.of(
            directory, "schedule tiny --optimizer paper-sa --moves 3000 --change-cost 1 --out s", 0)
        .printed("0 changes");
    List<Result> results = ResultFiles.read(directory.resolve("s")).results();
    assertTrue(results.get(0).kpi("sgm") > 0.9, "the first slot pays for no change");
    assertEquals(results.get(0).plan(), results.get(1).plan());
  }
}
