package org.beamplan.files;

import java.time.Duration;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.engine.UserText;
import org.beamplan.run.FlightOptions;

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

  /** The span of an option. */
  public static Duration parse(String text, String place) {
    double seconds = seconds(text).orElse(-1);
    if (!(seconds >= 0 && seconds < 1e12)) {
      throw new InputException(
          place, "must be a span such as 30s, 5m, 6h or 2d, but is " + UserText.quoted(text));
    }
    return Duration.ofMillis(Math.round(1e3 * seconds));
  }

  /** Adds the failure that is written as ID@START/DURATION. */
  public static FlightOptions withFault(FlightOptions options, String text, String place) {
    Matcher parts = Pattern.compile("(.+)@([^/]+)/(.+)").matcher(text);
    if (!parts.matches()) {
      throw new InputException(
          place,
          "expected ID@START/DURATION, such as GW3@36h/6h, but found " + UserText.quoted(text));
    }
    return options.fail(parts.group(1), parse(parts.group(2), place), parse(parts.group(3), place));
  }
}
