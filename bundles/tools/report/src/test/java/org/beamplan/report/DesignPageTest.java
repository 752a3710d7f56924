package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Design;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page of a design. */
class DesignPageTest extends PageTestBase {
  /** A design of tiny in which the beams B and D swap their TWTAs, and these terminals may move. */
  static Design design(Path scenario, List<Design.TerminalMove> terminals) throws IOException {
    List<Result> before = Runs.compare("tiny", List.of("full")).results();
    String rewired =
        Runs.copyTiny(scenario, text -> text.replace("B,T1", "B,T2").replace("D,T2", "D,T1"));
    List<Result> after = Runs.compare(rewired, List.of("full")).results();
    return new Design(
        "tiny",
        "full",
        "paper-sa",
        "sgm",
        "mine",
        true,
        null,
        List.of("<b>a warning"),
        List.of(
            new Design.BeamWiring("A", "T1", "T1"),
            new Design.BeamWiring("B", "T1", "T2"),
            new Design.BeamWiring("C", "T2", "T2"),
            new Design.BeamWiring("D", "T2", "T1")),
        List.of(
            new Design.SlotGain("busy", true, before.get(0), after.get(0)),
            new Design.SlotGain("quiet", false, before.get(1), after.get(1))),
        before.get(0).provenance(),
        terminals.isEmpty() ? List.of("wiring") : List.of("wiring", "terminals"),
        terminals);
  }

  /** One terminal that moves and one that stays. */
  static List<Design.TerminalMove> moves() {
    return List.of(
        new Design.TerminalMove("<b>a1", "A", "C", 47, 8.5, 10, 25, 9, 7),
        new Design.TerminalMove("b1", "B", "B", 48, 11, 5, 5, 9, 9));
  }

  @Test
  void listsAndMapsWhatMoved(@TempDir Path scenario) throws IOException {
    browser.open(
        new Reports().write(Runs.save(design(scenario, moves()), ResultFiles.DESIGN, folder)));
    assertTrue(
        browser
            .text("#answer-most")
            .contains("2 beams on another TWTA and 1 terminal in another beam"));
    assertEquals(
        List.of("B", "T1", "T2", "D", "T2", "T1"), browser.texts("#rewired td:nth-child(-n + 3)"));
    assertEquals(
        List.of("<b>a1", "A", "C", "10.0", "25.0", "9.0", "7.0"), browser.texts("#moved td"));
    browser.choose("map-mode", "wiring");
    browser.click("#moved tbody tr");
    assertEquals(
        List.of("moved terminals", "C"),
        List.of(browser.chosen("map-mode"), browser.chosen("beam")));
    assertArrayEquals(new double[] {8.5}, browser.plotted("map", "picked", 0));
    assertEquals(
        "[[[8.5,47],[8,48],null],[[8.5,47],[9.5,45],null]]",
        browser
            .option("map", "o.series.filter(({type}) => type === 'line').map(({data}) => data)")
            .toString());
  }

  @Test
  void setsTheNewWiringBesideTheOld(@TempDir Path scenario) throws IOException {
    Design design = design(scenario, List.of());
    browser.open(new Reports().write(Runs.save(design, ResultFiles.DESIGN, folder)));
    Design.SlotGain busy = design.slots().get(0);

    assertTrue(browser.text("header").contains("designer mine · 2 beams on another TWTA"));
    assertTrue(browser.texts("#warnings .warning").contains("<b>a warning"));
    assertEquals(
        List.of("busy", "busy", "quiet (not chosen)", "quiet (not chosen)"),
        browser.texts("#kpis td:first-child"));
    assertEquals("new wiring", browser.chosen("run"));
    double gain = 100 * (busy.after().kpi("sgm") / busy.before().kpi("sgm") - 1);
    String shown = browser.text("#kpis .picked [data-kpi=sgm] .gain");
    assertTrue(shown.contains(String.format(Locale.ROOT, "%.1f%%", Math.abs(gain))), shown);

    assertArrayEquals(new double[] {250, 180}, browser.plotted("twta-load", "old wiring", 1));
    assertArrayEquals(new double[] {300, 130}, browser.plotted("twta-load", "new wiring", 1));
    browser.mouseAt("twta-load", 1, 50).click().perform();
    assertEquals("B", browser.chosen("beam"));
    String colours =
        "[0, 1, 2, 3].map((dataIndex) => o.series[0].itemStyle.color({dataIndex}))"
            + ".map((color) => o.series.find((key) => key.itemStyle?.color === color).name).join()";
    assertEquals(
        "other beams,joins T2,stays on T2,leaves T2", browser.option("map", colours).getAsString());

    browser.toggle("twta-load", "old wiring");
    String dashes = "o.series.filter(({name}) => name === 'offered').map(({data}) => data.length)";
    assertEquals("[0,2]", browser.option("twta-load", dashes).toString());
  }
}
