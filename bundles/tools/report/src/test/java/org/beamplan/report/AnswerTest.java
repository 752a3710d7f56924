package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.beamplan.engine.Simulator;
import org.beamplan.files.Outputs;
import org.beamplan.files.ResultFiles;
import org.beamplan.run.Comparison;
import org.beamplan.run.Failure;
import org.beamplan.run.Result;
import org.beamplan.run.RunOutcome;
import org.beamplan.run.TerminalResult;
import org.junit.jupiter.api.Test;

/** The summary, the worst beams and terminals, and the views over the slots. */
class AnswerTest extends PageTestBase {
  private static final Simulator EUROPE = Runs.open("europe200");
  private static final Comparison DAY = Runs.compare("europe200", List.of("conventional", "full"));
  private static final Result PEAK = Runs.find(DAY, "19:00", "full");

  private static double share(TerminalResult terminal) {
    return terminal.carriedMbps() / terminal.requestedMbps();
  }

  private static double[] carried(String payload) {
    return DAY.results().stream()
        .filter(result -> result.payload().equals(payload))
        .mapToDouble(result -> result.kpi("carriedMbps"))
        .toArray();
  }

  @Test
  void namesTheBestPayloadAndTheWorstServed() throws IOException {
    // The failed run shifts the numbers in the names of the terminals' files.
    List<RunOutcome> runs = new ArrayList<>(DAY.runs());
    runs.add(
        1, new Failure("00:00", "power", "paper-sa", "sgm", "it threw", Failure.Reason.PLUGIN));
    browser.open(new Reports().write(Runs.save(EUROPE, new Comparison(runs), folder)));

    assertTrue(
        browser
            .text("#answer-assumed")
            .startsWith("The safeguards are on. The weather model is “rain”. Nothing fails."));
    double[] full = carried("full");
    double[] fixed = carried("conventional");
    String most = browser.text("#answer-most");
    assertTrue(
        most.startsWith(
            String.format(
                Locale.ROOT,
                "On average over 2 slots, full carries %.1f",
                Math.floor((full[0] + full[1]) / 200) / 10)),
        most);
    assertTrue(most.contains("more than the conventional payload"), most);
    assertArrayEquals(full, browser.plotted("over-time", "full", 1));
    assertArrayEquals(fixed, browser.plotted("over-time", "conventional", 1));

    List<TerminalResult> terminals = Runs.terminals(EUROPE, PEAK);
    TerminalResult worst =
        Collections.min(terminals, Comparator.comparingDouble(AnswerTest::share));
    String beam = browser.text("#beams td");
    assertEquals(List.of(beam, worst.terminal()), browser.texts("#answer-worst .link"));
    assertTrue(browser.text("#answer-limit").startsWith("Beam " + beam + ": at "));
    assertEquals(
        terminals.stream()
            .filter(each -> each.beam().equals(beam))
            .mapToDouble(TerminalResult::carriedMbps)
            .sum(),
        browser.plotted("beam-over-time", "full", 1)[1],
        0.01);

    browser.click("#terminals tbody tr");
    assertEquals("terminals: carried share", browser.chosen("map-mode"));
    assertEquals(worst.beam(), browser.chosen("beam"));
    assertEquals(worst.longitudeDeg(), browser.plotted("map", "picked", 0)[0], 0.001);
    browser.mouseAt("over-time", 0, 10_000).click().perform();
    assertEquals("00:00", browser.chosen("slot"));
  }

  @Test
  void mapOfManyTerminalsKeepsTheWorstInSight() throws IOException {
    Random random = new Random(1);
    List<TerminalResult> terminals =
        IntStream.range(0, 400_000)
            .mapToObj(
                index ->
                    new TerminalResult(
                        "<b>" + index,
                        "B001",
                        1,
                        1,
                        index == 77_777 ? 0 : 0.95,
                        9,
                        null,
                        40 + 20 * random.nextDouble(),
                        30 * random.nextDouble()))
            .toList();
    Outputs.protecting(List.of()).replace(folder, Runs.contents(ResultFiles.texts(PEAK)));
    Files.writeString(
        folder.resolve("terminal-capacity.csv"), ResultFiles.terminals(terminals).text());
    Path report = new Reports().write(folder);
    assertTrue(Files.size(report) < 20_000_000);
    browser.open(report);

    assertTrue(
        browser
            .text("#terminals .note")
            .matches(".*holds 1\\d\\d,\\d+ of the 400,000 terminals.*"));
    browser.choose("map-mode", "terminals: carried share");
    TerminalResult worst = terminals.get(77_777);
    assertArrayEquals(
        new double[] {worst.longitudeDeg()}, browser.plotted("map", "terminals-0", 0), 0.001);
    assertTrue(browser.texts("#map svg *").size() < 2000, "the terminals share a few shapes");
    assertEquals(
        "Terminal <b>77777 in beam B001",
        browser.tooltipAt("map", worst.longitudeDeg(), worst.latitudeDeg()));
    browser.click("#terminals tbody tr");
    browser.choose("map-zoom", "30×");
    assertFalse(browser.text("#map .note").contains("overlap"));
    assertEquals(1, browser.plotted("map", "terminals-0", 0).length);
  }

  @Test
  void damagedTableOfTerminalsIsLeftOutAndNamed() throws IOException {
    Outputs.protecting(List.of()).replace(folder, Runs.contents(ResultFiles.texts(PEAK)));
    Files.writeString(
        folder.resolve("terminal-capacity.csv"), "terminal,beam,marginDb\nU1,B001,high\n");
    browser.open(new Reports().write(folder));
    assertTrue(browser.text("#warnings").contains("terminal-capacity.csv cannot be read"));
    assertTrue(browser.text("#terminals .empty").startsWith("The page has no terminals"));
  }
}
