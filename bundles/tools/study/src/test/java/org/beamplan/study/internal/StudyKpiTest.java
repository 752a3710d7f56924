package org.beamplan.study.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.beamplan.api.InputException;
import org.beamplan.api.Settings;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.api.kpi.PlanOutcome;
import org.beamplan.engine.InstalledPlugin;
import org.beamplan.files.Json;
import org.beamplan.files.JsonValue;
import org.beamplan.report.study.GroupSummary;
import org.beamplan.report.study.StudySummary;
import org.beamplan.report.study.StudyWarning;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The newer KPIs, dropped KPIs and the warnings of runs in a study's results. */
class StudyKpiTest {
  @TempDir Path directory;
  private StudyFixture fixture;
  private final AtomicBoolean kpiFails = new AtomicBoolean();

  /** The capacity of the first beam, or no number while {@code fails} is set. */
  record FirstBeam(String id, AtomicBoolean fails) implements Kpi {
    @Override
    public String description() {
      return "For tests";
    }

    @Override
    public String label() {
      return "First beam";
    }

    @Override
    public String unit() {
      return "Mbit/s";
    }

    @Override
    public Direction direction() {
      return Direction.HIGHER_IS_BETTER;
    }

    @Override
    public double value(PlanOutcome plan, Settings settings) {
      return fails.get() ? Double.NaN : plan.offeredMbps(0);
    }
  }

  @BeforeEach
  void open() throws Exception {
    fixture = new StudyFixture(directory);
  }

  private void drop(String id) {
    fixture.plugins.add(InstalledPlugin.of(new FirstBeam(id, kpiFails)));
  }

  private JsonValue summaryJson() throws IOException {
    return JsonValue.parse(Files.readString(directory.resolve("out/summary.json")), "summary.json");
  }

  private List<String> lines(String file) throws IOException {
    return Files.readAllLines(directory.resolve("out").resolve(file));
  }

  @Test
  void droppedKpiIsInEveryTableAndCanBeTested() throws IOException {
    drop("first");
    fixture.study("'optimizers':['probe','rival'],'seeds':3,'moves':10,'metric':'first'");
    assertEquals(0, fixture.runInto("out", 1));

    assertTrue(
        lines("runs.csv")
            .get(0)
            .endsWith(
                ",carriedMbps,cutOffTerminals,lowMarginTerminals,peakEirpDensityDbwMhz,first"));
    assertTrue(lines("summary.csv").get(0).contains(",dcPowerWHigh,minSatisfactionMedian,"));
    assertTrue(lines("summary.csv").get(0).endsWith(",firstMedian,firstLow,firstHigh"));
    double median =
        lines("runs.csv").subList(1, 4).stream()
            .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
            .sorted()
            .toArray()[1];
    StudySummary summary = StudySummary.read(summaryJson());
    assertEquals(median, summary.groups().get(0).metrics().get("first").median());
    assertEquals("First beam", summary.kpiDefinitions().get(14).label());
    assertEquals("first", summary.tests().get(0).metric());
    assertTrue(
        fixture.printed.toString().matches("(?s).*Starved .*First.*"), fixture.printed::toString);

    // The writer and the record have the same keys, and the summary needs no plug-in.
    assertEquals(Json.versioned(summary), summaryJson().tree());
    List<String> rows = lines("runs.csv");
    fixture.plugins.clear();
    assertEquals(0, fixture.run("--summarize", "--out", "out"));
    assertEquals(rows, lines("runs.csv"));
  }

  @Test
  void kpiMayBeMissingFromSomeRunsOrAllOfAGroup() throws IOException {
    drop("first");
    fixture.probe.hook = run -> kpiFails.set(run == 2);
    fixture.rival.hook = run -> kpiFails.set(true);
    fixture.study("'optimizers':['probe','rival'],'seeds':3,'moves':10,'metric':'first'");
    assertEquals(0, fixture.runInto("out", 1));

    assertFalse(lines("runs.csv").get(1).endsWith(","));
    assertTrue(lines("runs.csv").get(2).endsWith(","));
    assertTrue(lines("summary.csv").get(2).endsWith(",,,"));
    StudySummary summary = StudySummary.read(summaryJson());
    assertEquals(0.5, summary.groups().get(0).metrics().get("first").coverage(), 1e-12);
    assertFalse(summary.groups().get(1).metrics().containsKey("first"));
    assertEquals(List.of(), summary.tests());
    assertTrue(
        fixture.warned.toString().contains("in 4 of 6 runs, such as runs/000001.json: kpi 'first'"),
        fixture.warned::toString);
  }

  @Test
  void droppedKpiIsAnInputOfTheStudy() throws IOException {
    fixture.study("'optimizers':['probe'],'seeds':1,'moves':1");
    fixture.runInto("out", 1);
    drop("first");
    String message =
        assertThrows(InputException.class, () -> fixture.runInto("out", 1)).getMessage();
    assertTrue(message.contains("the jar of kpi 'first' was absent"), message);
  }

  @Test
  void kpiWithTheNameOfASweptKeyGetsAColumnOfItsOwn() throws IOException {
    drop("demand");
    fixture.study(
        "'optimizers':['probe'],'seeds':1,'moves':1,'sweep':{'demand':['sat/demand.csv']}");
    assertEquals(0, fixture.runInto("out", 1));
    List<String> header = List.of(lines("runs.csv").get(0).split(",", -1));
    assertEquals("kpis.demand", header.get(header.size() - 1));
    assertEquals(header.size(), Set.copyOf(header).size());
  }

  @Test
  void manyRunsThatCutOffTerminalsGiveOneWarning() throws IOException {
    fixture.study("'optimizers':['probe','rival'],'seeds':15,'moves':50");
    assertEquals(0, fixture.runInto("out", 2));

    List<String> header = List.of(lines("runs.csv").get(0).split(",", -1));
    long cutting =
        lines("runs.csv").stream()
            .skip(1)
            .filter(row -> !row.split(",", -1)[header.indexOf("cutOffTerminals")].equals("0"))
            .count();
    assertTrue(cutting > 10, cutting + " runs cut off a terminal");
    StudySummary summary = StudySummary.read(summaryJson());
    StudyWarning first = summary.warnings().get(0);
    assertEquals("cut_off", first.kind());
    assertTrue(first.text().endsWith("1 of 8 (d2)"), first.text());
    assertEquals(cutting, first.runs());
    assertEquals(
        cutting,
        summary.groups().stream()
            .map(GroupSummary::warned)
            .mapToInt(counts -> counts.getOrDefault("cut_off", 0))
            .sum());
    assertEquals(
        1,
        fixture.warned.toString().lines().filter(line -> line.contains("are cut off: ")).count());
  }
}
