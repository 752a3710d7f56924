package org.beamplan.runner;

import static org.beamplan.runner.TestLibrary.QUICK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.Settings;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.api.kpi.PlanOutcome;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Comparison;
import org.beamplan.run.Failure;
import org.beamplan.run.PlanEvaluator;
import org.beamplan.run.Progress;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.RunListener;
import org.beamplan.run.ScenarioBuilder;
import org.beamplan.run.Simulation;
import org.beamplan.run.TerminalResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class LibraryTest {
  @TempDir Path directory;

  private record Figure(String id, ToDoubleFunction<PlanOutcome> formula) implements Kpi {
    @Override
    public String description() {
      return id;
    }

    @Override
    public String label() {
      return id;
    }

    @Override
    public String unit() {
      return "";
    }

    @Override
    public Direction direction() {
      return Direction.NEUTRAL;
    }

    @Override
    public double value(PlanOutcome plan, Settings settings) {
      return formula.applyAsDouble(plan);
    }
  }

  private static void assertRefused(String words, Executable call) {
    String message = assertThrows(InputException.class, call).getMessage();
    assertTrue(message.contains(words), message);
    assertFalse(message.contains("--"), "the library names no flag: " + message);
  }

  private static ScenarioBuilder pair() {
    return new ScenarioBuilder("pair")
        .set("band.chunks", 4)
        .set("band.chunkMHz", 62.5)
        .set("band.rollOff", 0.2)
        .set("link.satelliteLongitudeDeg", 13)
        .set("link.frequencyGHz", 20)
        .set("link.terminalGOverTDbK", 17)
        .set("link.lossDb", 3)
        .set("antenna.type", "aperture")
        .set("antenna.diameterM", 2)
        .set("amplifier.type", "saleh")
        .set("amplifier.saturationW", 50)
        .set("conventional.driveDb", -6)
        .set("conventional.profile", 0)
        .beam("north", "T1", 0, 52, 10)
        .beam("south", "T1", 1, 46, 10)
        .terminal("a", "north", 52, 10)
        .terminal("=b", "south", 46, 10);
  }

  @Test
  void aPlanThatWasFoundScoresTheSameWhenItIsEvaluated() {
    Simulation tiny = TestLibrary.in(directory).open("tiny");
    Result best = tiny.optimize(QUICK);
    assertTrue(best.kpi("sgm") > best.conventionalKpi("sgm"));
    assertEquals(best.kpis(), tiny.evaluate(Request.defaults().plan(best.plan())).kpis());
    assertThrows(UnsupportedOperationException.class, () -> best.kpis().clear());
    assertThrows(
        UnsupportedOperationException.class, () -> best.plan().beams().get(0).chunks().clear());
    assertThrows(IllegalArgumentException.class, () -> best.kpi("smg"));
  }

  @Test
  void threadsThatShareASimulationGetWhatOneThreadGets() {
    Simulation tiny = TestLibrary.in(directory).open("tiny");
    List<Request> requests =
        IntStream.range(0, 16)
            .mapToObj(seed -> QUICK.moves(40).seed(seed).slot(seed % 2 == 0 ? "busy" : "quiet"))
            .toList();
    List<CompletableFuture<Result>> running =
        requests.stream()
            .map(
                request ->
                    CompletableFuture.supplyAsync(
                        () -> tiny.optimize(request), task -> new Thread(task).start()))
            .toList();
    assertEquals(
        requests.stream().map(request -> tiny.optimize(request).plan()).toList(),
        running.stream().map(result -> result.join().plan()).toList());
  }

  @Test
  void aCancelledSearchGivesItsBestPlanAndTheRestIsNotRun() {
    List<Progress> seen = new ArrayList<>();
    Request request =
        QUICK
            .payload("full")
            .time(Duration.ofHours(1))
            .cancelWhen(() -> !seen.isEmpty())
            .listener(
                new RunListener() {
                  @Override
                  public void progress(Progress progress) {
                    seen.add(progress);
                  }
                });
    Comparison comparison = TestLibrary.in(directory).open("tiny").compare(request);
    assertEquals("cancelled", comparison.results().get(0).search().stoppedEarly());
    assertEquals(
        List.of(Failure.Reason.CANCELLED),
        comparison.failures().stream().map(Failure::reason).toList());
    assertEquals(
        List.of("busy", "fast", 2),
        List.of(seen.get(0).slot(), seen.get(0).optimizer(), seen.get(0).count()));
  }

  @Test
  void aScenarioInMemoryIsEvaluatedAndLeavesNoFile() throws IOException {
    Simulation simulation =
        TestLibrary.in(directory)
            .open(pair().demand("north", "peak", 400).demand("south", "peak", 100));
    Result result = simulation.evaluate(Request.defaults());
    assertEquals(
        List.of("pair", "peak", 500.0),
        List.of(result.scenario(), result.slot(), result.kpi("requestedMbps")));
    assertEquals(
        List.of("a", "=b"),
        simulation.terminals(result).stream().map(TerminalResult::terminal).toList());
    assertEquals(
        result.kpi("offeredMbps"),
        simulation.terminals(result).stream().mapToDouble(TerminalResult::offeredMbps).sum(),
        1e-9);
    assertEquals(List.of(), TestLibrary.files(directory));
  }

  @Test
  void badInputIsNamedWithoutAFlag() {
    Library library = TestLibrary.in(directory);
    Simulation tiny = library.open("tiny");
    assertRefused(
        "slot: unknown slot 'bsy'; did you mean 'busy'?", () -> tiny.evaluate(QUICK.slot("bsy")));
    assertRefused(
        "payload: takes one value here", () -> tiny.optimize(QUICK.payload("full", "power")));
    assertRefused("threads: must be from 1", () -> tiny.optimize(QUICK.threads(0)));
    assertRefused("beam: unknown beam 'Z'", () -> tiny.explainBeam(QUICK, "Z"));
    assertRefused(
        "the setting objective.betaMbs",
        () -> library.open("tiny", List.of("objective.betaMbs=3")));
    assertRefused(
        "the setting antenna.diameterM",
        () -> library.open("tiny", List.of("antenna.diameterM=3")));
    assertRefused(
        "demand (in memory), row 1",
        () -> library.open(pair().demand("north", "peak", -1).demand("south", "peak", 1)));
    assertRefused(
        "already has a value", () -> pair().demand("north", "peak", 1).demand("north", "peak", 2));
  }

  @Test
  void aSettingMayBeForALaterCall() {
    Simulation tiny =
        TestLibrary.in(directory).open("tiny", List.of("objective.unmet.dcCostPerKw=1000"));
    Result bySgm = tiny.evaluate(QUICK);
    assertEquals(bySgm.kpi("sgm"), bySgm.score(), 1e-12);
    assertEquals(
        -bySgm.kpi("unmetMbps") - bySgm.kpi("dcPowerW"),
        tiny.evaluate(QUICK.objective("unmet")).score(),
        1e-9);
  }

  @Test
  void aProgramsOwnKpiIsReportedAndAFaultyOneLosesNoPlan() throws IOException {
    Library library = TestLibrary.in(directory);
    Result result =
        library
            .with(
                new Figure("firstChunks", plan -> plan.chunkCount(0)),
                new Figure("broken", plan -> Double.NaN))
            .open("tiny")
            .optimize(QUICK);
    assertEquals(result.plan().beams().get(0).chunks().size(), result.kpi("firstChunks"));
    assertEquals(2, result.conventionalKpi("firstChunks"));
    assertFalse(result.kpis().containsKey("broken"));
    assertTrue(
        result.warnings().stream().anyMatch(line -> line.contains("kpi 'broken' returned NaN")),
        result.warnings()::toString);
    StringWriter table = new StringWriter();
    ResultFiles.contents(new Comparison(List.of(result))).get("comparison.csv").writeTo(table);
    assertTrue(
        table
            .toString()
            .lines()
            .findFirst()
            .orElseThrow()
            .endsWith(
                "dcPowerW,minSatisfaction,starvedBeams,floorShortfallMbps,carriedMbps,cutOffTerminals,lowMarginTerminals,peakEirpDensityDbwMhz,broken,firstChunks"));
    for (String id : List.of("sgm", "seed", "two words")) {
      assertRefused("'" + id + "'", () -> library.with(new Figure(id, plan -> 0)));
    }
  }

  @Test
  void theIncrementalEvaluatorAgreesWithEvaluate() {
    Simulation tiny = TestLibrary.in(directory).open("tiny");
    PlanEvaluator plan = tiny.evaluator(QUICK);
    plan.assign(0, 2, plan.space().beamOf(0, 0));
    plan.keep();
    assertEquals(
        tiny.evaluate(QUICK.plan(plan.savedPlan())).score(), plan.score() + plan.penalty(), 1e-6);
    Result best = tiny.optimize(QUICK);
    plan.load(plan.indexed(best.plan()));
    assertEquals(best.score(), plan.score(), 1e-6);
  }

  @Test
  void aResultRecordsTheThreadsThatRan() {
    Simulation tiny = TestLibrary.in(TestLibrary.ROOT).open("tiny");
    assertEquals(3, tiny.optimize(QUICK.threads(3)).search().threads());
    assertEquals(1, tiny.optimize(QUICK.threads(8).payload("conventional")).search().threads());
    // In its first second, a new copy of the optimizer stays on one thread.
    Request brief = Request.defaults().time(Duration.ofMillis(20)).threads(8);
    assertEquals(
        1, TestLibrary.in(TestLibrary.ROOT).open("tiny").optimize(brief).search().threads());
  }
}
