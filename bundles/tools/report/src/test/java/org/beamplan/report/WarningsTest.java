package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.files.Json;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Comparison;
import org.beamplan.run.KpiDefinition;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.beamplan.run.SearchSummary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Missed floors, starved beams and the KPIs that measure them. */
class WarningsTest extends PageTestBase {
  /** Beam A gets no chunk, and the others two each. */
  private static final SavedPlan WITHOUT_A =
      new SavedPlan(
          "full",
          List.of(new SavedPlan.TwtaDrive("T1", -3, 2), new SavedPlan.TwtaDrive("T2", -3, 2)),
          List.of(
              new SavedPlan.BeamChunks("A", List.of()),
              new SavedPlan.BeamChunks("B", List.of(2, 3)),
              new SavedPlan.BeamChunks("C", List.of(0, 1)),
              new SavedPlan.BeamChunks("D", List.of(2, 3))));

  private static final String NO_MINIMUM = "limits.minChunks=0";

  private static final List<String> FAULTS =
      List.of("shortfall", "cut_off", "low_margin", "below_conventional");

  @TempDir Path scenario;

  private static List<String> ids(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(({id}) => id);";
    return browser.ask(script, selector).getAsJsonArray().asList().stream()
        .map(id -> id.getAsString())
        .toList();
  }

  /** The marks of a chart, each as its name and its first coordinate. */
  private static String marks(String chart) {
    String marks = "o.series.flatMap((each) => each.markPoint?.data ?? [])";
    return browser
        .option(chart, marks + ".map(({name, coord}) => name + ' ' + coord[0]).join(', ')")
        .getAsString();
  }

  private void showEdited(JsonObject result) throws IOException {
    Files.writeString(folder.resolve("result.json"), result.toString());
    browser.open(new Reports().write(folder));
  }

  @Test
  void shortfallLeadsWithItsBeamsAndCauses() {
    Result result =
        Runs.evaluate(
                "tiny", WITHOUT_A, NO_MINIMUM, "floors.ofDemand=0.25", "floors.ofConventional=none")
            .get(0);
    show(new Comparison(List.of(result)));

    assertEquals(List.of("answer", "warnings", "kpis"), ids("main > section").subList(0, 3));
    assertEquals(FAULTS.subList(0, 3), ids("#warnings .warning"));
    assertEquals(
        List.of("A", "47.5 Mbit/s", "0.0 Mbit/s", result.shortfalls().get(0).cause()),
        browser.texts("#shortfall td"));
    assertTrue(browser.text("#shortfall .remedy").contains("floors.ofDemand"));
    assertTrue(
        browser.text("#cut_off p").contains("3 of 8 (a1, a2, d2)"), browser.text("#cut_off p"));
    assertTrue(browser.text("#low_margin .remedy").contains("relax the stated floors"));

    assertArrayEquals(
        Runs.ofBeams(result, BeamResult::floorMbps), browser.plotted("capacity", "floor", 1));
    assertEquals("starved 0, below floor 0", marks("capacity"));
    assertEquals("starved 8, below floor 8", marks("map"));
    // The legend has a disc and a cross of its own.
    String painted =
        "return [...document.querySelectorAll('#map path')].map((path) => path.getAttribute('fill'))"
            + ".filter((fill) => ['#67001f', '#ffcfc4'].includes(fill)).join();";
    assertEquals(
        "#67001f,#ffcfc4,#67001f,#ffcfc4", browser.ask(painted).getAsString(), "cross over disc");
    assertEquals("starved -1, below floor -1", marks("transformed-plane"));
    browser.toggle("capacity", "starved");
    assertEquals("below floor 0", marks("capacity"));
    browser.click("#shortfall td button");
    assertEquals("A", browser.chosen("beam"));
    assertTrue(browser.text("#beam-numbers").startsWith("Beam A is starved, below its floor: "));
    assertTrue(browser.text("#beam-numbers").contains("Floor47.5 Mbit/s"));
  }

  @Test
  void gainsOfAPlanWithAWarningAreNotShownAsSuccess() {
    show(new Comparison(List.of(Runs.evaluate("tiny", WITHOUT_A, NO_MINIMUM).get(1))));
    // In the quiet slot the dark beam lowers the excess, which is no merit.
    assertTrue(browser.text("#kpis .picked [data-kpi=excessMbps] .doubtful").startsWith("(−"));
    assertEquals(List.of(), browser.texts("#kpis .better"));
    assertEquals("⚠ full", browser.text("#kpis .picked td:nth-child(2)"));
    assertEquals("3", browser.text("#kpis [data-kpi=cutOffTerminals] .faulty"));
  }

  @Test
  void convergenceMarksWhereTheFloorsWereNotYetMet() throws IOException {
    JsonObject result = ResultFiles.json(Runs.find(Runs.compare("tiny"), "busy", "full"));
    SearchSummary.Sample last = new SearchSummary.Sample(30, 3, 0.7);
    Map<String, List<SearchSummary.Sample>> samplesByRings =
        Map.of(
            "[[0,0.5],[10,0.6]]",
            List.of(
                new SearchSummary.Sample(0, 0, 0.5, 1),
                new SearchSummary.Sample(10, 1, 0.6, 1),
                new SearchSummary.Sample(20, 2, 0.65, 0),
                last),
            // An older result shows it only by a score that falls.
            "[[0,0.9]]",
            List.of(
                new SearchSummary.Sample(0, 0, 0.9), new SearchSummary.Sample(10, 1, 0.6), last));
    for (Map.Entry<String, List<SearchSummary.Sample>> each : samplesByRings.entrySet()) {
      result.getAsJsonObject("search").add("convergence", Json.tree(each.getValue()));
      showEdited(result);
      assertEquals(each.getKey(), browser.option("convergence", "o.series[1].data").toString());
      assertTrue(browser.text("#convergence .note").contains("so the score can fall"));
    }
  }

  @Test
  void soundPlansGetNoWarning() {
    show(new Comparison(List.of(Runs.find(Runs.compare("europe200"), "19:00", "conventional"))));
    assertEquals(List.of(), browser.texts("#warnings, .sign, #kpis .faulty"));
    assertEquals("", marks("map"));
  }

  @Test
  void aWholeDayGivesEachWarningOnce() throws IOException {
    String file = Runs.copyTiny(scenario, text -> text);
    Files.writeString(
        scenario.resolve("demand.csv"),
        List.of("beam", "A", "B", "C", "D").stream()
            .map(
                row ->
                    IntStream.range(0, 24)
                        .mapToObj(hour -> row.equals("beam") ? "h" + hour : "" + (100 + hour))
                        .collect(Collectors.joining(",", row + ",", "\n")))
            .collect(Collectors.joining()));
    show(
        new Comparison(
            List.copyOf(Runs.evaluate(file, WITHOUT_A, NO_MINIMUM, "floors.ofDemand=0.1"))));

    assertEquals(FAULTS, ids("#warnings .warning"));
    assertEquals("Terminals are cut off in 24 of 24 plans:", browser.text("#cut_off strong"));
    assertEquals(List.of("A", "24", "h0, full"), browser.texts("#shortfall td").subList(0, 3));
    assertTrue(browser.ask("return document.querySelector('#kpis').offsetTop;").getAsInt() < 800);
  }

  @Test
  void resultOfTheFirstReleaseShowsItsStarvedBeams() throws IOException {
    JsonObject old = ResultFiles.json(Runs.evaluate("tiny", WITHOUT_A, NO_MINIMUM).get(0));
    List.of("kpiDefinitions", "shortfalls", "notices").forEach(old::remove);
    old.add("warnings", new JsonArray());
    for (String kpis : List.of("kpis", "conventionalKpis")) {
      List.of(
              "minSatisfaction",
              "starvedBeams",
              "floorShortfallMbps",
              "carriedMbps",
              "cutOffTerminals",
              "lowMarginTerminals")
          .forEach(old.getAsJsonObject(kpis)::remove);
    }
    showEdited(old);

    assertEquals("starved 8", marks("map"));
    assertEquals(7, browser.texts("#kpis .picked [data-kpi]").size());
  }

  @Test
  void droppedKpiHasAColumnEvenWhereItIsMissing() throws IOException {
    JsonObject result = ResultFiles.json(Runs.find(Runs.compare("tiny"), "busy", "full"));
    for (String id : List.of("cost", "constructor")) {
      result
          .getAsJsonArray("kpiDefinitions")
          .add(Json.tree(new KpiDefinition(id, "<b>" + id, "€", Kpi.Direction.LOWER_IS_BETTER, 2)));
    }
    result.getAsJsonObject("kpis").addProperty("cost", 5.126);
    result.getAsJsonObject("conventionalKpis").addProperty("cost", 4);
    result.getAsJsonObject("conventionalKpis").addProperty("constructor", 7);
    showEdited(result);

    assertTrue(browser.texts("#kpis th").contains("<b>cost€"));
    assertEquals(List.of("4.00", "5.13+28.2%"), browser.texts("#kpis [data-kpi=cost]"));
    assertEquals("4.00", browser.text("#kpis [data-kpi=cost] .best"));
    assertEquals(List.of("7.00", "–"), browser.texts("#kpis [data-kpi=constructor]"));
    List<String> csv = browser.save("kpis").lines().toList();
    assertTrue(csv.get(0).endsWith(",cost,constructor,caption"), csv.get(0));
    assertTrue(csv.get(2).endsWith(",5.126,,"), csv.get(2));
    assertFalse(browser.text("main").contains("NaN"));
  }
}
