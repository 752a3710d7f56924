package org.beamplan.generator.internal.command;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.engine.Problems;
import org.beamplan.files.ColumnChoice;
import org.beamplan.generator.internal.ScenarioSpec;
import org.beamplan.generator.internal.SpecCheck;
import org.beamplan.generator.internal.geography.Region;
import org.beamplan.generator.internal.geography.SatelliteView;
import org.beamplan.generator.internal.layout.CountRange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Turns the options of {@code init} into a checked {@link ScenarioSpec}. */
public final class SpecParser {
  private static final Pattern ANGLE =
      Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+))°? ?([A-Z]?)");
  private static final Pattern COUNTS = Pattern.compile("(\\d{1,7})(?:-(\\d{1,7}))?");

  private SpecParser() {}

  /**
   * Reads the words that follow {@code init DIR}.
   *
   * @throws InputException if they are wrong
   */
  public static ScenarioSpec parse(String... words) {
    InitOptions options = new InitOptions();
    try {
      new CommandLine(options)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .parseArgs(words);
    } catch (CommandLine.ParameterException e) {
      throw new InputException("init", String.valueOf(e.getMessage()));
    }
    return parse(options);
  }

  /** A value that cannot be read gets a stand-in, so that all problems are reported at once. */
  static ScenarioSpec parse(InitOptions options) {
    Problems problems = new Problems();
    double satelliteDeg =
        problems.result(() -> longitude("--satellite", options.satellite)).orElse(0.0);
    Region box =
        options.latitudes == null && options.longitudes == null
            ? null
            : problems.result(() -> box(options)).orElseGet(() -> Region.box(0, 1, 0, 1));
    CountRange terminalsPerBeam =
        Optional.ofNullable(options.terminalsPerBeam)
            .flatMap(text -> problems.result(() -> counts(text)))
            .orElse(null);
    List<ColumnChoice> columns =
        options.columns.stream()
            .flatMap(text -> problems.result(() -> ColumnChoice.parse(text, "--column")).stream())
            .toList();
    ScenarioSpec spec =
        new ScenarioSpec(
            options.name,
            options.seed,
            new SatelliteView(
                SatelliteView.rounded(SatelliteView.wrap(satelliteDeg)), options.minElevationDeg),
            new ScenarioSpec.Area(box, options.region, options.countries),
            new ScenarioSpec.Lists(
                options.beamList, options.terminalLists, columns, options.demandColumns),
            new ScenarioSpec.Radio(
                options.beams,
                options.colours,
                options.polarisations,
                options.beamsPerTwta,
                options.chunks,
                options.bandMHz,
                options.frequencyGHz),
            new ScenarioSpec.Demand(
                terminalsPerBeam, options.traffic, options.slots, options.load, options.demandBy),
            options.sets);
    SpecCheck.check(spec, problems);
    problems.throwIfAny();
    return spec;
  }

  private static Region box(InitOptions options) {
    double[] parallels =
        edges(
            "--latitude",
            options.latitudes,
            "-44,-10",
            text -> angle("--latitude", text, "N", "S", -90, 90));
    double[] meridians =
        edges("--longitude", options.longitudes, "112,154", text -> longitude("--longitude", text));
    return Region.box(parallels[0], parallels[1], meridians[0], meridians[1]);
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
      String option, String text, String positive, String negative, int least, int most) {
    Matcher matcher = ANGLE.matcher(text.strip().toUpperCase(Locale.ROOT));
    if (matcher.matches()) {
      double degrees = Double.parseDouble(matcher.group(1));
      String side = matcher.group(2);
      boolean valid =
          side.isEmpty() || side.equals(positive) || (side.equals(negative) && degrees >= 0);
      degrees = side.equals(negative) ? -degrees : degrees;
      if (valid && degrees >= least && degrees <= most) {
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
            + negative
            + ", but is '"
            + text
            + "'");
  }

  private static CountRange counts(String text) {
    Matcher matcher = COUNTS.matcher(text.strip());
    if (matcher.matches()) {
      int least = Integer.parseInt(matcher.group(1));
      int most = matcher.group(2) == null ? least : Integer.parseInt(matcher.group(2));
      if (least >= 1 && least <= most) {
        return new CountRange(least, most);
      }
    }
    throw new InputException(
        "--terminals-per-beam",
        "must be a number from 1, or a range such as 2-30, but is '" + text + "'");
  }
}
