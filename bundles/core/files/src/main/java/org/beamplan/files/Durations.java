package org.beamplan.files;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spans of time as users write them: "500ms", "10s", "2m", "1h", or a bare number of seconds. */
public final class Durations {
  private static final Pattern TIME = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+) *(ms|s|m|min|h|d|)");

  private Durations() {}

  /** The span in seconds, or nothing if the text has another form. */
  public static OptionalDouble seconds(String text) {
    Matcher matcher = TIME.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!matcher.matches()) {
      return OptionalDouble.empty();
    }
    double unitSeconds =
        switch (matcher.group(2)) {
          case "ms" -> 1e-3;
          case "m", "min" -> 60;
          case "h" -> 3_600;
          case "d" -> 86_400;
          default -> 1;
        };
    return OptionalDouble.of(Double.parseDouble(matcher.group(1)) * unitSeconds);
  }
}
