package org.beamplan.files.internal.csv;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.Column;
import org.beamplan.api.Problem;
import org.beamplan.api.Row;
import org.beamplan.files.FileProblems;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.internal.UserText;

/** The current row of a table. */
public final class CsvRow implements Row {
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity|∞)");
  private static final Pattern COMPASS = Pattern.compile("(.*?[\\d.,]) ?[°º]? ?([NSEW]?)");

  private final CsvTable table;
  private final NumberParser numbers;
  private final FileProblems problems;
  private final Set<String> rejected = new HashSet<>();
  private TextRecord line = new TextRecord(0, List.of());
  private boolean muted;

  CsvRow(CsvTable table, NumberParser numbers, FileProblems problems) {
    this.table = table;
    this.numbers = numbers;
    this.problems = problems;
  }

  /** Moves on. The cells of a muted row have shifted, so their problems would only mislead. */
  void moveTo(TextRecord next, boolean mute) {
    line = next;
    muted = mute;
    rejected.clear();
  }

  @Override
  public int line() {
    return line.number();
  }

  @Override
  public boolean has(Column column) {
    MatchedColumn field = table.field(column);
    return field != null && !line.cell(field.index()).isEmpty();
  }

  @Override
  public boolean hasColumn(Column column) {
    return table.field(column) != null;
  }

  @Override
  public String header(Column column) {
    return hasColumn(column) ? name(column) : "";
  }

  @Override
  public String unit(Column column) {
    MatchedColumn field = table.field(column);
    if (field == null) {
      return "";
    }
    TextRecord units = table.layout().units();
    String inHeader =
        field.name().equals(column.name())
            ? HeaderLabel.ofColumn(field.name()).unit()
            : HeaderLabel.of(field.name()).unit();
    return units == null || !inHeader.isEmpty() || Unit.isNone(units.cell(field.index()))
        ? inHeader
        : units.cell(field.index()).replaceAll("^[\\[(]|[])]$", "");
  }

  @Override
  public List<String> headers() {
    return table.layout().header().line().cells();
  }

  @Override
  public List<String> titles() {
    return table.layout().titles().stream().map(title -> String.join(" ", title.cells())).toList();
  }

  boolean isBlank(MatchedColumn field) {
    return line.cell(field.index()).isEmpty();
  }

  @Override
  public String text(Column column) {
    MatchedColumn field = table.field(column);
    String text = field == null ? "" : line.cell(field.index());
    if (text.isEmpty()) {
      reject(column, field == null ? "the file has no such column" : "is empty");
    } else if (text.length() > SizeLimits.ID_CHARACTERS) {
      reject(column, "is longer than the limit of " + SizeLimits.ID_CHARACTERS + " characters");
      return UserText.shortened(text);
    }
    return text;
  }

  @Override
  public double number(Column column) {
    MatchedColumn field = table.field(column);
    if (field == null) {
      reject(column, "the file has no such column");
      return Double.NaN;
    }
    return number(field);
  }

  double number(MatchedColumn field) {
    Problem fault = field.fault();
    if (fault != null) {
      problems.add(fault.place(), fault.cause());
      rejected.add(field.name());
      return Double.NaN;
    }
    String text = line.cell(field.index());
    boolean angle = field.is(Unit.Quantity.ANGLE);
    double value = numbers.parse(text);
    if (angle && Double.isNaN(value)) {
      value = compass(text, HeaderLabel.key(field.name()));
    }
    value *= field.scale();
    if (!Double.isFinite(value)) {
      reject(field.name(), whyNoNumber(text, value, angle));
      return Double.NaN;
    }
    // No angle or level runs into thousands.
    if (numbers.raisesDoubt() && !angle && !field.is(Unit.Quantity.LEVEL)) {
      numbers.doubt(place(field.name()), text);
    }
    return value;
  }

  /** Reads "48.2°" and "7.8 W". A letter of the other axis means that two columns are swapped. */
  private double compass(String text, String header) {
    Matcher parts = COMPASS.matcher(text);
    if (text.length() > 40 || !parts.matches()) {
      return Double.NaN;
    }
    double value = numbers.parse(parts.group(1));
    if (parts.group(2).isEmpty()) {
      return value;
    }
    String letters = header.startsWith("la") ? "NS" : header.startsWith("l") ? "EW" : "";
    int side = letters.indexOf(parts.group(2));
    return side < 0 || value < 0 ? Double.NaN : side == 0 ? value : -value;
  }

  private static String whyNoNumber(String text, double value, boolean angle) {
    if (text.isEmpty()) {
      return "is empty; expected a number";
    } else if (Double.isInfinite(value) || NOT_FINITE.matcher(text).matches()) {
      return UserText.quoted(text) + " is not a finite number";
    }
    return UserText.quoted(text) + " is not a number" + (angle ? " of decimal degrees" : "");
  }

  @Override
  public int integer(Column column) {
    double value = number(column);
    if (value != (int) value) {
      String cause =
          Math.abs(value) > Integer.MAX_VALUE ? " is too large" : " is not a whole number";
      reject(column, UserText.plain(value) + cause);
      return 0;
    }
    return (int) value;
  }

  @Override
  public void reject(Column column, String cause) {
    reject(name(column), cause);
  }

  void reject(String header, String cause) {
    if (rejected.add(header) && !muted) {
      problems.add(place(header), cause);
    }
  }

  /** Whether the cell has had no problem so far. */
  public boolean sound(Column column) {
    return !muted && !rejected.contains(name(column));
  }

  private String place(String header) {
    return MatchedColumn.place(table.file(), line.number(), header);
  }

  private String name(Column column) {
    MatchedColumn field = table.field(column);
    return field == null ? column.name() : field.name();
  }
}
