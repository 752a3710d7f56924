package org.beamplan.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.beamplan.engine.Simulator;
import org.beamplan.files.FlightFiles;
import org.beamplan.run.Flight;
import org.beamplan.run.FlightOptions;
import org.beamplan.run.Sellable;
import org.junit.jupiter.api.Test;

/** The pages of a simulation and of sellable loads. */
class FlightPageTest extends PageTestBase {
  private static final Simulator TINY = Runs.open("tiny");

  private Flight show(Flight flight) {
    browser.open(new Reports().write(Runs.save(flight, folder)));
    return flight;
  }

  private static Flight fly(double days) {
    FlightOptions options = FlightOptions.defaults().days(days).step(Duration.ofHours(1));
    return TINY.simulate(
        Runs.request("full").slot("busy"),
        options.fail("T1", Duration.ofHours(6), Duration.ofHours(3)));
  }

  private static double[] numbers(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }

  /** A flight in which a payload carries 100 Mbit/s and this gain, give or take 3 Mbit/s. */
  private static Flight.Flown gaining(Flight.Flown flown, String payload, double gainMbps) {
    return new Flight.Flown(
        payload,
        Map.of("requestedMbps", 200.0, "carriedMbps", 100 + gainMbps, "gainMbps", gainMbps),
        Map.of("gainMbps", new Flight.Interval(gainMbps - 3, gainMbps + 3)),
        flown.terminals(),
        flown.timeline(),
        flown.beams());
  }

  @Test
  void viewsOverTimeAreTheSavedSeries() {
    Flight.Flown full = show(fly(3)).results().get(1);
    assertTrue(browser.text("#answer-assumed").contains("Out of service: T1 for 3 h from hour 6."));
    assertArrayEquals(
        numbers(full.timeline().carriedMbps()), browser.plotted("over-time", "full", 1), 0.01);
    assertArrayEquals(
        numbers(full.timeline().requestedMbps()),
        browser.plotted("over-time", "requested", 1),
        0.01);
    assertEquals(
        "[6,9]",
        browser
            .option(
                "over-time",
                "o.series.find((each) => each.markArea).markArea.data[0].map((end) => end.xAxis)")
            .toString());
    browser.choose("beam", "B");
    double[] beam = browser.plotted("beam-over-time", "full", 1);
    assertArrayEquals(numbers(full.beams().get(1).timeline().carriedMbps()), beam, 0.01);
    assertEquals(0, beam[7], "its TWTA has failed");

    // The point at 50 lies at two nines.
    long reaching = full.terminals().stream().filter(each -> each.outagePercent() <= 1).count();
    assertEquals(
        100.0 * reaching / full.terminals().size(), browser.plotted("availability", "full", 1)[50]);
    assertEquals("d2", browser.text("#terminals td"));
    assertTrue(
        browser
            .text("#answer-limit")
            .endsWith(
                "96% of the outage comes with neither rain nor a timed failure, and 4% around a failure."),
        browser.text("#answer-limit"));
  }

  @Test
  void claimsNoDifferenceThatTheIntervalsDoNotSupport() {
    Flight flight = show(fly(1));
    assertTrue(
        browser
            .text("#answer-most")
            .endsWith("too short for an interval, so no difference is shown."));

    Flight.Flown any = flight.results().get(0);
    show(
        flight.with(
            List.of(
                gaining(any, "conventional", 0),
                gaining(any, "full", 10),
                gaining(any, "<b>", 5))));
    assertEquals(
        "On average over 24 h, full carried 110 Mbit/s of the 200 Mbit/s requested (55.0%)."
            + " That is 10 Mbit/s (10%) more than the conventional payload; the 95% interval is 7 Mbit/s to 13 Mbit/s."
            + " No difference from <b> is shown: the 95% intervals allow that there is none.",
        browser.text("#answer-most"));
    show(flight.with(List.of(gaining(any, "conventional", 0), gaining(any, "full", 2))));
    assertTrue(
        browser.text("#answer-most").contains("No difference from the conventional payload"));
  }

  @Test
  void longRunIsShownInDaysUntilTheReaderZooms() {
    Flight.Series year = show(fly(365)).results().get(1).timeline();
    double[] days = browser.plotted("over-time", "full", 1);
    assertEquals(365, days.length);
    assertEquals(
        year.carriedMbps().subList(24, 48).stream()
            .mapToDouble(mbps -> mbps)
            .average()
            .orElseThrow(),
        days[1],
        0.01);
    browser.option(
        "over-time", "chart.dispatchAction({type: 'dataZoom', startValue: 10, endValue: 20})");
    browser.settle();
    assertEquals(365 * 24, browser.plotted("over-time", "full", 1).length);
  }

  @Test
  void capacitySetsThePayloadsSideBySide() {
    Sellable sellable = TINY.capacity(Runs.request("conventional", "full"), 0.75);
    browser.open(new Reports().write(Runs.save(sellable, FlightFiles.SELLABLE, folder)));
    assertArrayEquals(
        sellable.results().stream().mapToDouble(Sellable.Load::carriedMbps).toArray(),
        browser.plotted("loads", "loads", 0));
    assertEquals("full", browser.text("#answer-most strong"));
    assertTrue(browser.text("#answer-most").contains("more than the conventional payload"));
    assertTrue(browser.text("#answer-limit").contains(sellable.results().get(1).limitedBy()));
  }
}
