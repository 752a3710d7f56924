package org.beamplan.commands.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.regex.Pattern;
import org.beamplan.api.InputException;
import org.beamplan.api.search.Budget;
import org.beamplan.files.Durations;
import org.beamplan.run.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How long, how wide and from which seed a search runs. */
class SearchOptions {

  private static final long MOST_MOVES = 1_000_000_000_000_000L;
  private static final Duration MOST_TIME = Duration.ofDays(365);
  private static final Pattern COUNT =
      Pattern.compile("\\d{1,20}(\\.\\d{1,20})?([eE]\\+?\\d{1,2})?");

  @Option(
      names = "--moves",
      paramLabel = "N",
      description =
          "The budget of a search in proposals over all threads, such as 1e6. Such a search is repeatable.")
  @Nullable String moves;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description =
          "The budget of a search in time, such as 500ms, 10s, 2m or 1h; by default 5s, unless said above.")
  @Nullable String time;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the random numbers; by default 1.")
  long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The threads of a search; by default one for each core.")
  int threads = Request.defaults().threads();

  @Option(
      names = "--check",
      description =
          "Holds every kept move against the plain evaluator. Slow; for testing plug-ins.")
  boolean checked;

  Request apply(Request request) {
    return (moves == null && time == null ? request : request.budget(budget()))
        .seed(seed)
        .threads(threads)
        .checked(checked);
  }

  Budget budget() {
    if (moves != null && time != null) {
      throw new InputException("--moves and --time", "give one budget, not both");
    }
    if (moves != null) {
      return new Budget.Moves(count(moves));
    }
    return time == null ? Request.defaults().budget() : new Budget.Time(duration(time));
  }

  private static long count(String text) {
    String digits = text.strip().replace("_", "");
    if (COUNT.matcher(digits).matches()) {
      BigDecimal count = new BigDecimal(digits).stripTrailingZeros();
      if (count.scale() <= 0 && count.signum() > 0 && count.doubleValue() <= MOST_MOVES) {
        return count.longValueExact();
      }
    }
    throw new InputException(
        "--moves",
        "must be a whole number from 1 to 1e15, such as 200000 or 1e6, but is '" + text + "'");
  }

  private static Duration duration(String text) {
    long millis = Math.round(Durations.seconds(text).orElse(0) * 1e3);
    if (millis >= 1 && millis <= MOST_TIME.toMillis()) {
      return Duration.ofMillis(millis);
    }
    throw new InputException(
        "--time",
        "must be from 1ms to a year, such as 500ms, 10s, 2m or 1h, but is '" + text + "'");
  }
}
