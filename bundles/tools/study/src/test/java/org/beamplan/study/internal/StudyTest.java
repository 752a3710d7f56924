package org.beamplan.study.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.beamplan.api.InputException;
import org.beamplan.api.search.Budget;
import org.beamplan.engine.Caller;
import org.beamplan.engine.PlanningCase;
import org.beamplan.engine.ScenarioInput;
import org.beamplan.engine.SearchMonitor;
import org.beamplan.engine.SearchRun;
import org.beamplan.engine.Simulator;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.files.UserFiles;
import org.beamplan.run.Result;
import org.beamplan.study.internal.stats.Holm;
import org.beamplan.study.internal.stats.MannWhitney;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
  @TempDir Path directory;
  private StudyFixture desk;

  @BeforeEach
  void open() throws Exception {
    desk = new StudyFixture(directory);
  }

  @Test
  void runEqualsASingleSearchAndItsPlanCanBeEvaluated() throws IOException {
    desk.study("'optimizers':['probe'],'seeds':3,'firstSeed':7,'moves':20");
    assertEquals(0, desk.runInto("out", 2));

    ScenarioInput input =
        ScenarioFiles.read(
            "sat", directory, directory, List.of(), new Caller(List.of(), "--", "--set "));
    Simulator simulation = Simulator.open(input, desk.catalog());
    Result single =
        simulation.optimize(
            new SearchRun(
                new PlanningCase(null, null, null, null),
                "probe",
                new Budget.Moves(20),
                8,
                1,
                false),
            SearchMonitor.NONE);
    List<String> rows = desk.rows("out");
    assertEquals(4, rows.size());
    assertTrue(
        rows.get(0)
            .startsWith(
                "slot,payload,optimizer,objective,seed,sgm,jainIndex,unmetMbps,excessMbps,offeredMbps,requestedMbps,dcPowerW,"));
    assertTrue(
        rows.get(2).startsWith(single.slot() + ",full,probe,sgm,8," + single.kpi("sgm") + ","),
        rows.get(2));
    PlanningCase saved =
        new PlanningCase(
            null,
            null,
            null,
            PlanFiles.read(directory.resolve("out/runs/000001.json"), new UserFiles(directory)));
    assertEquals(single.kpis(), simulation.evaluate(saved).kpis());
    assertTrue(Files.size(directory.resolve("out/report.html")) > 0);
  }

  @Test
  void summaryFollowsFromTheRows() throws IOException {
    desk.study(
        "'optimizers':['probe','rival'],'seeds':7,'moves':10,'sweep':{'link.lossDb':[2,4,9]}");
    desk.runInto("out", 2);
    double[] scores =
        desk.rows("out").stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[12]))
            .toArray();
    IntFunction<double[]> ofGroup =
        group -> Arrays.stream(scores, 7 * group, 7 * group + 7).sorted().toArray();
    JsonObject summary = desk.read("out/summary.json");
    for (int number = 0; number < 6; number++) {
      JsonObject group = summary.getAsJsonArray("groups").get(number).getAsJsonObject();
      double median = ofGroup.apply(number)[3];
      assertEquals(
          median,
          group.getAsJsonObject("metrics").getAsJsonObject("score").get("median").getAsDouble());
      JsonArray bands = group.getAsJsonArray("convergence");
      assertEquals(
          median, bands.get(bands.size() - 1).getAsJsonObject().get("median").getAsDouble());
    }
    // Three pairs of losses for each optimizer, and one pair of optimizers for each loss.
    JsonArray tests = summary.getAsJsonArray("tests");
    assertEquals(9, tests.size());
    int[][] pairs = {{0, 2}, {0, 4}, {2, 4}};
    double[] holm =
        Holm.adjust(
            Arrays.stream(pairs)
                .mapToDouble(
                    pair -> MannWhitney.of(ofGroup.apply(pair[0]), ofGroup.apply(pair[1])).p())
                .toArray());
    for (int i = 0; i < pairs.length; i++) {
      JsonObject test = tests.get(i).getAsJsonObject();
      assertArrayEquals(pairs[i], new int[] {test.get("a").getAsInt(), test.get("b").getAsInt()});
      assertEquals(holm[i], test.get("pHolm").getAsDouble());
    }
    assertTrue(desk.printed.toString().contains("probe vs rival"), desk.printed::toString);
  }

  @Test
  void printedFiguresEndUnderTheirHeading() throws IOException {
    desk.study("'optimizers':['probe'],'seeds':1,'moves':5,'sweep':{'link.lossDb':[3,30]}");
    desk.runInto("out", 1);

    List<String> table =
        desk.printed.toString().lines().dropWhile(line -> !line.endsWith("DC W")).limit(3).toList();
    assertEquals(3, table.size(), desk.printed::toString);
    table.forEach(line -> assertEquals(table.get(0).length(), line.length(), line));
  }

  @Test
  void warnsOfADemandColumnThatIsLeftOut() throws IOException {
    Path demand = directory.resolve("sat/demand.csv");
    Files.write(demand, Files.readAllLines(demand).stream().map(row -> row + ",evening").toList());
    desk.study("'optimizers':['probe'],'seeds':1,'moves':5");
    assertEquals(0, desk.runInto("out", 1));
    assertTrue(
        desk.warned.toString().lines().anyMatch(line -> line.matches("warning: .*evening.*")),
        desk.warned::toString);
  }

  @Test
  void sweepKeepsTheBaseBetaUnlessItSweepsBeta() throws IOException {
    desk.study("'optimizers':['probe'],'seeds':1,'moves':5");
    desk.runInto("base", 1);
    desk.study(
        "'optimizers':['probe'],'seeds':1,'moves':5,'sweep':{'amplifier.saturationW':[5,100]}");
    desk.runInto("power", 1);
    desk.study(
        "'optimizers':['probe'],'seeds':1,'moves':5,'sweep':{'link.lossDb':[3],'objective.sgm.betaMbps':[10,20]}");
    desk.runInto("beta", 1);

    assertEquals(outcome("base", 0).get("betaMbps"), outcome("power", 0).get("betaMbps"));
    assertEquals(outcome("base", 0).get("betaMbps"), outcome("power", 1).get("betaMbps"));
    assertNotEquals(outcome("power", 0).get("kpis"), outcome("power", 1).get("kpis"));
    assertEquals(20, outcome("beta", 1).get("betaMbps").getAsDouble());
  }

  private JsonObject outcome(String out, int run) throws IOException {
    return desk.read(out + "/" + StudyFolder.runFile(run)).getAsJsonObject("outcome");
  }

  @Test
  void failedRunIsRecordedAndRepeatedOnlyOnRequest() throws IOException {
    desk.study("'optimizers':['probe','rival'],'seeds':2,'moves':5");
    desk.probe.hook =
        run -> {
          throw new ArithmeticException("=boom, twice");
        };
    assertEquals(1, desk.runInto("out", 2));
    List<String> rows = desk.rows("out");
    assertTrue(
        rows.get(1).contains(",failed,") && rows.get(1).contains("=boom, twice"), rows.get(1));
    assertTrue(rows.get(4).contains(",finished,"));
    assertTrue(desk.warned.toString().contains("optimizer 'probe' threw"));

    desk.probe.hook = run -> {};
    assertEquals(1, desk.runInto("out", 2));
    assertEquals(0, desk.run("study.json", "--out", "out", "--retry-failed"));
    assertEquals(List.of(4, 2), List.of(desk.probe.runs.get(), desk.rival.runs.get()));
    assertEquals(5, desk.rows("out").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'seed':3                                       | did you mean 'seeds'
      'seeds':0                                      | seeds: must be at least 1
      'moves':5,'time':'1s'                          | both moves and time
      'time':'soon'                                  | time: must be a time
      'slots':['noon']                               | study.json, slots: unknown slot
      'payloads':['full','full']                     | listed twice
      'payloads':[]                                  | is empty
      'objectives':['smg']                           | study.json, objectives: unknown objective
      'metric':'speed'                               | unknown metric
      'formatVersion':3                              | newer
      'sweep':{'link.losDb':[1]}                     | sweep.link.losDb
      'sweep':{'amplifier.saturationW':[5,-1]}       | sweep.amplifier.saturationW
      'sweep':{'optimizer.type':['rival']}           | list its values under
      'set':{'optimizer.stepz':1}                    | set.optimizer.stepz
      'seeds':100000,'sweep':{'a':[1,2,3,4],'b':[1,2,3]} | 1,200,000 runs
      """)
  void badStudyIsRefusedBeforeAnyOutput(String members, String words) throws IOException {
    desk.study("'optimizers':['probe']," + members);
    String message = assertThrows(InputException.class, () -> desk.runInto("out", 1)).getMessage();
    assertTrue(message.contains(words), message);
    assertFalse(Files.exists(directory.resolve("out")));
  }

  @Test
  void timeLeftCountsOnlyThisProcesssRuns() {
    assertEquals(
        "60 of 100 runs (60%), 1 failed, 1:20:00 left",
        RunRecorder.line(60, 100, 1, 10, Duration.ofMinutes(20)));
  }
}
