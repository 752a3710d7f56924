package org.beamplan.files.internal;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.dhatim.fastexcel.reader.Cell;

/** The text of a sheet's cells: numbers with all their digits, and times as a clock shows them. */
final class SheetCells {
  private static final int SECONDS_PER_DAY = 86_400;

  /** The formats of dates and times that ECMA-376 gives by number alone. */
  private static final Map<Integer, String> BUILT_IN =
      Map.ofEntries(
          Map.entry(14, "d"),
          Map.entry(15, "d"),
          Map.entry(16, "d"),
          Map.entry(17, "d"),
          Map.entry(18, "h"),
          Map.entry(19, "h"),
          Map.entry(20, "h"),
          Map.entry(21, "h"),
          Map.entry(22, "d h"),
          Map.entry(45, "s"),
          Map.entry(46, "[h]"),
          Map.entry(47, "s"));

  /** A format that shows a hemisphere or a rate after the number, and so changes its meaning. */
  private static final Pattern SUFFIX =
      Pattern.compile("[^;]*\"([ °]*(?:[SW]|[kKGT][bB][^\"]*|MB[^\"]*))\"");

  private final Map<String, Format> formats = new HashMap<>();
  private int formulas;
  private int unsaved;
  private int zeros;

  /**
   * What a number format means.
   *
   * @param digits the least number of digits, as for an id that is shown as 007
   */
  private record Format(boolean date, boolean time, boolean elapsed, int digits, String suffix) {
    static Format of(String code) {
      String bare =
          code.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?!h+])[^]]*]", "");
      Matcher suffix = SUFFIX.matcher(code);
      return new Format(
          bare.matches("[^#0]*[dy].*") && !bare.contains("standard"),
          bare.matches("[^#0]*[hs].*") && !bare.contains("standard"),
          bare.contains("[h"),
          bare.matches("0{2,20}") ? bare.length() : 0,
          suffix.matches() ? suffix.group(1) : "");
    }
  }

  String text(Cell cell) {
    Object value = cell.getValue();
    String formula = cell.getFormula();
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    // A formula whose result is the empty text looks like one that was never computed.
    if (formula != null && !formula.contains("\"\"")) {
      formulas++;
      zeros += raw.equals("0") ? 1 : 0;
      if (raw.isEmpty()) {
        unsaved++;
        return oneLine("=" + formula);
      }
    }
    if (value instanceof BigDecimal number) {
      return number(cell, number.doubleValue(), raw);
    }
    return oneLine(value == null ? raw : value.toString());
  }

  private static String oneLine(String text) {
    return UserText.guardFormula(text.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' '));
  }

  private String number(Cell cell, double value, String raw) {
    String code = cell.getDataFormatString();
    Integer id = cell.getDataFormatId();
    if (code == null) {
      code = id == null ? "" : BUILT_IN.getOrDefault(id, "");
    }
    Format format = formats.computeIfAbsent(code, Format::of);
    if (format.date() && value >= 1 && value < 3e6) {
      LocalDateTime moment = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
      LocalTime time = moment.toLocalTime();
      boolean dayOnly = !format.time() && time.equals(LocalTime.MIDNIGHT);
      return moment.toLocalDate() + (dayOnly ? "" : " " + time);
    } else if (format.time() && value >= 0 && value < 3e6) {
      long seconds = Math.round(value * SECONDS_PER_DAY);
      if (!format.elapsed() && seconds != SECONDS_PER_DAY) {
        seconds %= SECONDS_PER_DAY;
      }
      return Wording.format("%02d:%02d", seconds / 3600, seconds / 60 % 60)
          + (seconds % 60 == 0 ? "" : Wording.format(":%02d", seconds % 60));
    }
    // A long whole number may be an id, and a double would round it.
    boolean whole = raw.chars().allMatch(Character::isDigit);
    String padding = "0".repeat(whole ? Math.max(0, format.digits() - raw.length()) : 0);
    return padding + (whole ? raw : UserText.plain(value)) + format.suffix();
  }

  /** Programs that write workbooks leave a formula's value out, or save 0 for it. */
  Optional<String> warning() {
    String remedy = "; open the workbook in a spreadsheet program, recalculate and save it";
    if (unsaved > 0) {
      return Optional.of("no value is saved for " + Wording.count(unsaved, "formula") + remedy);
    }
    return formulas > 0 && zeros == formulas
        ? Optional.of("every formula has the value 0, as if none was computed" + remedy)
        : Optional.empty();
  }
}
