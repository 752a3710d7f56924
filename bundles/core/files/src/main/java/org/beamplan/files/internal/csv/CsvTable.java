package org.beamplan.files.internal.csv;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Problem;
import org.beamplan.files.FileProblems;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.internal.TextFile;
import org.jspecify.annotations.Nullable;

/** A CSV file whose header has been found. Its rows are streamed, however many there are. */
public final class CsvTable {
  private final TableLayout layout;
  private final Map<Column, MatchedColumn> fields = new HashMap<>();
  // A gain table is asked for tens of millions of cells, and a record's hash code is slow.
  private final IdentityHashMap<Column, MatchedColumn> byIdentity = new IdentityHashMap<>();
  private boolean readToEnd;

  private CsvTable(TableLayout layout) {
    this.layout = layout;
    HeaderMatch header = layout.header();
    header
        .indexes()
        .forEach(
            (column, index) -> {
              HeaderLabel wanted = HeaderLabel.ofColumn(column.name());
              HeaderLabel found = header.labels().get(index);
              // An id such as "north (linear)" or "A_W" names no unit.
              String unit = found.text().equals(column.name()) ? wanted.unit() : found.unit();
              Unit expected = wanted.knownUnit().orElse(null);
              MatchedColumn field =
                  MatchedColumn.of(layout, index, expected, vouchedFor(column, expected), unit);
              fields.put(column, field);
              byIdentity.put(column, field);
            });
  }

  /** The units that the column's aliases name and that no factor would convert. */
  private static Set<Unit> vouchedFor(Column column, @Nullable Unit expected) {
    return column.aliases().stream()
        .flatMap(alias -> HeaderLabel.ofColumn(alias).knownUnit().stream())
        .filter(unit -> expected != null && !unit.convertsTo(expected))
        .collect(Collectors.toSet());
  }

  /**
   * Finds the columns.
   *
   * @throws InputException if a required one is missing or one is ambiguous
   */
  public static CsvTable open(TextFile file, List<Column> columns) {
    TableLayout layout = TableLayout.find(file, columns);
    FileProblems problems = new FileProblems();
    layout.header().check(file.name(), problems);
    problems.throwIfAny();
    return new CsvTable(layout);
  }

  TableLayout layout() {
    return layout;
  }

  /** The file's name in errors. */
  public String file() {
    return layout.file();
  }

  /** The place of a cell in messages. */
  public String place(int line, Column column) {
    MatchedColumn field = field(column);
    return MatchedColumn.place(file(), line, field == null ? column.name() : field.name());
  }

  /** The number of the row that names the column, or {@link Integer#MAX_VALUE} if none does. */
  public static int headerRow(TextFile file, Column column) {
    return new FileProblems()
        .result(() -> TableLayout.find(file, List.of(column)).header())
        .filter(header -> !header.indexes().isEmpty())
        .map(header -> header.line().number())
        .orElse(Integer.MAX_VALUE);
  }

  /** The headers that are not taken, but would be if these columns were wanted too. */
  public List<String> headersOf(List<Column> others) {
    HeaderMatch header = layout.header();
    return new HeaderMatch(header.line(), others)
        .indexes().values().stream()
            .filter(index -> !header.isTaken(index))
            .sorted()
            .map(header.line()::cell)
            .toList();
  }

  @Nullable MatchedColumn field(Column column) {
    MatchedColumn field = byIdentity.get(column);
    return field != null ? field : fields.get(column);
  }

  /** Whether {@link #forEach} has seen every row, so that what it did not see is truly missing. */
  public boolean readToEnd() {
    return readToEnd;
  }

  /** Hands over each row of data, and throws at the end with the problems of all. */
  public void forEach(Consumer<CsvRow> reader) {
    forEach(SizeLimits.LINES, "rows", reader);
  }

  /** The same, but stops at the first row beyond a limit on {@code what} the rows are. */
  public void forEach(int mostRows, String what, Consumer<CsvRow> reader) {
    Pass pass = new Pass(mostRows, what, reader);
    Optional<Problem> unreadable =
        layout.lines().visit(line -> !layout.isData(line) || pass.take(line));
    unreadable.ifPresent(problem -> pass.problems.add(problem.place(), problem.cause()));
    if (pass.rows == 0 && unreadable.isEmpty()) {
      pass.problems.add(file(), "has no rows below its header");
    }
    readToEnd = unreadable.isEmpty() && !pass.stopped && pass.rows > 0;
    pass.numbers.checkDoubts(pass.problems);
    pass.problems.throwIfAny();
  }

  /** One reading of the rows. */
  private final class Pass {
    private final FileProblems problems = new FileProblems();
    private final NumberParser numbers = new NumberParser(layout.lines().separator());
    private final CsvRow row = new CsvRow(CsvTable.this, numbers, problems);
    private final int mostRows;
    private final String what;
    private final Consumer<CsvRow> reader;
    private int rows;
    private int usualCells;
    private boolean stopped;

    Pass(int mostRows, String what, Consumer<CsvRow> reader) {
      this.mostRows = mostRows;
      this.what = what;
      this.reader = reader;
    }

    boolean take(TextRecord line) {
      if (++rows > mostRows || problems.full()) {
        stopped = true;
        problems.add(
            place(line),
            rows > mostRows
                ? "there are more than the limit of " + mostRows + " " + what
                : "too many problems; the rest of the file was not checked");
        return false;
      }
      boolean shifted = shifted(line);
      if (shifted) {
        problems.add(
            place(line),
            String.format(
                Locale.ROOT,
                "has %d cells, but the header has %d; put quotes around a cell that holds the"
                    + " separator, such as a number with a decimal comma",
                line.fields().size(),
                layout.header().line().fields().size()));
      }
      row.moveTo(line, shifted);
      problems.attempt(() -> reader.accept(row));
      return true;
    }

    /** Whether a separator within a cell may have pushed the cells after it to the right. */
    private boolean shifted(TextRecord line) {
      HeaderMatch header = layout.header();
      int named = header.labels().size();
      // Blank cells at the end are harmless, unless a stray value can hide in a column before them.
      return line.fields().size() > header.line().fields().size()
          && (line.width() > named
              || (line.width() == named
                  && !header.isTaken(named - 1)
                  && NumberParser.looksNumeric(line.cell(named - 1))
                  && !usuallyWide(line)));
    }

    /** Whether no row is narrower, as where a program ends every row with a separator. */
    private boolean usuallyWide(TextRecord line) {
      if (usualCells == 0) {
        usualCells = Integer.MAX_VALUE;
        layout
            .lines()
            .visit(
                each -> {
                  usualCells =
                      layout.isData(each) ? Math.min(usualCells, each.fields().size()) : usualCells;
                  return true;
                });
      }
      return line.fields().size() == usualCells;
    }

    private String place(TextRecord line) {
      return file() + ", row " + line.number();
    }
  }
}
