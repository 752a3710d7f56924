package org.beamplan.commands.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.run.Assumptions;
import org.beamplan.run.Flight;
import org.beamplan.run.Sellable;
import org.beamplan.shell.TextTable;
import org.jspecify.annotations.Nullable;

/** A flight, or sellable loads, as a table with a row for each payload. */
final class FlightText {
  private FlightText() {}

  static String of(Flight flight) {
    TextTable table =
        new TextTable("lrrrrrrr")
            .heading(
                List.of(
                    "Payload",
                    "Requested\nGbit/s",
                    "Carried\nGbit/s",
                    "Gain\nGbit/s",
                    "Outage\n%",
                    "Predicted\n%",
                    "Worst terminal\n%",
                    "Changes"));
    StringBuilder worst = new StringBuilder();
    for (Flight.Flown result : flight.results()) {
      table.row(
          result.payload(),
          Wording.gbps(result.kpis().getOrDefault("requestedMbps", 0.0)),
          cell(result, "carriedMbps", Wording::gbps),
          cell(result, "gainMbps", Wording::gbps),
          cell(result, "outagePercent", FlightText::percent),
          cell(result, "predictedOutagePercent", FlightText::percent),
          cell(result, "worstOutagePercent", FlightText::percent),
          Wording.format("%,.0f", result.kpis().getOrDefault("changes", 0.0)));
      result.terminals().stream()
          .max(Comparator.comparingDouble(Flight.Availability::outagePercent))
          .filter(terminal -> terminal.outagePercent() > 0)
          .ifPresent(
              terminal ->
                  worst.append(
                      Wording.format(
                          "Under %s the worst terminal is %s in beam %s, which is out for %.1f hours.%n",
                          result.payload(),
                          terminal.terminal(),
                          terminal.beam(),
                          terminal.outagePercent() / 100 * 24 * flight.days())));
    }
    Double replan = flight.replanSeconds();
    return Wording.format(
        "%s: %s days in steps of %s s, spread %s, seed %d%s%s%n%s%n%n%s%n%s%s",
        flight.scenario(),
        UserText.plain(Math.rint(1e4 * flight.days()) / 1e4),
        UserText.plain(flight.stepSeconds()),
        UserText.plain(flight.spread()),
        flight.seed(),
        replan == null ? "" : ", a new plan every " + UserText.plain(replan) + " s",
        flight.faults().isEmpty() ? "" : ", " + Wording.count(flight.faults().size(), "failure"),
        words(flight.assumed()),
        table.wrapped(1),
        flight.results().get(0).intervals().isEmpty()
            ? ""
            : Wording.format(
                "Traffic is the mean over time. ± gives the 95%% confidence interval, from batches of days.%n"),
        worst);
  }

  private static String cell(Flight.Flown result, String kpi, DoubleFunction<String> digits) {
    Double value = result.kpis().get(kpi);
    Flight.Interval interval = result.intervals().get(kpi);
    return value == null
        ? "-"
        : digits.apply(value)
            + (interval == null || interval.high() <= value
                ? ""
                : " ± " + digits.apply(interval.high() - value));
  }

  private static String percent(double value) {
    return Wording.format("%.4f", value);
  }

  private static String words(Assumptions assumed) {
    return "Weather "
        + assumed.weather()
        + (assumed.safeguards() ? ", with" : ", without")
        + " the safeguards"
        + (assumed.failed().isEmpty() ? "" : "; failed: " + String.join(", ", assumed.failed()));
  }

  static String of(Sellable sellable) {
    TextTable table =
        new TextTable("lrrrrrr")
            .heading(
                List.of(
                    "Payload",
                    "demandScale",
                    "Requested\nGbit/s",
                    "Carried\nGbit/s",
                    "DC power\nW",
                    "Availability\n%",
                    "Worst terminal\n%"));
    StringBuilder limits = new StringBuilder();
    for (Sellable.Load load : sellable.results()) {
      table.row(
          load.payload(),
          UserText.plain(load.demandScale()),
          Wording.gbps(load.requestedMbps()),
          Wording.gbps(load.carriedMbps()),
          Wording.format("%.0f", load.dcPowerW()),
          availability(load.outagePercent()),
          availability(load.worstOutagePercent()));
      limits.append(
          Wording.format(
              "Under %s the limit is at %s, where %s.%n",
              load.payload(), load.limitingSlot(), load.limitedBy()));
    }
    return Wording.format(
        "%s: the most demand of which each slot carries %s%%; traffic is that of the busiest slot%n%s%n%n%s%n%s",
        sellable.scenario(),
        UserText.plain(Math.rint(1e8 * sellable.share()) / 1e6),
        words(sellable.assumed()),
        table,
        limits);
  }

  private static String availability(@Nullable Double outagePercent) {
    return outagePercent == null ? "-" : percent(100 - outagePercent);
  }
}
