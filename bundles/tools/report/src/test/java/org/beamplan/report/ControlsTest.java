package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.beamplan.run.BeamResult;
import org.beamplan.run.Comparison;
import org.beamplan.run.Provenance;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Test;

/** The page's controls, worked with the mouse. */
class ControlsTest extends PageTestBase {
  private static final Comparison TINY = Runs.compare("tiny");

  @Test
  void slotAndRunChangeTheViews() {
    show(TINY);
    assertEquals("busy", browser.chosen("slot"));
    browser.choose("run", "bandwidth");
    browser.choose("slot", "quiet");
    assertEquals("bandwidth", browser.chosen("run"));
    Result quiet = Runs.find(TINY, "quiet", "bandwidth");
    assertArrayEquals(
        Runs.ofBeams(quiet, beam -> beam.offeredMbps() - beam.requestedMbps()),
        browser.plotted("gap-plane", "bandwidth", 1));
    assertEquals(1, browser.plotted("map", "beams", 2)[1], "a beam without demand is satisfied");

    browser.click("#kpis tbody tr");
    assertEquals(
        List.of("busy", "conventional"), List.of(browser.chosen("slot"), browser.chosen("run")));
    assertTrue(browser.text("#frequency-plan .note").startsWith("Slot busy, conventional."));
  }

  @Test
  void pickedBeamIsShownAndMarkedEverywhere() {
    show(TINY);
    browser.choose("run", "full");
    Result full = Runs.find(TINY, "busy", "full");
    BeamResult beam = full.beams().get(2);
    assertEquals(0, browser.plotted("map", "picked", 0).length);

    browser.mouseAt("map", beam.longitudeDeg(), beam.latitudeDeg()).click().perform();
    assertEquals("C", browser.chosen("beam"));
    assertEquals(
        List.of("70.0 Mbit/s", String.format(Locale.ROOT, "%.1f Mbit/s", beam.offeredMbps())),
        browser.texts("#beam-numbers div:is(:nth-child(1), :nth-child(3)) > dd"));
    assertArrayEquals(new double[] {9.5}, browser.plotted("map", "picked", 0));
    assertArrayEquals(
        new double[] {beam.offeredMbps() - 70}, browser.plotted("gap-plane", "picked", 1));
    assertEquals(
        browser.plotted("transformed-plane", "full", 0)[2],
        browser.plotted("transformed-plane", "picked", 0)[0]);
    assertEquals(2, browser.plotted("frequency-plan", "picked", 3)[0]);
    assertEquals(full.twtas().get(1).point().oboDb(), browser.plotted("back-off", "picked", 1)[0]);
    assertEquals(2, browser.plotted("capacity", "picked", 0)[0]);

    browser
        .mouseAt("frequency-plan", 0, full.plan().beams().get(1).chunks().get(0))
        .click()
        .perform();
    assertEquals("B", browser.chosen("beam"));
    BeamResult last = full.beams().get(3);
    browser
        .mouseAt("gap-plane", last.offeredMbps() / 110, last.offeredMbps() - 110)
        .click()
        .perform();
    assertEquals("D", browser.chosen("beam"));
    browser.choose("capacity-mode", "by demand");
    browser.mouseAt("capacity", 2, 150).click().perform();
    assertEquals("C", browser.chosen("beam"));
    browser.choose("beam", "(none)");
    assertEquals(0, browser.plotted("gap-plane", "picked", 0).length);
  }

  @Test
  void everyChartSavesAsSvg() throws Exception {
    show(TINY);
    List<String> charts =
        List.of(
            "over-time",
            "beam-over-time",
            "capacity",
            "map",
            "modcods",
            "gap-plane",
            "transformed-plane",
            "frequency-plan",
            "back-off",
            "linearity",
            "dc-power",
            "convergence");
    assertEquals(charts.size(), browser.texts(".chart").size());
    for (String chart : charts) {
      browser.reload(); // Chromium drops the downloads of a page after ten in quick succession.
      List<String> expected =
          new ArrayList<>(browser.texts("#" + chart + " h2, #" + chart + " svg text"));
      assertTrue(expected.size() > 5, chart);
      assertTrue(Svg.texts(browser.save(chart)).containsAll(expected), chart);
    }
  }

  @Test
  void savedFilesNameTheirSlotAndRunAndKeepTheirCaption() throws Exception {
    show(TINY);
    browser.choose("run", "bandwidth");
    Browser.Saved chart = browser.download("map");
    assertEquals("report-map-Slot-busy-bandwidth.svg", chart.name());
    assertTrue(String.join(" ", Svg.texts(chart.text())).contains(browser.text("#map .note")));
    Browser.Saved table = browser.download("beams");
    assertEquals("report-beams-Slot-busy-bandwidth.csv", table.name());
    List<String> lines = table.text().lines().toList();
    assertTrue(lines.get(0).endsWith(",caption"), lines.get(0));
    assertTrue(lines.get(1).contains("tiny. Slot busy, bandwidth. Share is"), lines.get(1));
    assertEquals(4, lines.stream().filter(line -> line.startsWith("busy,bandwidth,")).count());
  }

  @Test
  void reloadKeepsEveryChoice() {
    show(TINY);
    Map<String, String> choices =
        Map.of(
            "slot",
            "quiet",
            "run",
            "bandwidth",
            "beam",
            "C",
            "map-mode",
            "change",
            "capacity-scale",
            "logarithmic");
    choices.forEach(browser::choose);
    browser.click("#beams th .sort");
    browser.click("#beams th .sort");
    browser.reload();
    choices.forEach((list, text) -> assertEquals(text, browser.chosen(list)));
    assertEquals(List.of("D", "C", "B", "A"), browser.texts("#beams td:first-child"));
  }

  @Test
  void tablesSortByValueAndBack() {
    show(TINY);
    List<String> worstFirst = browser.texts("#beams td:first-child");
    String requested = "#beams th:nth-child(2) .sort";
    browser.click(requested);
    assertEquals(
        List.of("60.0", "70.0", "110.0", "190.0"), browser.texts("#beams td:nth-child(2)"));
    browser.click(requested);
    assertEquals("190.0", browser.text("#beams td:nth-child(2)"));
    browser.click(requested);
    assertEquals(worstFirst, browser.texts("#beams td:first-child"));
  }

  @Test
  void showsWhatRepeatsTheRun() {
    show(TINY);
    browser.choose("run", "full");
    Provenance provenance = Runs.find(TINY, "busy", "full").provenance();
    assertEquals("beamplan compare tiny --out 'my $results'", browser.text("#command"));
    String shown = browser.text("#repeat");
    assertTrue(shown.contains("Seed" + Runs.SEED), shown);
    assertFalse(provenance.inputs().isEmpty() || provenance.plugins().isEmpty());
    provenance.inputs().forEach(input -> assertTrue(shown.contains(input.file() + input.sha256())));
    provenance
        .plugins()
        .forEach(plugin -> assertTrue(shown.contains(plugin.bundle() + " " + plugin.version())));
  }

  @Test
  void chartsAreRedrawnForThePrinterAndBack() {
    show(TINY);
    String width = "return Number(document.querySelector('#capacity svg').getAttribute('width'));";
    int onScreen = browser.ask(width).getAsInt();
    browser.ask(
        "addEventListener('beforeprint', () => { window.printed = (() => {"
            + width
            + "})();"
            + " window.tableWidth = document.querySelector('#kpis table').getBoundingClientRect().width; });");
    browser.print();
    assertTrue(browser.ask("return window.printed;").getAsInt() <= 1000);
    assertTrue(browser.ask("return window.tableWidth;").getAsInt() <= 1000);
    assertTrue(onScreen > 1000);
    assertEquals(onScreen, browser.ask(width).getAsInt());
  }
}
