package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.beamplan.files.Outputs;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Design;
import org.beamplan.run.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page of a design. */
class DesignPageTest extends PageTestBase {
  @Test
  void setsTheNewWiringBesideTheOld(@TempDir Path scenario) throws IOException {
    List<Result> before = Runs.compare("tiny", List.of("full")).results();
    String rewired =
        Runs.copyTiny(scenario, text -> text.replace("B,T1", "B,T2").replace("D,T2", "D,T1"));
    List<Result> after = Runs.compare(rewired, List.of("full")).results();
    Design design =
        new Design(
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
            List.of("wiring"),
            List.of());
    Outputs.protecting(List.of())
        .write(folder.resolve(ResultFiles.DESIGN), out -> ResultFiles.write(design, out));
    browser.open(new Reports().write(folder));

    assertTrue(browser.text("header").contains("designer mine · 2 beams on another TWTA"));
    assertTrue(browser.texts("#warnings .warning").contains("<b>a warning"));
    assertEquals(
        List.of("busy", "busy", "quiet (not chosen)", "quiet (not chosen)"),
        browser.texts("#kpis td:first-child"));
    assertEquals("new wiring", browser.chosen("run"));
    double gain = 100 * (after.get(0).kpi("sgm") / before.get(0).kpi("sgm") - 1);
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
  }
}
