package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.Sampling;
import org.beamplan.generator.internal.geography.Region;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.beamplan.generator.internal.layout.CountRange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options of {@code init}, as the user typed them. A null value was not given, and is chosen to
 * suit the rest.
 */
final class InitOptions {
  @Option(
      names = "--satellite",
      paramLabel = "DEG",
      required = true,
      description = "The orbital position, such as 140, 140E, -61 or 61W.")
  String satellite = "";

  @Option(
      names = "--latitude",
      paramLabel = "SOUTH,NORTH",
      description = "The edges of a box, such as -44,-10.")
  @Nullable String latitudes;

  @Option(
      names = "--longitude",
      paramLabel = "WEST,EAST",
      description = "The box's other edges, such as 112,154; 165,-170 crosses the 180th meridian.")
  @Nullable String longitudes;

  @Option(
      names = "--region",
      paramLabel = "FILE",
      description = "GeoJSON, KML or KMZ polygons, in place of a box.")
  @Nullable Path region;

  @Option(
      names = "--country",
      paramLabel = "NAME",
      description = "A country of the --region file, or else of the built-in outlines. Repeatable.")
  List<String> countries = new ArrayList<>();

  @Option(names = "--beams", paramLabel = "N", description = "The number of beams to lay out.")
  @Nullable Integer beams;

  @Option(
      names = "--beam-list",
      paramLabel = "FILE",
      description =
          "Your beams: latitude and longitude, and optionally id, colour, TWTA, demand and more.")
  @Nullable Path beamList;

  @Option(
      names = "--pattern",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "GRASP grids, which give the beams and the antenna: one file, or one for each beam.")
  List<Path> patterns = new ArrayList<>();

  @Option(
      names = "--terminal-list",
      paramLabel = "FILE",
      arity = "1..*",
      description =
          "Your terminals: latitude and longitude, and optionally id, beam, hour and demand in Mbit/s."
              + " Of several files, each is a time slot.")
  List<Path> terminalLists = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "ROLE=HEADER",
      description = "Says what a column of your lists is, such as demand=Load. Repeatable.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--demand-by",
      paramLabel = "terminal|beam",
      description =
          "Whose demand is written; by default each terminal's if the list has an hour or slot"
              + " column or is several files.")
  @Nullable DemandBy demandBy;

  @Option(
      names = "--demand-columns",
      paramLabel = "NAME",
      split = ",",
      description = "The columns of your list that hold the demand of a time slot each.")
  List<String> demandColumns = new ArrayList<>();

  @Option(
      names = "--step",
      paramLabel = "TIME",
      description = "Averages timed samples into slots of this length, such as 15m or 1h.")
  @Nullable String step;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "The zone of the times that name none, such as Europe/Berlin or +01:00.")
  @Nullable String timeZone;

  @Option(
      names = "--skip-rows",
      description =
          "Leaves out the rows of your lists that cannot be used, and counts them by cause.")
  boolean skipRows;

  @Option(
      names = "--terminals-per-beam",
      paramLabel = "N",
      description = "A number, or a range such as 2-30; by default 10.")
  @Nullable String terminalsPerBeam;

  @Option(
      names = "--colours",
      paramLabel = "N",
      description = "The colours of the conventional reuse pattern; by default 4.")
  @Nullable Integer colours;

  @Option(
      names = "--polarisations",
      paramLabel = "N",
      description = "1 or 2; with 2, each has half of the colours. By default 1, or as listed.")
  @Nullable Integer polarisations;

  @Option(
      names = "--beams-per-twta",
      paramLabel = "N",
      description = "The most beams on a TWTA; by default one in each sub-band.")
  @Nullable Integer beamsPerTwta;

  @Option(
      names = "--chunks",
      paramLabel = "N",
      description = "The chunks of the band; by default 4 for each colour.")
  @Nullable Integer chunks;

  @Option(
      names = "--band-mhz",
      paramLabel = "MHZ",
      description = "The width of the band; by default 500.")
  double bandMHz = 500;

  @Option(
      names = "--frequency-ghz",
      paramLabel = "GHZ",
      description =
          "The downlink frequency; by default as the beam list or pattern has it, or 19.95.")
  @Nullable Double frequencyGHz;

  @Option(
      names = "--min-elevation",
      paramLabel = "DEG",
      description = "Ground that sees the satellite lower is left out; by default 10.")
  double minElevationDeg = 10;

  @Option(
      names = "--climate",
      paramLabel = "DIR",
      description =
          "The folder with the maps of ITU-R P.837-7 and P.839-4, which give each terminal its rain.")
  @Nullable Path climate;

  @Option(
      names = "--availability",
      paramLabel = "PERCENT",
      description = "The availability in rain for which the link is sized; by default 99.5.")
  @Nullable Double availabilityPercent;

  @Option(
      names = "--traffic",
      paramLabel = "ID",
      description = "The traffic model; by default hot-spots.")
  @Nullable String traffic;

  @Option(
      names = "--slots",
      paramLabel = "N",
      description = "The time slots of the day, named in UTC; by default 24, or as listed.")
  @Nullable Integer slots;

  @Option(
      names = "--load",
      paramLabel = "RATIO",
      description =
          "The busiest slot's demand over the conventional capacity; by default 1, or as listed.")
  @Nullable Double load;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed for wiring, terminals and traffic; by default 1.")
  long seed = 1;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The scenario's name; by default its folder's.")
  @Nullable String name;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "An option of the traffic, weather, antenna, amplifier or modcod, as KIND.OPTION. Repeatable.")
  List<String> sets = new ArrayList<>();

  /** What a row of the demand table stands for. */
  enum DemandBy {
    TERMINAL,
    BEAM
  }

  SatelliteView view() {
    double longitudeDeg = OptionText.longitude("--satellite", satellite);
    return new SatelliteView(
        SatelliteView.rounded(SatelliteView.wrap(longitudeDeg)), minElevationDeg);
  }

  boolean hasBox() {
    return latitudes != null || longitudes != null;
  }

  @Nullable Region box() {
    return hasBox() ? OptionText.box(latitudes, longitudes) : null;
  }

  /** Whether they name the ground to be served. */
  boolean hasArea() {
    return hasBox() || region != null || !countries.isEmpty();
  }

  CountRange terminalCounts() {
    return OptionText.counts(Objects.requireNonNullElse(terminalsPerBeam, "10"));
  }

  List<ColumnChoice> columnChoices() {
    return Stream.concat(
            columns.stream().map(text -> ColumnChoice.parse(text, "--column")),
            demandColumns.stream()
                .map(
                    header ->
                        new ColumnChoice("", ColumnChoice.SLOTS, header, "--demand-columns", true)))
        .toList();
  }

  Sampling sampling() {
    return Sampling.of(timeZone, step);
  }
}
