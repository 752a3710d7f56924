package org.beamplan.files.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.format.CellFormat;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;

/**
 * A workbook's number format, as in ECMA-376, part 1, 18.8.31. It gives a number the meaning that
 * the sheet shows, but keeps all stored digits, which POI's formatters would round away.
 */
final class SheetFormat {
  private static final int SECONDS_PER_DAY = 86_400;
  private static final double LAST_DAY = 3e6;

  /** Groups 1 to 3 are text that is shown as it stands, and group 4 is a code. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?is)\"([^\"]*)\"|\\\\(.)|\\[\\$([^-\\]]*)[^]]*]|[_*]."
              + "|(general|standard|am/pm|e[+-]|\\[[^]]*]|[0#?@.,;%/:ymdhs])|.");

  private static final Pattern CONDITION = Pattern.compile("\\[([<>=]+) *(-?\\d*\\.?\\d+)]");
  private static final Pattern CLOCK = Pattern.compile("[^#0?]*[ymdhs]");
  private static final Pattern HEMISPHERE = Pattern.compile("(?i)[NSEWO]|north|south|east|west");
  private static final Pattern AFTER_TIME =
      Pattern.compile("\\b([NSEWZ]|(UTC|GMT)([+-][\\d:]+)?|[A-Z]{2,3}T)$");

  private final String code;
  private final List<Section> sections = new ArrayList<>();

  /** A format has a section for positive numbers, and may have others after semicolons. */
  private static final class Section {
    String condition = "";
    String codes = "";
    String before = "";
    String between = "";
    String after = "";
  }

  SheetFormat(String code) {
    this.code = code;
    Section section = new Section();
    sections.add(section);
    for (Matcher token = TOKEN.matcher(code); token.find(); ) {
      String text = token.group().toLowerCase(Locale.ROOT);
      // After a digit, the letters of dates and times are plain text, as in 0.0 dB.
      boolean isCode =
          token.group(4) != null && !(text.matches("[ymdhs/]") && section.codes.matches("[#0].*"));
      if (text.equals(";")) {
        section = new Section();
        sections.add(section);
      } else if (CONDITION.matcher(text).matches()) {
        section.condition = text;
      } else if (isCode && !text.matches("\\[(?!(h+|m+|s+)]).*")) {
        section.codes += text.matches("general|standard|@") ? "#" : text;
        section.between += section.after;
        section.after = "";
      } else if (!isCode && section.codes.isEmpty()) {
        section.before += literal(token);
      } else if (!isCode) {
        section.after += literal(token);
      }
    }
  }

  private static String literal(Matcher token) {
    for (int group = 1; group <= 3; group++) {
      if (token.group(group) != null) {
        return token.group(group);
      }
    }
    return token.group().length() == 1 ? token.group() : "";
  }

  /** The text of a number. {@code asDate} gives it as a date in the workbook's own calendar. */
  String text(double value, Supplier<LocalDateTime> asDate) {
    Section section = section(value);
    String before = words(section.before);
    String after = words(section.after);
    boolean hemisphere = HEMISPHERE.matcher(before + after).matches();
    // In a format such as 0.0"N";0.0"S", the hemisphere stands for the minus sign.
    boolean unsigned = hemisphere && sections.size() > 1 && !section.before.contains("-");
    double shown = unsigned ? Math.abs(value) : value;
    String side = hemisphere ? " " + before + after : "";
    String codes = section.codes;
    boolean clock = CLOCK.matcher(codes).lookingAt();
    if (section.between.contains("°") || section.between.contains("º")) {
      // A format for hours shows degrees as [h]°mm'ss", and one for digits shows 384312 as
      // 38°43'12".
      return clock
          ? new BigDecimal(shown * 24, new MathContext(15)).stripTrailingZeros().toPlainString()
              + side
          : CellFormat.getInstance(Locale.ROOT, code).apply(value).text;
    } else if (clock && Math.abs(value) < LAST_DAY && (shown >= 0 || codes.startsWith("["))) {
      Matcher zone = AFTER_TIME.matcher(after);
      return time(shown, codes, asDate) + (hemisphere || !zone.find() ? side : " " + zone.group());
    } else if (clock || codes.isEmpty()) {
      return UserText.plain(value);
    }
    return hemisphere
        ? digits(shown, codes, !after.isEmpty()) + side
        : (before.isEmpty() ? "" : section.before.stripLeading())
            + digits(shown, codes, !after.isEmpty())
            + (after.isEmpty() ? "" : " " + after);
  }

  private Section section(double value) {
    for (int i = 0; i < Math.min(2, sections.size() - 1); i++) {
      Matcher condition = CONDITION.matcher(sections.get(i).condition);
      boolean given = condition.matches();
      String usual = i == 1 ? "<" : sections.size() == 2 ? ">=" : ">";
      double limit = given ? Double.parseDouble(condition.group(2)) : 0;
      if ((given ? condition.group(1) : usual)
          .contains(value < limit ? "<" : value > limit ? ">" : "=")) {
        return sections.get(i);
      }
    }
    return sections.get(Math.min(2, sections.size() - 1));
  }

  /** Text without letters, such as a currency sign or a bracket, does not change a meaning. */
  private static String words(String text) {
    return text.chars().anyMatch(c -> c != 'º' && Character.isLetter(c))
        ? UserText.clean(text.replaceAll("^[-(\\s°º'\"]+|[()]", ""))
        : "";
  }

  private static String digits(double value, String codes, boolean hasUnit) {
    // Each comma at the end divides by 1,000, so that stored bit/s can be shown as Mbit/s.
    int commas = 0;
    while (hasUnit && codes.startsWith(",", codes.length() - 1 - commas)) {
      commas++;
    }
    BigDecimal number = BigDecimal.valueOf(value).movePointLeft(3 * commas).stripTrailingZeros();
    if (number.scale() > 0 || value < 0 || value > Long.MAX_VALUE) {
      return UserText.plain(number.doubleValue());
    }
    // A whole number may be an id, which a format such as 000 shows as 007.
    String text = number.toPlainString();
    boolean padded = codes.chars().allMatch(c -> c == '0');
    return "0".repeat(padded ? Math.max(0, codes.length() - text.length()) : 0) + text;
  }

  private static String time(double days, String codes, Supplier<LocalDateTime> asDate) {
    boolean showsTime = codes.contains("h") || codes.contains("s");
    boolean elapsed = codes.startsWith("[");
    if (days >= 1 && !elapsed && (!showsTime || codes.contains("d") || codes.contains("y"))) {
      LocalDateTime moment = asDate.get().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
      LocalTime time = moment.toLocalTime();
      return moment.toLocalDate() + (showsTime || time.toSecondOfDay() > 0 ? " " + time : "");
    }
    long seconds = Math.round(Math.abs(days) * SECONDS_PER_DAY);
    if (!elapsed && seconds != SECONDS_PER_DAY) {
      seconds %= SECONDS_PER_DAY;
    }
    return Wording.format("%s%02d:%02d", days < 0 ? "-" : "", seconds / 3600, seconds / 60 % 60)
        + (seconds % 60 == 0 ? "" : Wording.format(":%02d", seconds % 60));
  }
}
