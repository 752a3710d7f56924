package org.beamplan.generator.internal;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.engine.Wording;
import org.beamplan.generator.internal.geography.Region;
import org.beamplan.generator.internal.layout.CountRange;
import org.jspecify.annotations.Nullable;

/** Reads the angles and ranges in the options of {@code init}. */
final class OptionText {
  private static final Pattern ANGLE =
      Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+))°? ?([A-Z]?)");
  private static final Pattern COUNTS = Pattern.compile("(\\d{1,7})(?:-(\\d{1,7}))?");

  private OptionText() {}

  static Region box(@Nullable String latitudes, @Nullable String longitudes) {
    double[] parallels =
        edges(
            "--latitude",
            latitudes,
            "-44,-10",
            text -> angle("--latitude", text, "N", "S", -90, 90));
    double[] meridians =
        edges("--longitude", longitudes, "112,154", text -> longitude("--longitude", text));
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

  static double longitude(String option, String text) {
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
        Wording.format(
            "must be degrees from %s to %s, such as 25.5, -61 or 61%s, but is '%s'",
            least, most, negative, text));
  }

  static CountRange counts(String text) {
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
