package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.beamplan.files.JsonValue;
import org.beamplan.files.Outputs;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Comparison;
import org.beamplan.run.Failure;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ids that look like code, regions at the date line, and results with parts left out. */
class UnusualResultsTest extends PageTestBase {
  private static final String MARKUP = "</script><b>x";

  @TempDir Path scenario;

  @Test
  void idsStayText() throws Exception {
    Comparison comparison =
        Runs.compareTiny(
            scenario,
            text ->
                text.replaceAll("\\bA\\b", MARKUP)
                    .replaceAll("\\bB\\b", "=1+1")
                    .replaceAll("\\bC\\b", "__proto__")
                    .replaceAll("\\bD\\b", "\"{b}\"\",&lt;\"")
                    .replace("T1", "<b>@T1")
                    .replace("busy", "-<b>busy")
                    .replace("\"tiny\"", "\"</title><b><!-- data -->\""));
    List<RunOutcome> runs = new ArrayList<>(comparison.runs());
    runs.add(new Failure("s", "p", "o", "sgm", MARKUP, Failure.Reason.PLUGIN));
    show(new Comparison(runs));
    assertEquals("</title><b><!-- data -->", browser.text("h1"));
    assertEquals("</title><b><!-- data -->: Beamplan report", browser.text("title"));
    assertEquals(
        List.of("(none)", MARKUP, "=1+1", "__proto__", "{b}\",&lt;"),
        browser.texts("#beam option"));
    assertTrue(browser.text("#failures .warning").endsWith(MARKUP));

    browser.choose("run", "conventional");
    browser.choose("beam", MARKUP);
    for (String chart : List.of("gap-plane", "transformed-plane", "map")) {
      double x = browser.plotted(chart, "picked", 0)[0];
      assertEquals(
          "Beam " + MARKUP, browser.tooltipAt(chart, x, browser.plotted(chart, "picked", 1)[0]));
    }
    assertEquals("Beam " + MARKUP, browser.tooltipAt("capacity", 0, 10));
    assertEquals("Beam " + MARKUP, browser.tooltipAt("frequency-plan", 0, 0));
    assertEquals("2 TWTAs: <b>@T1, T2", browser.tooltipAt("back-off", -3, 4.1));
    assertEquals(List.of(), browser.texts("b"));

    assertTrue(Svg.texts(browser.save("capacity")).containsAll(List.of(MARKUP, "{b}\",&lt;")));
    String beams = browser.save("beams");
    for (String cells : List.of(MARKUP + ",190,", "'=1+1,", "\"{b}\"\",&lt;\",110,")) {
      assertTrue(beams.contains("\n'-<b>busy,conventional," + cells), beams);
    }
    String first = browser.save("kpis").lines().toList().get(1);
    assertTrue(first.startsWith("'-<b>busy,conventional,"), first);
    assertTrue(first.contains(",sgm," + comparison.results().get(0).kpi("sgm") + ","), first);
  }

  @Test
  void mapStaysInOnePieceAcrossTheDateLine() throws IOException {
    // In Chukotka, which has land on both sides.
    show(
        Runs.compareTiny(
            scenario,
            text ->
                text.replace("13.0", "180.0")
                    .replaceAll("(?m),48,8$", ",67,178")
                    .replaceAll("(?m),48,11$", ",67,-179")
                    .replaceAll("(?m),45,9.5$", ",64,179.5")
                    .replaceAll("(?m),45,12.5$", ",64,-177.5")
                    .replaceAll("(?m)^(\\w\\d,[A-D]),.*$", "$1,65,179")));
    assertArrayEquals(new double[] {178, 181, 179.5, 182.5}, browser.plotted("map", "beams", 0));
    assertTrue(browser.texts("#map text").containsAll(List.of("178°E", "180°", "178°W", "66°N")));
    String sides =
        """
        const chart = echarts.getInstanceByDom(document.querySelector("#map .chart"));
        const [line] = chart.convertToPixel("grid", [180, 65]);
        const lands = document.querySelectorAll("#map path[fill='#ebe8df']");
        const boxes = [...lands].map((land) => land.getBBox());
        return [boxes.some(({x}) => x < line - 10), boxes.some(({x}) => x > line + 10)];
        """;
    for (JsonElement land : browser.ask(sides).getAsJsonArray()) {
      assertTrue(land.getAsBoolean());
    }
  }

  @Test
  void singleResultIsHeldAgainstTheConventionalPlan() {
    Result full = Runs.find(Runs.compare("tiny"), "busy", "full");
    Outputs.protecting(List.of()).replace(folder, Runs.contents(ResultFiles.texts(full)));
    browser.open(new Reports().write(folder));
    assertEquals(
        List.of("conventional", "full"),
        browser.texts("#kpis td:nth-child(2)").stream()
            .map(text -> text.replace("⚠ ", ""))
            .toList());
    assertArrayEquals(
        Runs.ofBeams(full, BeamResult::conventionalMbps),
        browser.plotted("capacity", "conventional", 1));
  }

  @Test
  void beamWithoutCapacityLiesOnTheUnitCircle() throws IOException {
    Comparison comparison =
        Runs.compareTiny(scenario, text -> text.replace("b1,42,52.5", "b1,42,5"));
    Result conventional = Runs.find(comparison, "busy", "conventional");
    assertEquals(0, conventional.beams().get(1).offeredMbps());
    show(new Comparison(List.of(conventional)));
    assertEquals(-1, browser.plotted("transformed-plane", "conventional", 0)[1]);
    assertEquals("No search was made in this slot.", browser.text("#convergence .empty"));
    assertFalse(browser.text("main").contains("NaN"));
  }

  @Test
  void failuresAloneAreListed() {
    show(
        new Comparison(
            List.of(
                new Failure("busy", "full", "mine", "sgm", "it threw", Failure.Reason.PLUGIN))));
    assertEquals(List.of("busy · full · mine · sgm: it threw"), browser.texts(".warning"));
  }

  @Test
  void aPageThatWouldBeTooLargeSaysWhatItLeavesOut() throws IOException {
    Comparison day = Runs.compare("tiny", List.of("full"));
    List<RunOutcome> runs = new ArrayList<>();
    for (int slot = 0; slot < 16; slot++) {
      JsonObject json = ResultFiles.json(Runs.find(day, slot == 7 ? "busy" : "quiet", "full"));
      json.addProperty("slot", "s" + slot);
      // Five results of this size fit into a page.
      json.getAsJsonObject("conventionalKpis").addProperty("x".repeat(3_000_000), 0);
      if (slot == 9) {
        json.getAsJsonObject("search").addProperty("stoppedEarly", "cancelled");
      }
      runs.add(ResultFiles.result(new JsonValue(json, "made up")));
    }
    show(new Comparison(runs));
    assertEquals(List.of("s0", "s4", "s7", "s8", "s12"), browser.texts("#slot option"));
    assertEquals(16, browser.plotted("beam-over-time", "full", 1).length);
    String warnings = browser.text("#warnings");
    assertTrue(warnings.contains("shows 5 of the 16 slots"), warnings);
    assertTrue(warnings.matches("(?s).*left out: [^\\n]*s9[^\\n]*cancelled.*"), warnings);
  }
}
