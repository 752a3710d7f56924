package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.beamplan.engine.Simulator;
import org.beamplan.files.FlightFiles;
import org.beamplan.files.Outputs;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.FlightOptions;
import org.beamplan.run.Result;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every option of every list, in each kind of report and in a narrow window. */
class EveryChoiceTest extends PageTestBase {
  /**
   * Chooses each option of the page's own lists, and under each run or filter each option of the
   * charts' lists. Then it sorts by each column. It returns the number of choices and what was
   * wrong.
   */
  private static final String SWEEP =
      """
      const all = (selector) => [...document.querySelectorAll(selector)];
      const faults = new Set();
      let choices = 0;
      const check = (what) => {
        choices++;
        const text = document.querySelector("main").textContent;
        const wrong = text.match(/.{0,40}(NaN|undefined|Infinity|\\[object|could not be drawn).{0,40}/);
        const cut = all(".scroll").find((frame) => frame.scrollWidth > frame.clientWidth + 1);
        const wide = document.documentElement.scrollWidth > innerWidth;
        if (wrong || cut || wide) {
          faults.add(`${what}: ${wrong?.[0] ?? `${cut?.closest("section").id} is too wide`}`);
        }
      };
      const sweep = (list, within) => {
        for (let index = 0; index < list.length; index++) {
          list.selectedIndex = index;
          list.dispatchEvent(new Event("change"));
          check(`${list.id} ${list.value}`);
          within?.();
        }
      };
      const charts = () => all(".tools select").forEach((list) => sweep(list));
      charts();
      for (const list of all("#controls select")) {
        const first = list.selectedIndex;
        sweep(list, ["slot", "beam"].includes(list.id) ? null : charts);
        list.selectedIndex = first;
        list.dispatchEvent(new Event("change"));
      }
      for (const selector of [".sort", ".pickable:first-child", "#answer .link"]) {
        for (let index = 0; index < all(selector).length; index++) {
          all(selector)[index].click();
          check(`${selector} ${index}`);
        }
      }
      return {choices, faults: [...faults]};
      """;

  @TempDir Path scenario;

  @AfterEach
  void widenWindow() {
    if (browser != null) {
      browser.resize(1366);
    }
  }

  /** The scenario tiny with rain, gateways and two polarisations. */
  private Simulator modern() throws IOException {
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
    return Runs.open(file, Runs.RAIN);
  }

  private Path saved(String kind) throws IOException {
    return switch (kind) {
      case "result" -> {
        Result result = modern().optimize(Runs.request("full"));
        Outputs.protecting(List.of()).replace(folder, Runs.contents(ResultFiles.texts(result)));
        Files.writeString(
            folder.resolve("terminal-capacity.csv"),
            ResultFiles.terminals(Runs.terminals(modern(), result)).text());
        yield folder;
      }
      case "comparison" ->
          Runs.save(
              modern(), modern().compare(Runs.request("conventional", "full", "digital")), folder);
      case "schedule" ->
          Runs.save(modern(), modern().schedule(Runs.request("full")).comparison(), folder);
      case "design" ->
          Runs.save(
              DesignPageTest.design(scenario, DesignPageTest.moves()), ResultFiles.DESIGN, folder);
      case "study" -> Summaries.save(Summaries.summary(), folder);
      case "simulation" ->
          Runs.save(
              modern()
                  .simulate(
                      Runs.request("full", "digital").slot("busy"),
                      FlightOptions.defaults()
                          .days(3)
                          .fail("T1", Duration.ofHours(5), Duration.ofHours(2))),
              folder);
      case "capacity" ->
          Runs.save(
              modern().capacity(Runs.request("conventional", "full"), 0.5),
              FlightFiles.SELLABLE,
              folder);
      default -> {
        Path old =
            Path.of(System.getProperty("beamplan.root"), "runtime/tests/compatibility", kind);
        Files.copy(old, folder.resolve(old.getFileName()));
        Path terminals = old.resolveSibling("terminal-capacity.csv");
        if (Files.exists(terminals)) {
          Files.copy(terminals, folder.resolve(terminals.getFileName()));
        }
        yield folder;
      }
    };
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "result",
        "comparison",
        "schedule",
        "design",
        "study",
        "simulation",
        "capacity",
        "1.0.0/comparison/comparison.json",
        "1.0.0/study/summary.json",
        "1.1.0/result/result.json",
        "1.1.0/design/design.json",
        "1.1.0/study/summary.json"
      })
  void drawsWithoutAnErrorAndCutsOffNoTable(String kind) throws IOException {
    Path report = new Reports().write(saved(kind));
    browser.resize(800);
    browser.open(report);
    assertEquals(4, browser.texts("header + #answer dd:not(:empty)").size());
    JsonObject swept = browser.ask(SWEEP).getAsJsonObject();
    assertEquals("[]", swept.get("faults").toString());
    assertTrue(swept.get("choices").getAsInt() > browser.texts("option").size());
    browser.settle();
  }
}
