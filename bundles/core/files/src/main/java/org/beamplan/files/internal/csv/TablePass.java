package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.beamplan.api.Problem;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Wording;
import org.beamplan.files.BadRows;

/** One reading of a table's rows. */
final class TablePass {
  private final CsvTable table;
  private final TableLayout layout;
  private final int mostRows;
  private final String what;
  private final Consumer<CsvRow> reader;
  private final RowProblems ofRows;
  private final NumberParser numbers;
  private final CsvRow row;

  /** The columns without a header in which no value has been met yet. */
  private final List<Integer> unnamed = new ArrayList<>();

  private final List<Integer> totals = new ArrayList<>();
  private int rows;
  private int fewestCells;
  private Optional<Problem> stop = Optional.empty();

  /** A reading that stops at the first row beyond a limit on {@code what} the rows are. */
  TablePass(CsvTable table, int mostRows, String what, Consumer<CsvRow> reader) {
    this.table = table;
    this.mostRows = mostRows;
    this.what = what;
    this.reader = reader;
    layout = table.layout();
    ofRows = new RowProblems(table.file());
    numbers = new NumberParser(layout.lines().separator());
    row = new CsvRow(table, numbers, ofRows);
    TextRecord top = layout.header().line();
    IntStream.range(0, top.fields().size())
        .filter(i -> top.cell(i).isEmpty())
        .forEach(unnamed::add);
  }

  /** Hands the rows to the reader, and returns their problems. */
  Problems run() {
    BitSet skipped = table.account().skipped();
    Optional<Problem> unreadable =
        layout
            .lines()
            .visit(line -> !layout.isBody(line) || skipped.get(line.number()) || take(line));
    stop = stop.or(() -> unreadable);
    Problems problems = new Problems();
    if (!row.missingColumns().isEmpty()) {
      // The rows' other problems most likely follow from this one.
      layout
          .header()
          .noteMissing(
              row.missingColumns(), layout.lines().file(), table.account()::remedy, problems);
      return problems;
    }
    ofRows.reportTo(problems, rows);
    treatBadRows(problems);
    stop.ifPresent(problem -> problems.add(problem.place(), problem.cause()));
    if (rows == 0 && stop.isEmpty()) {
      problems.add(table.file(), "has no rows below its header");
    }
    numbers.checkDoubts(problems);
    if (!totals.isEmpty()) {
      table
          .account()
          .warn(table.file(), "left out as a total of other rows: row " + Wording.ranges(totals));
    }
    return problems;
  }

  /** If no row is sound, the cause lies elsewhere, and leaving rows out would hide it. */
  private void treatBadRows(Problems problems) {
    BitSet bad = ofRows.rows();
    BadRows treatment =
        bad.isEmpty() || bad.cardinality() == rows ? BadRows.REFUSED : table.account().badRows();
    if (treatment == BadRows.SKIPPED) {
      table.account().skip(bad);
      ofRows.counts().forEach(text -> table.account().warn(table.file(), text));
    } else if (treatment == BadRows.SKIPPABLE) {
      problems.add(
          table.file(),
          "--skip-rows leaves out the "
              + Wording.count(bad.cardinality(), "row")
              + " that cannot be used");
    }
  }

  boolean readToEnd() {
    return stop.isEmpty() && rows > 0 && row.missingColumns().isEmpty();
  }

  private boolean take(TextRecord line) {
    if (layout.totals().isTotal(line)) {
      totals.add(line.number());
      return true;
    } else if (++rows > mostRows || ofRows.full()) {
      stop =
          Optional.of(
              new Problem(
                  MatchedColumn.place(table.file(), line.number(), ""),
                  rows > mostRows
                      ? "there are more than the limit of " + mostRows + " " + what
                      : "too many problems; the rest of the file was not checked"));
      return false;
    }
    boolean shifted = shifted(line);
    if (shifted) {
      ofRows.add(
          line.number(),
          "",
          Wording.format(
              "has %d cells, but the header has %d; %s",
              line.fields().size(),
              layout.header().line().fields().size(),
              layout.lines().splitsAtBlanks()
                  ? "where blanks separate the columns, put quotes around a cell that is empty or holds a blank"
                  : "put quotes around a cell that holds the separator, such as a number with a decimal comma"));
    }
    for (int i = unnamed.size() - 1; i >= 0; i--) {
      if (!line.cell(unnamed.get(i)).isEmpty()) {
        int index = unnamed.remove(i);
        table.account().found(index, layout.header().name(index));
      }
    }
    row.moveTo(line, shifted);
    reader.accept(row);
    return row.missingColumns().isEmpty();
  }

  /** Whether a separator within a cell may have pushed the cells after it to the right. */
  private boolean shifted(TextRecord line) {
    HeaderMatch header = layout.header();
    if (layout.lines().splitsAtBlanks()) {
      return line.fields().size() != header.line().fields().size();
    }
    int named = header.labels().size();
    // Blank cells at the end are harmless, unless a stray value can hide in a column before them.
    return line.fields().size() > header.line().fields().size()
        && (line.width() > named
            || (line.width() == named
                && !header.indexes().containsValue(named - 1)
                && NumberParser.looksNumeric(line.cell(named - 1))
                && !usuallyWide(line)));
  }

  /** Whether no row is narrower, as where a program ends every row with a separator. */
  private boolean usuallyWide(TextRecord line) {
    if (fewestCells == 0) {
      fewestCells = Integer.MAX_VALUE;
      layout.visitData(
          each -> {
            fewestCells = Math.min(fewestCells, each.fields().size());
            return true;
          });
    }
    return line.fields().size() == fewestCells;
  }
}
