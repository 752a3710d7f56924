package org.beamplan.files.internal.csv;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.beamplan.api.Column;
import org.beamplan.engine.Table;
import org.beamplan.engine.UserText;
import org.beamplan.files.SizeLimits;
import org.jspecify.annotations.Nullable;

/** The current row of a table. */
public final class CsvRow implements Table.CheckedRow {
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity|∞)");

  private static final Pattern WITH_UNIT =
      Pattern.compile("([-+−]?[.,]?\\d[\\d.,' ]*?(?:[eE][-+]?\\d+)?) ?([^\\d.,' ].{0,24})");

  private final CsvTable table;
  private final NumberParser numbers;
  private final RowProblems problems;
  private final Set<String> rejected = new HashSet<>();

  /** The optional columns whose cells the reader needed, though the file lacks them. */
  final Set<Column> missing = new LinkedHashSet<>();

  TextRecord line = new TextRecord(0, List.of());
  private boolean muted;

  CsvRow(CsvTable table, NumberParser numbers, RowProblems problems) {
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
    if (field == null) {
      return false;
    }
    field.read = true;
    return !isBlank(field);
  }

  boolean isBlank(MatchedColumn field) {
    return line.cell(field.index).isEmpty();
  }

  @Override
  public boolean hasColumn(Column column) {
    return table.field(column) != null;
  }

  @Override
  public String header(Column column) {
    return hasColumn(column) ? table.header(column) : "";
  }

  @Override
  public String unit(Column column) {
    MatchedColumn field = table.field(column);
    if (field == null) {
      return "";
    }
    field.unitAsked = true;
    return field.statedUnit;
  }

  @Override
  public List<String> headers() {
    return table.layout.header.line.cells();
  }

  @Override
  public List<String> titles() {
    return table.layout.titles.stream().map(title -> String.join(" ", title.cells())).toList();
  }

  private @Nullable MatchedColumn needed(Column column) {
    MatchedColumn field = table.field(column);
    if (field != null) {
      field.read = true;
    } else {
      missing.add(column);
    }
    return field;
  }

  @Override
  public String text(Column column) {
    MatchedColumn field = needed(column);
    String text = field == null ? "" : line.cell(field.index);
    if (text.isEmpty()) {
      reject(column, "is empty");
    } else if (TextRecord.isError(text)
        && !column.aliases().isEmpty()
        && field != null
        && field.expected == null) {
      // In a column of numbers, or in one that a beam heads, the reader may take it for a gap.
      reject(column, UserText.quoted(text) + " is a spreadsheet's error value; mend its formula");
    } else if (text.length() > SizeLimits.ID_CHARACTERS) {
      reject(column, "is longer than the limit of " + SizeLimits.ID_CHARACTERS + " characters");
      return UserText.shortened(text);
    }
    return text;
  }

  @Override
  public double number(Column column) {
    MatchedColumn field = needed(column);
    return field == null ? Double.NaN : number(field);
  }

  @Override
  public double number(Column column, String unit) {
    MatchedColumn field = needed(column);
    return field == null ? Double.NaN : number(table.inUnit(field, column, unit));
  }

  double number(MatchedColumn field) {
    if (field.fault != null) {
      problems.addOfHeader(field.fault);
      rejected.add(field.name);
      return Double.NaN;
    }
    field.readAsNumber = true;
    String text = field.text(line);
    boolean angle = field.is(Unit.Quantity.ANGLE);
    double value = numbers.parse(text) * field.scale;
    String hemisphere = "";
    if (angle && Double.isNaN(value) && field.scale == 1) {
      AngleText parsed = AngleText.parse(text, numbers).orElse(null);
      if (parsed != null && (field.axis != null || parsed.hemisphere().isEmpty())) {
        value = parsed.degrees();
        hemisphere = parsed.hemisphere();
      }
    }
    String unit = field.is(Unit.Quantity.RATE) ? line.cell(table.unitColumn) : "";
    Matcher written =
        Double.isNaN(value) && field.expected != null ? WITH_UNIT.matcher(text) : null;
    if (written != null && written.matches() && Unit.named(written.group(2)).isPresent()) {
      value = converted(field, numbers.parse(written.group(1)), written.group(2));
    } else if (!unit.isEmpty() && !Double.isNaN(value)) {
      value = converted(field, numbers.parse(text), unit);
    }
    if (!Double.isFinite(value)) {
      return refuse(field, whyNoNumber(text, value, angle));
    }
    // An angle or a level is never in the thousands, so its mark is always a decimal one.
    if (numbers.raisesDoubt() && !angle && !field.is(Unit.Quantity.LEVEL)) {
      numbers.doubt(table.layout.place(line.number(), field.name), text);
    }
    PositionColumns parts = field.parts;
    return parts == null
        ? value
        : signed(withMinutes(value, field, parts), hemisphere, field, parts);
  }

  /** A number in the unit that its own cell or row names, which the header must not contradict. */
  private double converted(MatchedColumn field, double value, String written) {
    Unit unit = Unit.named(written).orElse(null);
    String cause = field.refusal(written, unit);
    return cause != null
        ? refuse(field, cause)
        : value
            * Objects.requireNonNull(unit).size()
            / Objects.requireNonNull(field.expected).size();
  }

  /** Adds the minutes and seconds of other columns. Decimal degrees must already hold them. */
  private double withMinutes(double degrees, MatchedColumn field, PositionColumns parts) {
    if (parts.minutes() < 0 && parts.seconds() < 0) {
      return degrees;
    }
    double minutes = part(parts.minutes());
    double seconds = part(parts.seconds());
    double fraction = minutes / 60 + seconds / 3600;
    double given = Math.abs(degrees % 1);
    if (!(minutes >= 0 && minutes < 60 && seconds >= 0 && seconds <= 60)) {
      return refuse(field, "its minutes and seconds must be numbers from 0 to below 60");
    } else if (given > 0 && fraction > 0 && Math.abs(given - fraction) > 1.0 / 60) {
      return refuse(
          field,
          UserText.quoted(field.text(line))
              + " has decimals that contradict its minutes and seconds");
    }
    // The text has the sign, since -0 degrees and 30 minutes lie to the south or the west.
    boolean negative = degrees < 0 || field.text(line).matches("[-−].*");
    return given > 0 ? degrees : degrees + (negative ? -fraction : fraction);
  }

  private double part(int column) {
    String text = line.cell(column).replaceFirst("['′’\"″”]+$", "");
    return text.isEmpty() ? 0 : numbers.parse(text);
  }

  /** Applies the hemisphere of the cell, else of the row's own column, else of the header. */
  private double signed(double value, String inCell, MatchedColumn field, PositionColumns parts) {
    Axis axis = Objects.requireNonNull(field.axis);
    String beside = line.cell(parts.hemisphere());
    if (inCell.isEmpty() && beside.isEmpty()) {
      return field.sign < 0 ? 0 - value : value;
    }
    for (String word : List.of(inCell, beside)) {
      if (!word.isEmpty() && axis.sign(word) == 0) {
        return refuse(field, axis.noHemisphere(word));
      }
    }
    int sign = axis.sign(inCell.isEmpty() ? beside : inCell);
    String text = UserText.quoted(line.cell(field.index));
    if (!inCell.isEmpty() && value < 0) {
      return refuse(field, text + " has both a sign and a hemisphere; give only one");
    } else if (!beside.isEmpty() && (axis.sign(beside) != sign || (value < 0 && sign > 0))) {
      return refuse(field, text + " contradicts the row's hemisphere " + UserText.quoted(beside));
    }
    // A longitude from 180 to 360 counts east, so with "W" beside it the two agree.
    boolean agrees = value < 0 || (value > 180 && inCell.isEmpty());
    return sign > 0 || agrees ? value : 0 - value;
  }

  private double refuse(MatchedColumn field, String cause) {
    reject(field.name, cause);
    return Double.NaN;
  }

  private static String whyNoNumber(String text, double value, boolean angle) {
    if (text.isEmpty()) {
      return "is empty; expected a number";
    } else if (Double.isInfinite(value) || NOT_FINITE.matcher(text).matches()) {
      return UserText.quoted(text) + " is not a finite number";
    } else if (TextRecord.isError(text)) {
      return UserText.quoted(text)
          + " is not a number but a spreadsheet's error value; mend its formula";
    } else if (text.startsWith("=")) {
      return UserText.quoted(text)
          + " is a formula without a saved value; open the file in a spreadsheet program and save it";
    }
    return UserText.quoted(text)
        + " is not a number"
        + (angle ? " of decimal degrees, nor degrees, minutes and seconds" : "");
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
    reject(table.header(column), cause);
  }

  void reject(String header, String cause) {
    if (rejected.add(header) && !muted) {
      problems.add(line.number(), header, cause);
    }
  }

  @Override
  public boolean sound(Column column) {
    return !muted && !rejected.contains(table.header(column));
  }

  /** Whether none of its cells has had a problem so far. */
  public boolean sound() {
    return !muted && rejected.isEmpty();
  }
}
