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
import org.beamplan.engine.Caller;
import org.beamplan.engine.Simulator;
import org.beamplan.files.PlanFiles;
import org.beamplan.files.ScenarioFiles;
import org.beamplan.files.UserFiles;
import org.beamplan.run.Request;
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
  private StudyFixture fixture;

  @BeforeEach
  void open() throws Exception {
    fixture = new StudyFixture(directory);
  }

  @Test
  void runEqualsASingleSearchAndItsPlanCanBeEvaluated() throws IOException {
    fixture.study("'optimizers':['probe'],'seeds':3,'firstSeed':7,'moves':20");
    assertEquals(0, fixture.runInto("out", 2));

    Simulator simulation = simulator();
    Result single =
        simulation.optimize(Request.defaults().optimizer("probe").moves(20).seed(8).threads(1));
    List<String> rows = fixture.rows("out");
    assertEquals(4, rows.size());
    assertTrue(
        rows.get(0)
            .startsWith(
                "slot,payload,optimizer,objective,seed,status,cause,file,score,moves,,sgm,jainIndex,unmetMbps,excessMbps,offeredMbps,requestedMbps,dcPowerW,"));
    assertTrue(
        rows.get(2)
            .startsWith(
                single.slot()
                    + ",full,probe,sgm,8,finished,,runs/000001.json,"
                    + single.score()
                    + ",20,,"
                    + single.kpi("sgm")
                    + ","),
        rows.get(2));
    Request saved =
        PlanFiles.read(
            Request.defaults().plan(Path.of("out/runs/000001.json")), new UserFiles(directory));
    assertEquals(single.kpis(), simulation.evaluate(saved).kpis());
    assertTrue(Files.size(directory.resolve("out/report.html")) > 0);
  }

  @Test
  void summaryFollowsFromTheRows() throws IOException {
    fixture.study(
        "'optimizers':['probe','rival'],'seeds':7,'moves':10,'sweep':{'link.lossDb':[2,4,9]}");
    fixture.runInto("out", 2);
    double[] scores =
        fixture.rows("out").stream()
            .skip(1)
            .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[12]))
            .toArray();
    IntFunction<double[]> ofGroup =
        group -> Arrays.stream(scores, 7 * group, 7 * group + 7).sorted().toArray();
    JsonObject summary = fixture.read("out/summary.json");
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
    assertTrue(fixture.printed.toString().contains("probe vs rival"), fixture.printed::toString);
  }

  @Test
  void printedFiguresEndUnderTheirHeading() throws IOException {
    fixture.study("'optimizers':['probe'],'seeds':1,'moves':5,'sweep':{'link.lossDb':[3,30]}");
    fixture.runInto("out", 1);

    List<String> table =
        fixture
            .printed
            .toString()
            .lines()
            .dropWhile(line -> !line.contains("Requested"))
            .takeWhile(line -> !line.isEmpty())
            .toList();
    assertEquals(5, table.size(), fixture.printed::toString);
    table.subList(3, 5).forEach(row -> assertEquals(table.get(0).length(), row.length(), row));
  }

  @Test
  void warnsOfADemandColumnThatIsLeftOut() throws IOException {
    Path demand = directory.resolve("sat/demand.csv");
    Files.write(demand, Files.readAllLines(demand).stream().map(row -> row + ",evening").toList());
    fixture.study("'optimizers':['probe'],'seeds':1,'moves':5");
    assertEquals(0, fixture.runInto("out", 1));
    assertTrue(
        fixture.warned.toString().lines().anyMatch(line -> line.matches("warning: .*evening.*")),
        fixture.warned::toString);
  }

  @Test
  void sweepKeepsTheBaseBetaUnlessItSweepsBeta() throws IOException {
    fixture.study("'optimizers':['probe'],'seeds':1,'moves':5");
    fixture.runInto("base", 1);
    fixture.study(
        "'optimizers':['probe'],'seeds':1,'moves':5,'sweep':{'amplifier.saturationW':[5,100]}");
    fixture.runInto("power", 1);
    fixture.study(
        "'optimizers':['probe'],'seeds':1,'moves':5,'sweep':{'link.lossDb':[3],'objective.sgm.betaMbps':[10,20]}");
    fixture.runInto("beta", 1);

    assertEquals(outcome("base", 0).get("betaMbps"), outcome("power", 0).get("betaMbps"));
    assertEquals(outcome("base", 0).get("betaMbps"), outcome("power", 1).get("betaMbps"));
    assertNotEquals(outcome("power", 0).get("kpis"), outcome("power", 1).get("kpis"));
    assertEquals(20, outcome("beta", 1).get("betaMbps").getAsDouble());
  }

  @Test
  void sweepKeepsEachSlotsOwnBetaWhereDemandIsByTerminal() throws IOException {
    Path scenario = directory.resolve("sat/scenario.json");
    Files.writeString(
        scenario, Files.readString(scenario).replace("formatVersion\": 1", "formatVersion\": 2"));
    Files.writeString(
        directory.resolve("sat/demand.csv"), "terminal,one,two\na1,50,0\nb1,20,0\nc1,0,30\n");
    String study = "'optimizers':['probe'],'slots':'all','seeds':1,'moves':5";
    fixture.study(study);
    fixture.runInto("base", 1);
    fixture.study(study + ",'sweep':{'amplifier.saturationW':[5,100]}");
    fixture.runInto("swept", 1);

    assertNotEquals(outcome("base", 0).get("betaMbps"), outcome("base", 1).get("betaMbps"));
    for (int run = 0; run < 4; run++) {
      assertEquals(outcome("base", run % 2).get("betaMbps"), outcome("swept", run).get("betaMbps"));
    }
  }

  @Test
  void digitalPlanIsSavedInFormatTwoAndCanBeEvaluated() throws IOException {
    fixture.study("'payloads':['full','digital'],'optimizers':['probe'],'seeds':1,'moves':30");
    assertEquals(0, fixture.runInto("out", 1));
    assertEquals(1, fixture.read("out/runs/000000.json").get("formatVersion").getAsInt());
    assertEquals(2, fixture.read("out/runs/000001.json").get("formatVersion").getAsInt());
    Request plan =
        PlanFiles.read(
            Request.defaults().plan(Path.of("out/runs/000001.json")), new UserFiles(directory));
    assertEquals(outcome("out", 1).get("score").getAsDouble(), simulator().evaluate(plan).score());
  }

  private Simulator simulator() {
    return new Simulator(
        ScenarioFiles.open(
                "sat", directory, directory, List.of(), Caller.PROGRAM, fixture.catalog())
            .input(),
        fixture.catalog());
  }

  private JsonObject outcome(String out, int run) throws IOException {
    return fixture.read(out + "/" + StudyFolder.runFile(run)).getAsJsonObject("outcome");
  }

  @Test
  void failedRunIsRecordedAndRepeatedOnlyOnRequest() throws IOException {
    fixture.study("'optimizers':['probe','rival'],'seeds':2,'moves':5");
    fixture.probe.hook =
        run -> {
          throw new ArithmeticException("=boom, twice");
        };
    assertEquals(1, fixture.runInto("out", 2));
    List<String> rows = fixture.rows("out");
    assertTrue(
        rows.get(1).contains(",failed,") && rows.get(1).contains("=boom, twice"), rows.get(1));
    assertTrue(rows.get(4).contains(",finished,"));
    assertTrue(fixture.warned.toString().contains("optimizer 'probe' threw"));

    fixture.probe.hook = run -> {};
    assertEquals(1, fixture.runInto("out", 2));
    assertEquals(0, fixture.run("study.json", "--out", "out", "--retry-failed"));
    assertEquals(List.of(4, 2), List.of(fixture.probe.runs.get(), fixture.rival.runs.get()));
    assertEquals(5, fixture.rows("out").size());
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
    fixture.study("'optimizers':['probe']," + members);
    String message =
        assertThrows(InputException.class, () -> fixture.runInto("out", 1)).getMessage();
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
