package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The charts stay readable whatever the size of the demand. */
class ScalesTest extends PageTestBase {
  /** Each text that runs into an axis' title or out of its chart. */
  private static final String COLLISIONS =
      """
      return [...document.querySelectorAll(".figure:not([hidden]) .chart:not([hidden])")].flatMap((node) => {
        const {xAxis, yAxis} = echarts.getInstanceByDom(node).getOption();
        const frame = node.getBoundingClientRect();
        const texts = [...node.querySelectorAll("svg text")].filter((text) => text.textContent)
          .map((text) => ({name: text.textContent, box: text.getBoundingClientRect()}));
        const titles = texts.filter(({name}) => [xAxis[0].name, yAxis[0].name].includes(name));
        const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
        return texts
          .filter((text) => text.box.left < frame.left - 1 || text.box.right > frame.right + 1
            || titles.some((title) => title !== text && meet(title.box, text.box)))
          .map(({name}) => `${node.parentNode.id}: ${name}`);
      });
      """;

  @TempDir Path scenario;

  private void showDemand(String a, String b, String c, String d) throws IOException {
    String file = Runs.copyTiny(scenario, text -> text);
    Files.write(
        scenario.resolve("demand.csv"),
        List.of("beam,peak", "A," + a, "B," + b, "C," + c, "D," + d));
    show(Runs.compare(file));
  }

  private static void assertReadable() {
    assertEquals("[]", browser.ask(COLLISIONS).toString());
    assertFalse(browser.text("main").matches("(?s).*(NaN|undefined|Infinity).*"));
  }

  @Test
  void demandsOverManyOrdersOfMagnitudeGetALogarithmicAxis() throws IOException {
    showDemand("1000000", "0", "10", "1000");
    assertTrue(browser.texts("#capacity svg text").containsAll(List.of("0", "10", "1,000,000")));
    double[] requested = browser.plotted("capacity", "requested", 1);
    assertEquals(0, requested[1]);
    assertEquals(3, requested[0] - requested[3], 1e-12);
    assertEquals(2, requested[3] - requested[2], 1e-12);
    double least =
        Arrays.stream(browser.plotted("capacity", "conventional", 1)).min().orElseThrow();
    assertTrue(least > requested[0] / 5, "the offered capacities stand clear of the axis");

    assertReadable();

    browser.choose("capacity-scale", "linear");
    browser.choose("gap-plane-scale", "linear");
    assertArrayEquals(new double[] {1e6, 0, 10, 1000}, browser.plotted("capacity", "requested", 1));
    assertReadable();
  }

  @Test
  void evenDemandFarAboveTheCapacityGetsOneToo() throws IOException {
    showDemand("3000", "3100", "3200", "3300");
    assertTrue(browser.texts("#capacity svg text").contains("Capacity (Mbit/s, logarithmic)"));
    assertReadable();
  }

  @Test
  void slotWithoutDemandIsDrawn() throws IOException {
    showDemand("0", "0", "0", "0");
    assertTrue(browser.texts("#map svg text").contains("no demand"));
    assertReadable();
    browser.choose("capacity-scale", "logarithmic");
    browser.choose("gap-plane-scale", "logarithmic");
    assertReadable();
  }
}
