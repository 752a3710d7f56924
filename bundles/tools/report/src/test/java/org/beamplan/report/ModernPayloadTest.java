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
import java.util.Locale;
import org.beamplan.files.JsonValue;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Comparison;
import org.beamplan.run.Request;
import org.beamplan.run.Result;
import org.beamplan.run.SavedPlan;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Polarisations, gateways, and a payload that gives each beam its own power. */
class ModernPayloadTest extends PageTestBase {
  private Comparison comparison;

  @BeforeEach
  void showDigitalBesideFull(@TempDir Path scenario) throws IOException {
    String file =
        Runs.copyTiny(scenario, text -> text.replace("formatVersion\": 1", "formatVersion\": 2"));
    Files.writeString(
        scenario.resolve("beams.csv"),
        """
        beam,twta,colour,latitude_deg,longitude_deg,polarisation,gateway
        A,T1,0,48,8,LHCP,South
        B,T1,1,48,11,LHCP,North
        C,T2,0,45,9.5,RHCP,South
        D,T2,1,45,12.5,RHCP,North
        """);
    comparison = Runs.compare(file, List.of("full", "digital"));
    show(comparison);
  }

  private static List<String> shownCharts() {
    return browser.texts(".figure:not([hidden]) h2");
  }

  @Test
  void polarisationsAndGatewaysShow() {
    browser.choose("run", "full");
    assertTrue(browser.text("header").contains("2 TWTAs · 2 polarisations · 2 gateways"));
    String shapes = "[0, 1, 2, 3].map((dataIndex) => o.series[0].symbol(null, {dataIndex})).join()";
    assertEquals("circle,circle,roundRect,roundRect", browser.option("map", shapes).getAsString());
    browser.choose("map-mode", "gateway");
    assertTrue(browser.texts("#map svg text").containsAll(List.of("North", "South", "RHCP")));
    assertFalse(browser.texts("#frequency-plan pattern").isEmpty(), "stripes");

    browser.choose("frequency-plan-mode", "by gateway");
    List<SavedPlan.BeamChunks> plan = Runs.find(comparison, "busy", "full").plan().beams();
    int north = plan.get(1).chunks().size() + plan.get(3).chunks().size();
    List<String> texts = browser.texts("#frequency-plan svg text");
    assertTrue(texts.contains("North: " + north + " chunks"), texts::toString);
    assertEquals(
        List.of("B", "D", "A", "C"),
        texts.stream()
            .filter(text -> text.length() == 1 && Character.isLetter(text.charAt(0)))
            .toList());

    browser.choose("beam", "C");
    assertTrue(browser.text("#beam-numbers").contains("PolarisationRHCPGatewaySouth"));
  }

  @Test
  void manyGatewaysHaveColoursOfTheirOwnInTheMapAndThePlan() throws IOException {
    JsonObject result =
        ResultFiles.json(
            Runs.open("europe200")
                .evaluate(Request.defaults().payload("conventional").objective("sgm")));
    JsonArray beams = result.getAsJsonArray("beams");
    for (int beam = 0; beam < beams.size(); beam++) {
      beams.get(beam).getAsJsonObject().addProperty("gateway", "GW" + beam % 20);
    }
    show(new Comparison(List.of(ResultFiles.result(new JsonValue(result, "made up")))));
    browser.choose("beam", "B200");
    browser.choose("map-mode", "gateway");
    browser.choose("frequency-plan-mode", "by gateway");
    String colours =
        "o.series.filter(({name}) => name?.startsWith('GW')).map((key) => key.itemStyle.color)";
    assertEquals(20, browser.option("map", "new Set(" + colours + ").size").getAsInt());
    assertEquals(browser.option("map", colours), browser.option("frequency-plan", colours));
    assertEquals(
        199,
        browser.option("frequency-plan", "o.dataZoom[0].endValue").getAsInt(),
        "the chosen beam is in view");
  }

  @Test
  void frequencyPlanGivesMegahertz() {
    Result full = Runs.find(comparison, "busy", "full");
    String first =
        String.format(Locale.ROOT, "0: %,.3f", full.centreMHz() - 1.5 * full.chunkMHz())
            .replaceFirst("\\.?0+$", "");
    List<String> texts = browser.texts("#frequency-plan svg text");
    assertTrue(texts.contains(first), first + texts);
  }

  @Test
  void digitalPlanShowsItsPowersInPlaceOfTwtas() throws IOException {
    Result digital = Runs.find(comparison, "busy", "digital");
    browser.choose("run", "digital");
    browser.choose("beam", "B");
    assertArrayEquals(
        digital.plan().beams().stream().mapToDouble(SavedPlan.BeamChunks::powerDb).toArray(),
        browser.plotted("power", "levels", 1));
    assertFalse(shownCharts().contains("Amplifier: back-off"));
    assertTrue(browser.texts("#beam-numbers dt").contains("Power"));
    assertFalse(browser.texts("#beam-numbers dt").contains("TWTA"));
    assertArrayEquals(
        browser.plotted("frequency-plan", "blocks", 3),
        browser.plotted("frequency-plan", "blocks", 0),
        "each beam has its own column");
    assertTrue(browser.save("beams").contains(",polarisation,gateway,powerDb,caption\r"));

    browser.choose("run", "full");
    assertTrue(shownCharts().contains("Amplifier: back-off"));
    assertFalse(shownCharts().contains("Power by beam"));
    assertEquals(1, browser.plotted("back-off", "picked", 0).length);
  }
}
