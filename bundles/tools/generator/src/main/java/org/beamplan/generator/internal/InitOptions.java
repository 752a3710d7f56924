package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.files.FileProblems;
import org.beamplan.files.SizeLimits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a new scenario is to be like: the options of {@code init}. */
public final class InitOptions {
  private static final Pattern ANGLE =
      Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+))°? ?([A-Z]?)");
  private static final Pattern COUNTS = Pattern.compile("(\\d{1,6})(?:-(\\d{1,6}))?");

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
      description = "GeoJSON polygons, in place of a box.")
  @Nullable Path region;

  @Option(names = "--beams", paramLabel = "N", description = "The number of beams to lay out.")
  @Nullable Integer beams;

  @Option(
      names = "--beam-list",
      paramLabel = "FILE",
      description = "Your beams: latitude and longitude, and optionally id, colour and TWTA.")
  @Nullable Path beamList;

  @Option(
      names = "--terminal-list",
      paramLabel = "FILE",
      description =
          "Your terminals: latitude and longitude, and optionally id and demand in Mbit/s.")
  @Nullable Path terminalList;

  @Option(
      names = "--demand-columns",
      paramLabel = "NAME",
      split = ",",
      description = "The columns of the terminal list that hold the demand of a time slot each.")
  List<String> demandColumns = new ArrayList<>();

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
      names = "--beams-per-twta",
      paramLabel = "N",
      description = "The most beams on a TWTA; by default one of each colour.")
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
      description = "The downlink frequency; by default 19.95.")
  double frequencyGHz = 19.95;

  @Option(
      names = "--min-elevation",
      paramLabel = "DEG",
      description = "Ground that sees the satellite lower is left out; by default 10.")
  double minElevationDeg = 10;

  @Option(
      names = "--traffic",
      paramLabel = "ID",
      description = "The traffic model; by default hot-spots.")
  @Nullable String traffic;

  @Option(
      names = "--slots",
      paramLabel = "N",
      description = "The time slots of the day, named in UTC; by default 24.")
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
          "An option of the traffic, antenna, amplifier or modcod, as KIND.OPTION. Repeatable.")
  List<String> sets = new ArrayList<>();

  /** A range of whole numbers, both ends included. */
  record Counts(int least, int most) {}

  /** Reports everything that is wrong with the options themselves. */
  void check() {
    FileProblems problems = new FileProblems();
    problems.attempt(this::view);
    problems.attempt(this::box);
    problems.attempt(this::terminalCounts);
    within(problems, "--beams", beams, 1, SizeLimits.BEAMS);
    within(problems, "--colours", colours, 1, SizeLimits.CHUNKS);
    within(problems, "--beams-per-twta", beamsPerTwta, 1, SizeLimits.CHUNKS);
    within(problems, "--chunks", chunks, 1, SizeLimits.CHUNKS);
    within(problems, "--slots", slots, 1, SizeLimits.SLOTS);
    within(problems, "--band-mhz", bandMHz, 1, 10_000);
    within(problems, "--frequency-ghz", frequencyGHz, 1, 100);
    within(problems, "--min-elevation", minElevationDeg, 1, 89);
    within(problems, "--load", load, 0.001, 1000);
    boolean boxed = latitudes != null || longitudes != null;
    if (!boxed && region == null && beamList == null && terminalList == null) {
      problems.add(
          "init",
          "say where: --latitude and --longitude, --region, --beam-list or --terminal-list");
    }
    if (beams == null && beamList == null) {
      problems.add("--beams", "is missing; give the number of beams, or a --beam-list");
    }
    exclusive(problems, "--region", region, "a box", boxed);
    exclusive(problems, "--beams", beams, "--beam-list", beamList != null);
    exclusive(
        problems,
        "--terminals-per-beam",
        terminalsPerBeam,
        "--terminal-list",
        terminalList != null);
    exclusive(
        problems,
        "--terminal-list",
        terminalList,
        "both --beam-list and a region",
        beamList != null && (boxed || region != null));
    if (!demandColumns.isEmpty() && terminalList == null) {
      problems.add("--demand-columns", "needs a --terminal-list");
    }
    if (name != null && (name.isBlank() || name.length() > SizeLimits.ID_CHARACTERS)) {
      problems.add("--name", "must have from 1 to " + SizeLimits.ID_CHARACTERS + " characters");
    }
    problems.throwIfAny();
  }

  private static void exclusive(
      FileProblems problems,
      String option,
      @Nullable Object value,
      String other,
      boolean otherGiven) {
    if (value != null && otherGiven) {
      problems.add(option, "cannot be used with " + other);
    }
  }

  private static void within(
      FileProblems problems, String option, @Nullable Number value, Number least, Number most) {
    if (value != null
        && !(value.doubleValue() >= least.doubleValue()
            && value.doubleValue() <= most.doubleValue())) {
      problems.add(option, "must be from " + least + " to " + most + ", but is " + value);
    }
  }

  SatelliteView view() {
    return new SatelliteView(
        SatelliteView.rounded(SatelliteView.wrap(longitude("--satellite", satellite))),
        minElevationDeg);
  }

  Optional<Region> box() {
    if (latitudes == null && longitudes == null) {
      return Optional.empty();
    }
    double[] parallels =
        edges(
            "--latitude",
            latitudes,
            "-44,-10",
            text -> angle("--latitude", text, "N", "S", -90, 90));
    double[] meridians =
        edges("--longitude", longitudes, "112,154", text -> longitude("--longitude", text));
    return Optional.of(Region.box(parallels[0], parallels[1], meridians[0], meridians[1]));
  }

  private static double[] edges(
      String option, @Nullable String text, String example, ToDoubleFunction<String> angle) {
    String[] parts = text == null ? new String[0] : text.split(",", -1);
    if (parts.length != 2) {
      throw new InputException(
          option,
          "a box needs two edges here, such as "
              + example
              + (text == null ? "" : ", but has '" + text + "'"));
    }
    return Arrays.stream(parts).mapToDouble(angle).toArray();
  }

  private static double longitude(String option, String text) {
    return angle(option, text, "E", "W", -180, 360);
  }

  private static double angle(
      String option, String text, String up, String down, int least, int most) {
    Matcher matcher = ANGLE.matcher(text.strip().toUpperCase(Locale.ROOT));
    if (matcher.matches()) {
      double degrees = Double.parseDouble(matcher.group(1));
      String side = matcher.group(2);
      boolean sound = side.isEmpty() || side.equals(up) || (side.equals(down) && degrees >= 0);
      degrees = side.equals(down) ? -degrees : degrees;
      if (sound && degrees >= least && degrees <= most) {
        return degrees;
      }
    }
    throw new InputException(
        option,
        "must be degrees from "
            + least
            + " to "
            + most
            + ", such as 25.5, -61 or 61"
            + down
            + ", but is '"
            + text
            + "'");
  }

  Counts terminalCounts() {
    Matcher matcher = COUNTS.matcher(Objects.requireNonNullElse(terminalsPerBeam, "10").strip());
    if (matcher.matches()) {
      int least = Integer.parseInt(matcher.group(1));
      int most = matcher.group(2) == null ? least : Integer.parseInt(matcher.group(2));
      if (least >= 1 && least <= most) {
        return new Counts(least, most);
      }
    }
    throw new InputException(
        "--terminals-per-beam",
        "must be a number from 1, or a range such as 2-30, but is '" + terminalsPerBeam + "'");
  }
}
