package org.beamplan.files.internal.csv;

import java.time.DateTimeException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.engine.UserText;
import org.beamplan.engine.Wording;
import org.beamplan.files.ColumnChoice;

/** The columns that say when a row asks. It joins their cells into one text. */
final class TimeColumns {
  private static final Column SLOT =
      Column.optional(
          "slot", "time_slot", "time", "time_utc", "utc", "timestamp", "datetime", "local_time");
  private static final Column YEAR = Column.optional("year");
  private static final Column MONTH = Column.optional("month");
  private static final Column DAY = Column.optional("day", "date", "weekday");
  private static final Column HOUR = Column.optional("hour", "hour_utc", "hour_of_day", "hr");
  private static final Column MINUTE = Column.optional("minute", "minutes", "min");
  private static final Column SECOND = Column.optional("second", "seconds", "sec");
  private static final Column HALF = Column.optional("am_pm");
  private static final Column ZONE = Column.optional("time_zone", "tz", "utc_offset");
  private static final List<Column> COLUMNS =
      List.of(SLOT, YEAR, MONTH, DAY, HOUR, MINUTE, SECOND, HALF, ZONE);

  private final CsvTable table;
  private final TableLayout layout;
  private final Map<Column, Integer> indexes = new HashMap<>();

  /** The zone that a header names, as in "Time (CET)"; "" if none does. */
  private String headerZone = "";

  private TimeColumns(CsvTable table) {
    this.table = table;
    layout = table.layout;
  }

  /**
   * Finds them by their headers, or else by their cells, and claims them.
   *
   * @param owner the columns that say who asks. Where those repeat, any column of times counts.
   * @param byName whether a header such as "hour" is enough. Elsewhere it may be a slot's name.
   */
  static Optional<TimeColumns> find(
      CsvTable table, List<ColumnChoice> choices, List<Integer> owner, boolean byName) {
    TimeColumns times = new TimeColumns(table);
    HeaderMatch named = new HeaderMatch(table.layout.header.line, COLUMNS, choices);
    table.account.opened(named);
    boolean chosen =
        !named.applied.stream()
            .allMatch(choice -> choice.takesSeveral() || choice.header().isEmpty());
    times.indexes.putAll(named.indexes);
    times.indexes.values().removeIf(index -> !chosen && !table.isSpare(index));
    boolean found =
        (times.indexes.containsKey(SLOT) || times.indexes.containsKey(HOUR))
            ? (byName || chosen || times.holdsTimes(times.mainIndex()) || times.repeats(owner))
            : (!named.blocked.contains(SLOT) && times.findByCells(owner));
    if (found) {
      times.claim();
    }
    return found ? Optional.of(times) : Optional.empty();
  }

  /** A date in a list that has each terminal once is that of a contract or a survey. */
  private boolean findByCells(List<Integer> owner) {
    List<Integer> all = layout.header.where(i -> table.isSpare(i) && holdsTimes(i));
    List<Integer> clocks = all.stream().filter(i -> first(i).second() >= 0).toList();
    List<Integer> best =
        !clocks.isEmpty()
            ? clocks
            : all.isEmpty() ? Stream.ofNullable(indexes.get(DAY)).toList() : all;
    boolean shared =
        clocks.size() == 1
            && 2 * Set.copyOf(layout.sample(clocks.get(0))).size() <= layout.sample().size();
    if (best.isEmpty() || !(shared || repeats(owner))) {
      return false;
    } else if (best.size() > 1) {
      throw new InputException(
          table.file(),
          "has several columns of times, "
              + UserText.list(best.stream().map(layout.header::name).toList())
              + ", and each may be that of its samples"
              + table.account.remedy(SLOT.name(), "chooses one"));
    }
    indexes.values().removeAll(best);
    indexes.put(SLOT, best.get(0));
    all.stream()
        .filter(i -> !best.contains(i))
        .findFirst()
        .ifPresent(i -> indexes.putIfAbsent(DAY, i));
    return true;
  }

  /**
   * A bare number may be anything, so it is a time only under a header that says so. A clock after
   * other words counts even if these cannot be read, or its rows would be added up.
   */
  private boolean holdsTimes(int column) {
    boolean named = layout.header.key(column).matches(".*(time|epoch|unix|date|stamp|zeit).*|ts?");
    Predicate<String> isTime =
        cell ->
            cell.matches(".* \\d\\d?:\\d\\d.*")
                || ((named || !NumberParser.isNumber(cell)) && WrittenTime.parse(cell).isPresent());
    List<String> cells = layout.sample(column);
    return !cells.isEmpty() && cells.stream().limit(5).allMatch(isTime);
  }

  private WrittenTime first(int column) {
    return layout.sample(column).stream()
        .limit(1)
        .flatMap(cell -> WrittenTime.parse(cell).stream())
        .findFirst()
        .orElse(new WrittenTime(null, null, -1, null));
  }

  /** Whether a quarter of the rows or more have an owner that stands in an earlier row. */
  private boolean repeats(List<Integer> owner) {
    Map<List<String>, Integer> rows = rowsByValue(owner);
    return owner.isEmpty()
        || 4L * rows.size() <= 3 * rows.values().stream().mapToLong(count -> count).sum();
  }

  private Map<List<String>, Integer> rowsByValue(List<Integer> columns) {
    Map<List<String>, Integer> rows = new HashMap<>();
    layout.forEachRow(
        line -> rows.merge(columns.stream().map(line::cell).toList(), 1, Integer::sum));
    return rows;
  }

  /** Leaves out the columns that only repeat a part of the slot's own cell. */
  private void claim() {
    WrittenTime example = first(indexes.getOrDefault(SLOT, -1));
    if (example.dated()) {
      indexes.keySet().removeAll(List.of(YEAR, MONTH, DAY));
    }
    if (example.second() >= 0) {
      indexes.keySet().removeAll(List.of(HOUR, MINUTE, SECOND));
    }
    if (example.zone() != null) {
      indexes.remove(ZONE);
    }
    indexes.forEach(
        (column, index) -> table.claim(index, column.equals(SLOT) ? "time" : column.name()));
    // A day such as "Mon" is no date. If it is the only one, the times stand without it.
    List<Integer> days =
        Stream.of(MONTH, DAY).flatMap(part -> Stream.ofNullable(indexes.get(part))).toList();
    if (!indexes.containsKey(YEAR)
        && !days.isEmpty()
        && !first(days.get(0)).dated()
        && rowsByValue(days).size() == 1) {
      indexes.values().removeAll(days);
    }
    try {
      if (example.zone() == null && !indexes.containsKey(ZONE)) {
        headerZone =
            WrittenTime.zone(name().replaceFirst("^.*?[ _(\\[]+(.*?)[])]?$", "$1")).getId();
      }
    } catch (DateTimeException namesNone) {
      // The header's last word is no zone.
    }
  }

  /** The header of the column that messages name. */
  String name() {
    return layout.header.name(mainIndex());
  }

  private int mainIndex() {
    return Objects.requireNonNull(indexes.get(indexes.containsKey(SLOT) ? SLOT : HOUR));
  }

  /** The row's time, such as "2025-03-04 19:15 +01:00", or a label such as "Mon 07:00". */
  String text(TextRecord line) {
    String hour = cell(line, HOUR);
    if (indexes.size() == 1 && hour.isEmpty() && headerZone.isEmpty()) {
      return cell(line, SLOT);
    }
    String date =
        Stream.of(YEAR, MONTH, DAY)
            .map(part -> cell(line, part))
            .filter(cell -> !cell.isEmpty())
            .collect(Collectors.joining("-"));
    String time =
        (cell(line, SLOT) + " " + clock(hour, cell(line, MINUTE), cell(line, SECOND))).strip();
    String zone =
        cell(line, ZONE).replaceFirst("^(?=\\d)", "+") + (time.contains(":") ? headerZone : "");
    return time.isEmpty()
        ? ""
        : Stream.of(date, time, cell(line, HALF), zone)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" "));
  }

  private String cell(TextRecord line, Column column) {
    return line.cell(indexes.getOrDefault(column, -1));
  }

  /** An hour may have decimals, as in 7.5. */
  private static String clock(String hour, String minute, String second) {
    if (!NumberParser.isNumber(hour)
        || !(minute + second).chars().allMatch(Character::isDigit)
        || (minute + second).length() > 4) {
      return (hour + " " + minute + " " + second).strip();
    }
    long minutes =
        Math.round(60 * new NumberParser(',').parse(hour)) + Integer.parseInt("0" + minute);
    return (minutes < 600 ? "0" : "")
        + minutes / 60
        + (minutes % 60 < 10 ? ":0" : ":")
        + minutes % 60
        + (second.isEmpty() ? "" : Wording.format(":%02d", Integer.parseInt(second)));
  }
}
