package org.beamplan.files.internal.csv;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day, or both, as one cell gives it. Both dates are null if it gives none.
 *
 * @param dayFirst its date if the day stands before the month; null if that gives no date
 * @param monthFirst its date in the other order. The two are equal where the form settles it.
 * @param second counted from midnight; -1 if it has no time of day. Without a date it may pass 24
 *     h.
 */
public record WrittenTime(
    @Nullable LocalDate dayFirst,
    @Nullable LocalDate monthFirst,
    int second,
    @Nullable ZoneId zone) {
  /** The seconds of a day. */
  public static final int DAY = 86_400;

  private static final int LONGEST = 64;
  private static final Pattern UNIX = Pattern.compile("(1[0-8]\\d{8})(\\d{3}|\\.\\d+)?");
  private static final Pattern COMPACT =
      Pattern.compile("^((?:19|20)\\d{6})[T_]?(\\d\\d)(\\d\\d)?(\\d\\d)?(?![\\d:])");
  private static final Pattern TIME =
      Pattern.compile(
          "(?i)(?<date>.*?)(?:[ T_,]*(?<![\\d:./+-])(?<hour>\\d{1,4})"
              + "(?:(?::| ?h)(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,]\\d+)?)?| ?h|(?= ?(?:[ap]\\.?m|uhr)))"
              + "(?: ?(?<half>[ap])\\.?m\\.?| ?uhr)?(?: ?(?<zone>[-–+A-Z\\[].*))?)?");
  private static final Pattern WEEKDAY =
      Pattern.compile("(?i)^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[,. ]+");

  /** The time, unless the text is none. */
  public static Optional<WrittenTime> parse(String text) {
    Matcher unix = UNIX.matcher(text);
    if (unix.matches()) {
      long seconds = Long.parseLong(unix.group(1));
      LocalDate date = LocalDate.ofEpochDay(seconds / DAY);
      return Optional.of(new WrittenTime(date, date, (int) (seconds % DAY), ZoneOffset.UTC));
    }
    Matcher parts =
        TIME.matcher(
            COMPACT
                .matcher(text.replaceAll("\\p{Zs}", " "))
                .replaceFirst(
                    found ->
                        "$1 $2:"
                            + Objects.requireNonNullElse(found.group(3), "00")
                            + (found.group(4) == null ? "" : ":$4")));
    try {
      return text.isEmpty() || text.length() > LONGEST || !parts.matches()
          ? Optional.empty()
          : Optional.of(of(parts));
    } catch (DateTimeException | NumberFormatException noTime) {
      return Optional.empty();
    }
  }

  private static WrittenTime of(Matcher parts) {
    String date = parts.group("date");
    LocalDate dayFirst = date.isEmpty() ? null : date(date, true);
    LocalDate monthFirst = date.isEmpty() ? null : date(date, false);
    int second = parts.group("hour") == null ? -1 : second(parts);
    if (!date.isEmpty() && ((dayFirst == null && monthFirst == null) || second > DAY)) {
      throw new DateTimeException(date);
    }
    String zone = Objects.requireNonNullElse(parts.group("zone"), "");
    // Without a date or seconds, "07:00-08:00" is a span, which counts from its start.
    boolean span =
        date.isEmpty()
            && parts.group("second") == null
            && zone.matches("(?i)[-–] ?\\d\\d?(:\\d\\d|h)( ?[ap]m)?");
    return new WrittenTime(
        dayFirst, monthFirst, second, zone.isEmpty() || span ? null : zone(zone));
  }

  private static int second(Matcher parts) {
    int hour = Integer.parseInt(parts.group("hour"));
    int minute = Integer.parseInt(Objects.requireNonNullElse(parts.group("minute"), "0"));
    int second = Integer.parseInt(Objects.requireNonNullElse(parts.group("second"), "0"));
    String half = parts.group("half");
    if (minute >= 60 || second >= 60 || (half != null && hour > 12)) {
      throw new DateTimeException(parts.group());
    }
    return (half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0)) * 3600
        + minute * 60
        + second;
  }

  /** The order is open only where the year comes last and no dots or names show the month. */
  private static @Nullable LocalDate date(String text, boolean dayFirst) {
    String[] parts =
        WEEKDAY
            .matcher(text)
            .replaceFirst("")
            .replaceFirst("^((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)$", "$1-$2-$3")
            .split("[-/., 年月日]+", 0);
    if (parts.length != 3) {
      return null;
    }
    boolean yearFirst = parts[0].matches("\\d{4}");
    boolean monthInMiddle =
        yearFirst
            || !parts[1].matches("\\d+")
            || (parts[0].matches("\\d+") && (dayFirst || text.contains(".")));
    String year = parts[yearFirst ? 0 : 2];
    String month = parts[monthInMiddle ? 1 : 0].toUpperCase(Locale.ROOT);
    try {
      return year.length() != 2 && year.length() != 4
          ? null
          : LocalDate.of(
              Integer.parseInt(year.length() == 2 ? "20" + year : year),
              Stream.of(Month.values())
                  .filter(each -> month.length() >= 3 && each.name().startsWith(month))
                  .findFirst()
                  .orElseGet(() -> Month.of(Integer.parseInt(month))),
              Integer.parseInt(parts[yearFirst ? 2 : monthInMiddle ? 0 : 1]));
    } catch (DateTimeException | NumberFormatException noDate) {
      return null;
    }
  }

  /**
   * A zone such as "Z", "+01:00", "UTC+1", "CET" or "Europe/Berlin".
   *
   * @throws DateTimeException if it is none
   */
  public static ZoneId zone(String text) {
    String id =
        text.replaceFirst("(?<=.) ?[\\[(].*", "")
            .replaceFirst("^(UTC|GMT) ?(?=[-+])", "")
            .replaceFirst("^([-+])(\\d:)", "$10$2");
    String capitals = id.toUpperCase(Locale.ROOT);
    // Only the abbreviations that stand for one offset count. BST, CST and IST do not.
    String offset =
        switch (capitals) {
          case "WET" -> "Z";
          case "WEST", "CET", "MEZ" -> "+01";
          case "CEST", "MESZ", "EET" -> "+02";
          case "EEST" -> "+03";
          case "JST" -> "+09";
          case "EDT" -> "-04";
          case "EST", "CDT" -> "-05";
          case "MDT" -> "-06";
          case "MST", "PDT" -> "-07";
          case "PST" -> "-08";
          default -> id.contains("/") ? id : capitals;
        };
    return ZoneId.of(offset).normalized();
  }

  /** Whether it has a date. */
  public boolean dated() {
    return dayFirst != null || monthFirst != null;
  }
}
