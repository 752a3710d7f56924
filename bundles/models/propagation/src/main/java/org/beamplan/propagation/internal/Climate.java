package org.beamplan.propagation.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Problem;
import org.beamplan.api.Row;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Link;
import org.beamplan.api.scenario.Position;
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

  private static final Option<Double> RAIN_RATE =
      Option.number("rainRateMmH", "Rain rate exceeded for 0.01 % of the year (ITU-R P.837)")
          .unit("mm/h")
          .between(0, MOST_RATE_MM_H)
          .optional();
  private static final Option<Double> RAIN_HEIGHT =
      Option.number("rainHeightKm", "Rain height above sea level (ITU-R P.839)")
          .unit("km")
          .between(0, MOST_HEIGHT_KM)
          .optional();
  private static final Option<Double> ALTITUDE =
      Option.number("altitudeKm", "Height of the terminals above sea level")
          .unit("km")
          .between(LEAST_ALTITUDE_KM, MOST_ALTITUDE_KM)
          .byDefault(0.0);

  private static final Option<Double> TILT =
      Option.number("polarisationTiltDeg", "0 for horizontal, 90 for vertical, 45 for circular")
          .unit("deg")
          .between(-180, 180)
          .byDefault(45.0);

  private static final Column RATE_COLUMN =
      Column.optional("rain_rate_mm_h", "rain_rate", "rain_rate_mm_per_h", "rain_mm_h", "r001");
  private static final Column HEIGHT_COLUMN = Column.optional("rain_height_km", "rain_height");
  private static final Column ALTITUDE_COLUMN = Column.optional("altitude_km", "alt");

  /** The options of a model of rain that has one more of its own. */
  static List<Option<?>> options(Option<?> own) {
    return List.of(
        own,
        RAIN_RATE,
        RAIN_HEIGHT,
        ALTITUDE,
        TILT,
        SkyNoise.SYSTEM_TEMPERATURE,
        SkyNoise.RAIN_TEMPERATURE);
  }

  /** Each terminal's path through its rain. {@code kind} is that of the plug-in, for messages. */
  static List<RainPath> paths(Scenario scenario, Settings settings, String kind) {
    Link link = scenario.link();
    if (link.frequencyGHz() < 1 || link.frequencyGHz() > 55) {
      throw new InputException(
          scenario.name() + ", link.frequencyGHz",
          "the rain model holds from 1 to 55 GHz, but the frequency is " + link.frequencyGHz());
    }
    SpecificAttenuation.AtFrequency rain = SpecificAttenuation.at(link.frequencyGHz());
    double tiltDeg = settings.get(TILT);
    List<RainPath> paths = new ArrayList<>();
    for (Climate climate : of(scenario, settings, kind)) {
      Position position = scenario.terminals().get(paths.size()).position();
      paths.add(
          new RainPath(
              rain,
              tiltDeg,
              position.latitudeDeg(),
              Math.max(0, link.sight(position).elevationDeg()),
              climate.rainHeightKm() - climate.altitudeKm(),
              climate.rainRateMmH()));
    }
    return paths;
  }

  /** Warns if the option has been set, but every terminal has a value of its own. */
  static void warnIfIdle(Settings settings, Option<Double> option, Column column, boolean taken) {
    if (!taken && !settings.find(option).equals(option.defaultValue())) {
      Problem problem =
          settings
              .error(option, "has no effect, since every terminal has its own " + column.name())
              .problems()
              .get(0);
      settings.inputs().warn(problem.place(), problem.cause());
    }
  }

  private static List<Climate> of(Scenario scenario, Settings settings, String kind) {
    int[] ownCells = new int[2];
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
              ownCells[0] += row.has(RATE_COLUMN) ? 1 : 0;
              ownCells[1] += row.has(HEIGHT_COLUMN) ? 1 : 0;
              climates.set(terminal, common.with(row));
            });
    warnIfIdle(settings, RAIN_RATE, RATE_COLUMN, ownCells[0] < climates.size());
    warnIfIdle(settings, RAIN_HEIGHT, HEIGHT_COLUMN, ownCells[1] < climates.size());
    requireWhole(scenario, climates, settings, kind);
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

  private static void requireWhole(
      Scenario scenario, List<Climate> climates, Settings settings, String kind) {
    int[] lacking =
        IntStream.range(0, climates.size())
            .filter(
                each ->
                    Double.isNaN(climates.get(each).rainRateMmH + climates.get(each).rainHeightKm))
            .toArray();
    if (lacking.length > 0) {
      boolean rate = climates.stream().anyMatch(each -> Double.isNaN(each.rainRateMmH));
      boolean height = climates.stream().anyMatch(each -> Double.isNaN(each.rainHeightKm));
      BinaryOperator<String> missing =
          (ofRate, ofHeight) ->
              rate && height ? ofRate + " and " + ofHeight : rate ? ofRate : ofHeight;
      throw settings.error(
          rate ? RAIN_RATE : RAIN_HEIGHT,
          "no climate for terminal '%s'%s; set %s, or fill %s in the terminal list"
              .formatted(
                  scenario.terminals().get(lacking[0]).id(),
                  lacking.length > 1 ? " and " + (lacking.length - 1) + " more" : "",
                  missing.apply(kind + "." + RAIN_RATE, kind + "." + RAIN_HEIGHT),
                  missing.apply(RATE_COLUMN.name(), HEIGHT_COLUMN.name())));
    }
  }
}
