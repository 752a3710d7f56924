package org.beamplan.traffic.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import org.beamplan.api.Column;
import org.beamplan.api.DeclaredPlugin;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Row;
import org.beamplan.api.Settings;
import org.beamplan.api.model.Traffic;
import org.beamplan.api.scenario.Position;
import org.osgi.service.component.annotations.Component;

/** Demand that follows the user's list of places: each adds its weight to the nearest terminal. */
@Component
public final class PlacesTraffic extends DeclaredPlugin implements Traffic {
  private static final Option<Path> FILE =
      Option.path("file", "CSV with latitude_deg, longitude_deg and weight (or population)");
  private static final Option<Double> REACH =
      Option.number(
              "reachKm",
              "Places farther from every terminal are left out; by default the widest gap between terminals, at least 100")
          .unit("km")
          .above(0)
          .optional();
  private static final Option<Double> BACKGROUND = BackgroundShare.option(0.1);

  private static final Column LATITUDE =
      Column.required("latitude_deg", "latitude", "lat", "lat_deg");
  private static final Column LONGITUDE =
      Column.required("longitude_deg", "longitude", "lon", "long", "lng", "lon_deg");
  private static final Column WEIGHT =
      Column.required("weight", "population", "pop", "inhabitants", "users", "demand");

  private static final Column NAME = Column.optional("name", "city", "town", "place");
  private static final Column FEATURE_CLASS =
      Column.optional("feature_class", "fcl", "fclass", "feature_code", "fcode");

  /**
   * GeoNames' classes other than P, and its codes of countries and regions. Their populations count
   * the people of the towns again.
   */
  private static final Pattern NO_TOWN =
      Pattern.compile("[AHLRSTUV]|(PCL|ADM|RGN|ISL|CONT|TERR)\\w*");

  private static final double LEAST_REACH_KM = 100;
  private static final double MOST_WEIGHT = 1e30;

  public PlacesTraffic() {
    super(
        "places",
        "Demand weighted by a file of places, with a daily cycle in local time",
        DailyCycle.optionsAfter(FILE, REACH, BACKGROUND));
  }

  @Override
  public Profile profile(List<Position> sites, Settings settings, RandomGenerator random) {
    NearestSiteFinder finder = new NearestSiteFinder(sites);
    double reachKm = settings.find(REACH).orElseGet(() -> finder.widestGapKm(LEAST_REACH_KM));
    double[] peaks = new double[sites.size()];
    SkippedRows noTowns = new SkippedRows("of a feature class other than P, the populated places");
    SkippedRows blank = new SkippedRows("with no weight");
    SkippedRows far =
        new SkippedRows(
            String.format(Locale.ROOT, "more than %.0f km from every terminal", reachKm));
    Path file = settings.get(FILE);
    settings
        .inputs()
        .table(
            file,
            List.of(LATITUDE, LONGITUDE, WEIGHT, NAME, FEATURE_CLASS),
            row -> {
              String name = row.has(NAME) ? row.text(NAME) : "";
              if (row.has(FEATURE_CLASS) && NO_TOWN.matcher(row.text(FEATURE_CLASS)).matches()) {
                noTowns.add(row.line(), name);
                return;
              } else if (!row.has(WEIGHT)) {
                blank.add(row.line(), name);
                return;
              }
              Position place =
                  new Position(
                      row.within(LATITUDE, -90, 90, ""), row.within(LONGITUDE, -180, 360, ""));
              double weight = weight(row, file);
              finder
                  .nearest(place, reachKm)
                  .ifPresentOrElse(site -> peaks[site] += weight, () -> far.add(row.line(), name));
            });
    if (Arrays.stream(peaks).sum() == 0) {
      throw settings.error(
          FILE,
          String.format(
              Locale.ROOT,
              "no place with a weight lies within %.0f km of a terminal; check that latitude and longitude are not swapped, or raise reachKm%s",
              reachKm,
              SkippedRows.warning(noTowns)
                  .map(
                      text -> "; " + text + ", which count if that column is given the role ignore")
                  .orElse("")));
    }
    SkippedRows.warning(noTowns, blank, far)
        .ifPresent(text -> settings.inputs().warn(file.toString(), text));
    return DailyCycle.of(settings)
        .over(sites, BackgroundShare.under(peaks, settings.get(BACKGROUND)));
  }

  /** Only the ratios of the weights count, so any unit will do unless it is logarithmic. */
  private static double weight(Row row, Path file) {
    String unit = row.unit(WEIGHT);
    if (unit.regionMatches(true, 0, "dB", 0, 2) || unit.regionMatches(true, 0, "log", 0, 3)) {
      throw new InputException(
          file.toString(), "the weights are in " + unit + "; give them on a linear scale");
    }
    return row.within(WEIGHT, 0, MOST_WEIGHT, "");
  }
}
