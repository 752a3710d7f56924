package org.beamplan.files.internal.csv;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An angle that is written with more than a number: 7.8° W, N 47° 59.4', or 47°59'24"N.
 *
 * @param degrees with the written sign, but not yet that of the hemisphere
 * @param hemisphere "" if none is written
 */
record AngleText(double degrees, String hemisphere) {
  private static final int LONGEST = 48;
  private static final String SIDE = "north|south|east|west|[nsew]";
  private static final String PART = "\\d{1,2}(?:[.,]\\d+)?";
  private static final Pattern ANGLE =
      Pattern.compile(
          "(?i)(?<before>"
              + SIDE
              + ")? *(?<sign>[+−-])?(?<degrees>\\d{0,3}[.,]?\\d+)"
              + "(?:(?: *(?<mark>[°º˚:d]|deg) *| +|-)(?<minutes>"
              + PART
              + ")"
              + "(?:(?: *['′’:-] *| +|(?<m>m) *)(?<seconds>"
              + PART
              + ") *(?:[\"″”]|['′’]{2})?| *['′’m])?"
              + "| *(?:[°º˚]|deg))? *(?<after>s? *(?:"
              + SIDE
              + "))?");

  /** The angle, unless the text is none, or could as well be something else, such as "47 5". */
  static Optional<AngleText> parse(String text, NumberParser numbers) {
    Matcher parts = ANGLE.matcher(text.replace('\u00a0', ' '));
    if (text.length() > LONGEST || !parts.matches()) {
      return Optional.empty();
    }
    String after = Objects.requireNonNullElse(parts.group("after"), "");
    if (parts.group("m") != null && after.startsWith("s")) {
      // In 47d59m24s, the s stands for seconds and not for south.
      after = after.substring(1).strip();
    }
    String hemisphere = Objects.requireNonNullElse(parts.group("before"), "") + after;
    double degrees = numbers.parse(parts.group("degrees"));
    double minutes = part(parts.group("minutes"), numbers);
    double seconds = part(parts.group("seconds"), numbers);
    boolean unmarked = parts.group("minutes") != null && parts.group("mark") == null;
    boolean threeWords = parts.group("seconds") != null && text.lastIndexOf('-') <= 0;
    if ((parts.group("before") != null && !after.isEmpty())
        || (unmarked && hemisphere.isEmpty() && !threeWords)
        || (parts.group("minutes") != null && (degrees % 1 != 0 || minutes >= 60))
        || (parts.group("seconds") != null && (minutes % 1 != 0 || seconds >= 60))) {
      return Optional.empty();
    }
    double size =
        parts.group("minutes") == null ? degrees : (degrees * 3600 + minutes * 60 + seconds) / 3600;
    boolean negative = parts.group("sign") != null && !parts.group("sign").equals("+");
    return Optional.of(new AngleText(negative ? -size : size, hemisphere));
  }

  private static double part(@Nullable String text, NumberParser numbers) {
    return text == null ? 0 : numbers.parse(text);
  }
}
