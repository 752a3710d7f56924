package org.beamplan.propagation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Problem;
import org.beamplan.api.Row;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Scenario;

/**
 * The rain climate at a terminal. A cell in the terminal list wins over the scenario's option.
 *
 * @param rainRateMmH exceeded for 0.01 % of an average year
 */
record Climate(double rainRateMmH, double rainHeightKm, double altitudeKm) {
  static final Option<Double> RAIN_RATE =
      Option.number("rainRateMmH", "Rain rate exceeded for 0.01 % of the year (ITU-R P.837)")
          .unit("mm/h")
          .atLeast(0)
          .atMost(500)
          .optional();
  static final Option<Double> RAIN_HEIGHT =
      Option.number("rainHeightKm", "Rain height above sea level (ITU-R P.839)")
          .unit("km")
          .atLeast(0)
          .atMost(10)
          .optional();
  static final Option<Double> ALTITUDE =
      Option.number("altitudeKm", "Height of the terminals above sea level")
          .unit("km")
          .atLeast(-0.5)
          .atMost(9)
          .byDefault(0.0);

  private static final Column RATE_COLUMN =
      Column.optional("rain_rate_mm_h", "rain_rate", "rain_rate_mm_per_h", "rain_mm_h", "r001");
  private static final Column HEIGHT_COLUMN = Column.optional("rain_height_km", "rain_height");
  private static final Column ALTITUDE_COLUMN = Column.optional("altitude_km", "alt");

  /** One climate for each terminal. */
  static List<Climate> of(Scenario scenario, Settings settings) {
    Climate common =
        new Climate(
            settings.find(RAIN_RATE).orElse(Double.NaN),
            settings.find(RAIN_HEIGHT).orElse(Double.NaN),
            settings.get(ALTITUDE));
    List<Climate> climates =
        new ArrayList<>(Collections.nCopies(scenario.terminals().size(), common));
    settings
        .inputs()
        .terminals(
            List.of(RATE_COLUMN, HEIGHT_COLUMN, ALTITUDE_COLUMN),
            (row, terminal) -> climates.set(terminal, common.with(row)));
    List<Problem> problems = new ArrayList<>();
    lacking(scenario, climates, Climate::rainRateMmH, RATE_COLUMN, RAIN_RATE)
        .ifPresent(cause -> problems.addAll(settings.error(RAIN_RATE, cause).problems()));
    lacking(scenario, climates, Climate::rainHeightKm, HEIGHT_COLUMN, RAIN_HEIGHT)
        .ifPresent(cause -> problems.addAll(settings.error(RAIN_HEIGHT, cause).problems()));
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
    return climates;
  }

  private Climate with(Row row) {
    return new Climate(
        cell(row, RATE_COLUMN, RAIN_RATE, rainRateMmH),
        cell(row, HEIGHT_COLUMN, RAIN_HEIGHT, rainHeightKm),
        cell(row, ALTITUDE_COLUMN, ALTITUDE, altitudeKm));
  }

  /** The cell, held to the option's bounds, or the fallback for a blank. */
  private static double cell(Row row, Column column, Option<Double> option, double fallback) {
    if (!row.has(column)) {
      return fallback;
    }
    try {
      return option.parse(Double.toString(row.number(column)), column.name());
    } catch (InputException e) {
      row.reject(column, e.problems().get(0).cause());
      return fallback;
    }
  }

  private static Optional<String> lacking(
      Scenario scenario,
      List<Climate> climates,
      ToDoubleFunction<Climate> value,
      Column column,
      Option<Double> option) {
    int[] terminals =
        IntStream.range(0, climates.size())
            .filter(terminal -> Double.isNaN(value.applyAsDouble(climates.get(terminal))))
            .toArray();
    if (terminals.length == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "no value for terminal '"
            + scenario.terminals().get(terminals[0]).id()
            + (terminals.length > 1 ? "' and " + (terminals.length - 1) + " more" : "'")
            + "; set propagation."
            + option.name()
            + ", or fill a column "
            + column.name()
            + " in the terminal list");
  }
}
