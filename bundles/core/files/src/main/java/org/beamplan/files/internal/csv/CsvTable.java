package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Table;
import org.beamplan.engine.UserText;
import org.beamplan.files.BadRows;
import org.beamplan.files.SizeLimits;
import org.jspecify.annotations.Nullable;

/** A table whose header has been found. Its rows are streamed, however many there are. */
public final class CsvTable implements Table {
  final TableLayout layout;
  final TableAccount account;
  private final Map<Column, MatchedColumn> fields = new LinkedHashMap<>();

  /** The same. A gain table is asked for millions of cells, and a record's hash code is slow. */
  private final IdentityHashMap<Column, MatchedColumn> byIdentity = new IdentityHashMap<>();

  /** By the unit in which a reader has asked for them, and then by their index. */
  private final Map<String, Map<Integer, MatchedColumn>> converted = new HashMap<>();

  /** The roles of the columns that complete others, such as minutes or a unit. */
  private final Map<Integer, String> claimed = new HashMap<>();

  /** The column that gives the unit of each row's rates, or -1. */
  final int unitColumn;

  /** The rows that have been left out because they cannot be used. */
  final BitSet skipped = new BitSet();

  BadRows badRows = BadRows.REFUSED;

  private boolean readToEnd;

  private CsvTable(TableLayout layout, TableAccount account) {
    this.layout = layout;
    this.account = account;
    for (Map.Entry<Column, Integer> each : layout.header.indexes.entrySet()) {
      MatchedColumn field = MatchedColumn.of(layout, each.getValue(), each.getKey(), null);
      fields.put(each.getKey(), field);
      byIdentity.put(each.getKey(), field);
      if (field.axis != null) {
        complete(field, field.axis);
      }
    }
    unitColumn = layout.header.where(this::holdsUnits).stream().findFirst().orElse(-1);
    claim(unitColumn, "unit");
  }

  private boolean holdsUnits(int column) {
    return isSpare(column)
        && layout.header.key(column).matches(".*(units?|einheit|unité|unidad|uom)")
        && layout.sample(column).stream()
            .anyMatch(cell -> Unit.named(cell).filter(Unit::isOfData).isPresent());
  }

  private void complete(MatchedColumn degrees, Axis axis) {
    PositionColumns parts = PositionColumns.find(layout, axis, degrees.index);
    degrees.parts = parts;
    for (int part = 0; part < parts.all().size(); part++) {
      claim(parts.all().get(part), axis.partColumns().get(part).name());
    }
    if (parts.hemisphere() < 0 && degrees.sign == 0 && degrees.fault == null) {
      degrees.fault =
          layout
              .strayHemisphere(axis)
              .or(() -> PositionColumns.doubt(layout, axis, degrees.index, account))
              .orElse(null);
    }
  }

  /** Gives a role to a column that no reader asks for by name. The index -1 is no column. */
  void claim(int index, String role) {
    if (index >= 0) {
      claimed.put(index, role);
    }
  }

  /**
   * Finds the columns.
   *
   * @throws InputException if a required one is missing or one is ambiguous
   */
  public static CsvTable open(TableSource source, List<Column> columns) {
    TableLayout layout = new LayoutSearch(source, columns, Integer.MAX_VALUE).find();
    Problems problems = new Problems();
    layout.header.check(source.file(), source.account(), problems);
    source.account().opened(layout.header);
    if (!problems.isEmpty()) {
      source.account().failed();
      problems.throwIfAny();
    }
    return new CsvTable(StrayQuotes.settle(layout, source.account()), source.account());
  }

  /**
   * The number of the row that names the column, or {@link Integer#MAX_VALUE} if none does up to
   * the last row.
   */
  public static int headerRow(TableSource source, Column column, int lastRow) {
    return new Problems()
        .result(() -> new LayoutSearch(source, List.of(column), lastRow).find().header)
        .filter(HeaderMatch::complete)
        .map(header -> header.line.number())
        .filter(row -> row <= lastRow)
        .orElse(Integer.MAX_VALUE);
  }

  @Override
  public String file() {
    return layout.lines.file().name();
  }

  @Override
  public String place(int line, Column column) {
    return layout.place(line, header(column));
  }

  /** The column's header, or its own name if the file lacks it. */
  String header(Column column) {
    MatchedColumn field = field(column);
    return field == null ? column.name() : field.name;
  }

  void warn(String text) {
    account.warn(file(), text);
  }

  /** Gives the reason why these further columns are not read, for the warning that names them. */
  public void leaveOut(List<Column> others, String reason) {
    for (int index : new HeaderMatch(layout.header.line, others, List.of()).indexes.values()) {
      account.leftOut(index, reason);
    }
  }

  /** Says which texts are ids. A row that begins with one is never taken for a row of totals. */
  public void keepRowsOf(Predicate<String> ids) {
    layout.totals.isId = ids;
  }

  @Nullable MatchedColumn field(Column column) {
    MatchedColumn field = byIdentity.get(column);
    return field != null ? field : fields.get(column);
  }

  /** The same column of the file, read in the unit that the reader names. */
  MatchedColumn inUnit(MatchedColumn field, Column column, String unit) {
    Map<Integer, MatchedColumn> byIndex = converted.computeIfAbsent(unit, key -> new HashMap<>());
    return byIndex.computeIfAbsent(
        field.index, index -> MatchedColumn.of(layout, index, column, known(unit)));
  }

  private static Unit known(String unit) {
    return Unit.named(unit).orElseThrow(() -> new IllegalArgumentException("unknown unit " + unit));
  }

  /** Whether the column is neither wanted, nor chosen for something, nor a part of another. */
  boolean isSpare(int index) {
    return !layout.header.isTaken(index) && !claimed.containsKey(index);
  }

  @Override
  public boolean readToEnd() {
    return readToEnd;
  }

  /** Hands over each row of data, and throws at the end with the problems of all. */
  public void forEach(Consumer<? super CsvRow> reader) {
    pass(SizeLimits.LINES, "rows", reader);
  }

  @Override
  public void forEach(int mostRows, String what, Consumer<? super CheckedRow> reader) {
    pass(mostRows, what, reader);
  }

  private void pass(int mostRows, String what, Consumer<? super CsvRow> reader) {
    try {
      TablePass pass = new TablePass(this);
      Problems problems = pass.run(mostRows, what, reader);
      readToEnd = pass.readToEnd();
      problems.throwIfAny();
    } catch (InputException e) {
      account.failed();
      throw e;
    }
    recordUse();
  }

  private void recordUse() {
    List<String> passedOver = new ArrayList<>();
    for (Map.Entry<Column, MatchedColumn> each : fields.entrySet()) {
      MatchedColumn field = each.getValue();
      if (field.read) {
        boolean paired = layout.header.holdsPosition(field.index);
        account.used(field.index, paired ? "position" : each.getKey().name());
      }
      if (field.unitPassedOver()) {
        passedOver.add(field.name);
      }
    }
    claimed.forEach(account::used);
    warnOfUnits(passedOver, "as they are");
  }

  /** Warns that the units which these columns state have had no effect. */
  void warnOfUnits(List<String> headers, String how) {
    if (!headers.isEmpty()) {
      warn(
          "the unit of "
              + UserText.list(headers)
              + " is not applied; the numbers are taken "
              + how);
    }
  }

  /** Whether the column's name ends in a unit, so that it holds numbers. */
  public static boolean hasUnit(Column column) {
    return !HeaderLabel.ofColumn(column.name()).unit().isEmpty();
  }
}
