package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.api.InputException;
import org.beamplan.api.model.Weather;
import org.beamplan.api.scenario.Position;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.api.scenario.Terminal;
import org.beamplan.engine.PluginKind;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.geography.ItuMap;

/**
 * Gives the terminals their climate, and the link the power that keeps them connected in that rain.
 */
record RainSizing(ModelChoices models, EquipmentSizing equipment, UserFiles files) {
  /** The rain reaches so far above the height at which the air has 0 °C (ITU-R P.839-4). */
  private static final double ABOVE_FREEZING_KM = 0.36;

  /**
   * The weakest hundredth of the terminals may raise the power by so much over what the others
   * need.
   */
  private static final double FOR_OUTLIERS_DB = 3;

  /** This covers the rounding of the tubes' power and of the terminals' G/T. */
  private static final double ROUNDING_DB = 0.5;

  /** The terminals' further columns, with the two that come from the ITU's maps. */
  ExtraColumns withClimate(Scenario draft, ExtraColumns own, Path folder) {
    if (hasClimate(own)) {
      throw new InputException(
          "--climate",
          "the terminal list has a climate of its own; keep it with --set weather.type=rain, or leave it out with --column ignore=HEADER");
    }
    List<Position> places = draft.terminals().stream().map(Terminal::position).toList();
    ItuMap maps = new ItuMap(folder, files);
    double[] rates = maps.at(places, "R001.TXT", "LAT_R001.TXT", "LON_R001.TXT");
    double[] heights = maps.at(places, "h0.txt", "Lat.txt", "Lon.txt");
    return own.with(
            "rain_rate_mm_h",
            places.size(),
            each -> UserText.plain(LinkSizing.digits(rates[each], 6)))
        .with(
            "rain_height_km",
            places.size(),
            each -> UserText.plain(LinkSizing.digits(heights[each] + ABOVE_FREEZING_KM, 6)));
  }

  private static boolean hasClimate(ExtraColumns columns) {
    return columns.headers().stream()
        .anyMatch(header -> header.matches("(?i)(rain[ _]?(rate|height|mm)|r001).*"));
  }

  /** The draft with a stronger link, if its weather has statistics that ask for one. */
  Scenario sized(
      Scenario draft, ExtraColumns ofTerminals, InitOptions options, List<String> warnings) {
    if (!hasClimate(ofTerminals)
        && options.sets.stream().noneMatch(set -> set.startsWith("weather."))) {
      throw new InputException(
          "--availability",
          "needs rain; give --climate, or --set weather.rainRateMmH and weather.rainHeightKm");
    }
    files.give("terminals", ofTerminals, draft.terminals().size());
    double availability = draft.floors().wantedAvailabilityPercent();
    double[] neededDb =
        models.ask(
            PluginKind.WEATHER,
            Weather.class,
            files,
            (weather, settings) ->
                weather
                    .sky(draft, settings)
                    .statistics()
                    .map(
                        rain ->
                            IntStream.range(0, draft.terminals().size())
                                .mapToDouble(terminal -> rain.lossDb(terminal, 100 - availability))
                                .toArray())
                    .orElse(new double[0]));
    if (neededDb.length == 0) {
      if (options.availabilityPercent != null || options.climate != null) {
        throw new InputException(
            options.climate != null ? "--climate" : "--availability",
            "needs rain with statistics, which "
                + models.plugin(PluginKind.WEATHER)
                + " does not have");
      }
      return draft;
    }
    double[] lackDb = lackDb(draft, neededDb);
    if (lackDb.length == 0 || lackDb[lackDb.length - 1] <= 0) {
      return draft;
    }
    double extraDb =
        Math.min(lackDb[lackDb.length - 1], lackDb[lackDb.length * 99 / 100] + FOR_OUTLIERS_DB);
    Scenario stronger = extraDb > 0 ? equipment.strengthened(draft, extraDb + ROUNDING_DB) : draft;
    long missing = Arrays.stream(lackDb(stronger, neededDb)).filter(lack -> lack > 0).count();
    if (missing > 0) {
      warnings.add(
          Wording.format(
              "even the stronger link leaves %s under %s%% availability; evaluate --out lists each one's outage",
              Wording.count(missing, "terminal"), UserText.plain(availability)));
    }
    return stronger;
  }

  /** What the terminals that have a link lack of their needed margins, in rising order. */
  private double[] lackDb(Scenario draft, double[] neededDb) {
    double[] marginsDb = equipment.marginsDb(draft);
    return IntStream.range(0, neededDb.length)
        .filter(each -> marginsDb[each] > 0)
        .mapToDouble(each -> neededDb[each] - marginsDb[each])
        .sorted()
        .toArray();
  }
}
