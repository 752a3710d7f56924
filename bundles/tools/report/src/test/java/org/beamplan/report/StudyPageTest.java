package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.beamplan.api.kpi.Kpi;
import org.beamplan.files.Json;
import org.beamplan.report.study.StudyWarning;
import org.beamplan.run.KpiDefinition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The page of a study. */
class StudyPageTest extends PageTestBase {
  @BeforeEach
  void showStudy() throws IOException {
    browser.open(new Reports().write(Summaries.save(Summaries.summary(), folder)));
  }

  @Test
  void chartsAreTheSummary() {
    assertEquals("peak", browser.chosen("filter-slot"));
    assertArrayEquals(new double[] {0.9, 0.8, 0.7}, browser.plotted("boxes", "boxes", 2));
    browser.choose("boxes-mode", "Unmet");
    assertEquals("[46,49,50,51,54]", browser.option("boxes", "o.series[0].data[0]").toString());

    assertArrayEquals(new double[] {0.5, 0.8}, browser.plotted("bands", "paper-sa", 1));
    String bands = "o.series.filter((each) => each.type === 'custom' && each.name === 'fast')";
    assertEquals(
        "[[0.5,0.896,0.904,0.5],[0.5,0.899,0.901,0.5]]",
        browser.option("bands", bands + ".map(({data}) => data.map(([, y]) => y))").toString());

    assertEquals(
        "[[60,50,58,62,48,52]]", browser.option("trade-off", bands + "[0].data").toString());
    assertArrayEquals(new double[] {50, 60}, browser.plotted("trade-off", "Pareto front", 0));
    assertArrayEquals(new double[] {70, 50}, browser.plotted("trade-off", "Pareto front", 1));
  }

  @Test
  void tablesGiveIntervalsAndFindings() throws IOException {
    assertEquals(List.of("0.9000"), browser.texts("#medians [data-kpi=sgm] .best"));
    assertEquals("0.8980 to\u00a00.9020", browser.text("#medians [data-kpi=sgm] small"));
    // Less unmet capacity is better, and the second pair differs only before Holm's correction.
    assertEquals(
        List.of("fast is better", "no difference shown"), browser.texts("#tests td:last-child"));
    assertTrue(
        browser
            .save("medians")
            .contains("\n'=1+1,full,fast,sgm,10,unmetMbps,10,8,12,0.979,6,9,11,14,"));
    assertTrue(
        browser
            .save("tests")
            .contains("peak · fast,peak · paper-sa,optimizer,unmetMbps,0,0.001,0.002,0,exact"));
  }

  @Test
  void groupWithoutSearchShiftsNoColourAndIsNotTheFastest() throws IOException {
    JsonObject summary = Summaries.summary();
    JsonObject idle = group(summary, 2);
    idle.add("convergence", new JsonArray());
    idle.getAsJsonObject("metrics").getAsJsonObject("seconds").addProperty("median", 0);
    browser.open(new Reports().write(Summaries.save(summary, folder)));

    String colour = "o.series.find((each) => each.name === 'paper-sa').itemStyle.color";
    assertEquals(browser.option("trade-off", colour), browser.option("bands", colour));
    assertEquals(List.of("0.7"), browser.texts("#medians td:last-child .best"));
  }

  @Test
  void warningsStandAtTheTopAndBesideTheWinner() throws IOException {
    JsonObject summary = Summaries.summary();
    group(summary, 2).add("warned", Json.tree(Map.of("cut_off", 7)));
    summary.add(
        "warnings",
        Json.tree(
            List.of(
                new StudyWarning("cut_off", 7, "runs/000020.json", "terminals that are cut off: 2"),
                new StudyWarning(null, 1, "runs/000003.json", Summaries.HOSTILE))));
    browser.open(new Reports().write(Summaries.save(summary, folder)));

    List<String> warnings = browser.texts("#answer + #warnings .warning");
    assertTrue(
        warnings.get(0).startsWith("Terminals are cut off in 7 of 40 runs: peak · fast (7)."));
    assertTrue(warnings.get(0).endsWith("runs/000020.json, terminals that are cut off: 2."));
    assertEquals(
        "In 1 of 40 runs, such as runs/000003.json: " + Summaries.HOSTILE, warnings.get(1));
    assertEquals(1, browser.texts("#medians .sign").size());
    assertEquals("⚠ fast is better", browser.text("#tests td:last-child"));
  }

  @Test
  void droppedKpiShowsWhereAGroupHasIt() throws IOException {
    JsonObject summary = Summaries.summary();
    summary
        .getAsJsonArray("kpiDefinitions")
        .add(Json.tree(new KpiDefinition("valueOf", "Cost", "€", Kpi.Direction.NEUTRAL, 1)));
    JsonObject metrics = group(summary, 3).getAsJsonObject("metrics");
    metrics.add("valueOf", metrics.get("unmetMbps"));
    browser.open(new Reports().write(Summaries.save(summary, folder)));

    assertEquals(List.of("70.0"), browser.texts("#medians [data-kpi=valueOf] span"));
    browser.choose("boxes-mode", "Cost");
    assertArrayEquals(new double[] {70}, browser.plotted("boxes", "boxes", 2));
    browser.choose("filter-optimizer", "fast");
    assertEquals("No run of this choice has this KPI.", browser.text("#boxes .empty"));
  }

  private static JsonObject group(JsonObject summary, int index) {
    return summary.getAsJsonArray("groups").get(index).getAsJsonObject();
  }

  @Test
  void filtersNarrowEveryViewAndFailuresShow() {
    browser.choose("filter-slot", "=1+1");
    assertArrayEquals(new double[] {0.99}, browser.plotted("boxes", "boxes", 2));
    assertEquals(
        "10 runs failed (broken): " + Summaries.HOSTILE, browser.text("#medians .warning"));
    assertEquals(List.of(), browser.texts("#tests td"));
    browser.choose("filter-optimizer", "broken");
    assertEquals("No run of this choice has a result.", browser.text("#boxes .empty"));
    browser.choose("filter-optimizer", "paper-sa");
    assertEquals("The study has no such combination.", browser.text("#medians .empty"));
    browser.choose("filter-slot", "(all)");
    assertArrayEquals(new double[] {0.8}, browser.plotted("boxes", "boxes", 2));
  }

  @Test
  void summaryClaimsOnlyWhatTheIntervalsSupport() throws IOException {
    assertEquals(
        "The safeguards are off, so a plan may take capacity or margin from some users. The weather model is “rain”. Out of service: TWTA T1 throughout.",
        browser.text("#answer-assumed"));
    assertEquals("fast", browser.text("#answer-most strong"));
    assertTrue(browser.text("#answer-most").contains("20 Mbit/s (6.06%) more than paper-sa"));

    JsonObject summary = Summaries.summary();
    group(summary, 3)
        .getAsJsonObject("metrics")
        .getAsJsonObject("unmetMbps")
        .addProperty("low", 51);
    browser.open(new Reports().write(Summaries.save(summary, folder)));
    assertTrue(
        browser
            .text("#answer-most")
            .endsWith("No difference from paper-sa is shown, since their intervals overlap."));
  }

  @Test
  void scoresOfEachObjectiveGetTheirOwnAxis() throws IOException {
    JsonObject summary = Summaries.summary();
    group(summary, 3).addProperty("objective", "unmet");
    browser.open(new Reports().write(Summaries.save(summary, folder)));
    browser.choose("boxes-mode", "Score");
    assertTrue(
        browser.texts("#boxes svg text").containsAll(List.of("Score (sgm)", "Score (unmet)")));
    assertArrayEquals(new double[] {0.9, 0.7}, browser.plotted("boxes", "boxes", 2));
    assertArrayEquals(new double[] {0.8}, browser.plotted("boxes", "boxes-1", 2));
  }

  @Test
  void namesStayTextInTooltipsAndSavedCharts() throws Exception {
    assertEquals(Summaries.HOSTILE, browser.tooltipAt("boxes", 0.7, 2));
    assertEquals(Summaries.HOSTILE, browser.tooltipAt("bands", 1000, 0.7));
    assertEquals(Summaries.HOSTILE, browser.tooltipAt("trade-off", 55, 90));
    assertEquals(List.of(), browser.texts("b"));
    for (String chart : List.of("boxes", "bands", "trade-off")) {
      assertTrue(Svg.texts(browser.save(chart)).contains(Summaries.HOSTILE), chart);
    }
  }
}
