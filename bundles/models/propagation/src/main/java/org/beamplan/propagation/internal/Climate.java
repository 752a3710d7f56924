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
  private static final double MOST_RATE_MM_H = 500;
  private static final double MOST_HEIGHT_KM = 10;
  private static final double LEAST_ALTITUDE_KM = -0.5;
  private static final double MOST_ALTITUDE_KM = 9;

  static final Option<Double> RAIN_RATE =
      Option.number("rainRateMmH", "Rain rate exceeded for 0.01 % of the year (ITU-R P.837)")
          .unit("mm/h")
          .between(0, MOST_RATE_MM_H)
          .optional();
  static final Option<Double> RAIN_HEIGHT =
      Option.number("rainHeightKm", "Rain height above sea level (ITU-R P.839)")
          .unit("km")
          .between(0, MOST_HEIGHT_KM)
          .optional();
  static final Option<Double> ALTITUDE =
      Option.number("altitudeKm", "Height of the terminals above sea level")
          .unit("km")
          .between(LEAST_ALTITUDE_KM, MOST_ALTITUDE_KM)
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
            (row, terminal) -> {
              if (terminal == 0
                  && row.hasColumn(ALTITUDE_COLUMN)
                  && row.unit(ALTITUDE_COLUMN).isEmpty()) {
                settings
                    .inputs()
                    .warn(
                        scenario.name() + ", terminals",
                        "the altitude has no unit and is read as km; call the column altitude_km or altitude_m");
              }
              climates.set(terminal, common.with(row));
            });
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

  /** This climate with the row's cells. Rows that change nothing share one object. */
  private Climate with(Row row) {
    Climate own =
        new Climate(
            cell(row, RATE_COLUMN, 0, MOST_RATE_MM_H, "mm/h", rainRateMmH),
            cell(row, HEIGHT_COLUMN, 0, MOST_HEIGHT_KM, "km", rainHeightKm),
            cell(row, ALTITUDE_COLUMN, LEAST_ALTITUDE_KM, MOST_ALTITUDE_KM, "km", altitudeKm));
    return own.equals(this) ? this : own;
  }

  /** The cell's number, or the fallback if it is blank. */
  private static double cell(
      Row row, Column column, double least, double most, String unit, double fallback) {
    return row.has(column) ? row.within(column, least, most, unit) : fallback;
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
        "no value for terminal '%s%s; set propagation.%s, or fill a column %s in the terminal list"
            .formatted(
                scenario.terminals().get(terminals[0]).id(),
                (terminals.length > 1 ? "' and " + (terminals.length - 1) + " more" : "'"),
                option.name(),
                column.name()));
  }
}
