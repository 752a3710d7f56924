package org.beamplan.generator.internal.lists;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.Row;
import org.beamplan.engine.Wording;

/** The cells that say when a row of a terminal list asks; "" where there is no such column. */
record TimeCells(String day, String slot, String hour) {
  static final TimeCells NONE = new TimeCells("", "", "");

  private static final Column DAY = Column.optional("day", "date");
  private static final Column SLOT =
      Column.optional("slot", "time_slot", "time", "time_utc", "timestamp", "datetime");
  private static final Column HOUR = Column.optional("hour", "hour_utc", "hour_of_day");

  static final List<Column> COLUMNS = List.of(HOUR, SLOT, DAY);

  private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):(\\d\\d)(:00)?");
  private static final Pattern HOURS = Pattern.compile("\\d{1,2}([.,]\\d*)?");
  private static final int LAST_HOUR = 24;

  /** A day counts only beside an hour or a slot. Alone it may be any date, such as a contract's. */
  static TimeCells of(Row row) {
    if (!row.hasColumn(SLOT) && !row.hasColumn(HOUR)) {
      return NONE;
    }
    return new TimeCells(cell(row, DAY), cell(row, SLOT), cell(row, HOUR));
  }

  private static String cell(Row row, Column column) {
    return row.hasColumn(column) ? row.text(column) : "";
  }

  /**
   * How to name the slots of a list with these cells. Hours become times such as 07:00, if all are
   * hours of a day. The day is left out if it is the same in all rows.
   */
  static Function<TimeCells, String> naming(Collection<TimeCells> all) {
    boolean severalDays = all.stream().map(TimeCells::day).distinct().count() > 1;
    boolean hoursOfADay =
        all.stream().allMatch(cells -> cells.hour.isEmpty() || timeOfHour(cells.hour).isPresent());
    return cells ->
        Stream.of(
                severalDays ? cells.day : "",
                clockTime(cells.slot).orElse(cells.slot),
                timeOfHour(cells.hour).filter(time -> hoursOfADay).orElse(cells.hour))
            .filter(part -> !part.isEmpty())
            .distinct()
            .collect(Collectors.joining(" "));
  }

  private static Optional<String> timeOfHour(String cell) {
    if (!HOURS.matcher(cell).matches()) {
      return clockTime(cell);
    }
    double minutes = 60 * Double.parseDouble(cell.replace(',', '.'));
    long whole = Math.round(minutes);
    return whole <= 60 * LAST_HOUR && Math.abs(minutes - whole) < 0.05
        ? Optional.of(Wording.format("%02d:%02d", whole / 60, whole % 60))
        : Optional.empty();
  }

  private static Optional<String> clockTime(String cell) {
    Matcher clock = CLOCK.matcher(cell);
    return clock.matches()
        ? Optional.of(
            (clock.group(1).length() == 1 ? "0" : "") + clock.group(1) + ":" + clock.group(2))
        : Optional.empty();
  }
}
