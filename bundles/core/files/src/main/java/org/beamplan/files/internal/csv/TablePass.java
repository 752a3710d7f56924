package org.beamplan.files.internal.csv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.beamplan.api.Problem;
import org.beamplan.engine.Problems;
import org.beamplan.engine.Wording;
import org.beamplan.files.BadRows;

/** One reading of a table's rows. */
final class TablePass {
  private final CsvTable table;
  private final TableLayout layout;

  private final RowProblems ofRows;
  private final NumberParser numbers;
  private final CsvRow row;

  /** The columns without a header in which no value has been met yet. */
  private final List<Integer> unnamed = new ArrayList<>();

  private final List<Integer> totals = new ArrayList<>();
  private int rows;
  private int fewestCells;
  private Optional<Problem> stop = Optional.empty();

  TablePass(CsvTable table) {
    this.table = table;

    layout = table.layout;
    ofRows = new RowProblems(layout);
    numbers = new NumberParser(layout.lines.separator());
    row = new CsvRow(table, numbers, ofRows);
    unnamed.addAll(layout.header.where(i -> layout.header.line.cell(i).isEmpty()));
  }

  /** Hands over the rows up to a limit on {@code what} they are, and returns their problems. */
  Problems run(int mostRows, String what, Consumer<? super CsvRow> reader) {
    Optional<Problem> unreadable =
        layout.lines.visit(line -> !layout.isBody(line) || take(line, mostRows, what, reader));
    stop = stop.or(() -> unreadable);
    Problems problems = new Problems();
    if (!row.missing.isEmpty()) {
      // The rows' other problems most likely follow from this one.
      layout.header.noteMissing(
          List.copyOf(row.missing), layout.lines.file(), table.account, problems);
      return problems;
    }
    treatBadRows(problems);
    stop.ifPresent(problem -> problems.add(problem.place(), problem.cause()));
    if (rows == 0 && stop.isEmpty()) {
      problems.add(table.file(), "has no rows below its header");
    }
    numbers.checkDoubts(problems);
    if (!totals.isEmpty()) {
      table.warn("left out as a total of other rows: row " + Wording.ranges(totals));
    }
    return problems;
  }

  /** If no row is sound, the cause lies elsewhere, and leaving rows out would hide it. */
  private void treatBadRows(Problems problems) {
    BitSet bad = ofRows.rows();
    boolean some = !bad.isEmpty() && bad.cardinality() < rows;
    if (some && table.badRows == BadRows.SKIPPED) {
      table.skipped.or(bad);
      ofRows.counts().forEach(table::warn);
      return;
    }
    ofRows.reportTo(problems, rows);
    if (some && table.badRows == BadRows.SKIPPABLE) {
      String count = Wording.count(bad.cardinality(), "row");
      problems.add(table.file(), "--skip-rows leaves out the " + count + " that cannot be used");
    }
  }

  boolean readToEnd() {
    return stop.isEmpty() && rows > 0 && row.missing.isEmpty();
  }

  private boolean take(
      TextRecord line, int mostRows, String what, Consumer<? super CsvRow> reader) {
    if (layout.totals.isTotal(line)) {
      totals.add(line.number());
      return true;
    } else if (++rows > mostRows || ofRows.full()) {
      String cause =
          rows > mostRows
              ? "there are more than the limit of " + mostRows + " " + what
              : "too many problems; the rest of the file was not checked";
      stop = Optional.of(new Problem(layout.place(line.number(), ""), cause));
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
              layout.header.labels.size(),
              layout.lines.splitsAtBlanks()
                  ? "where blanks separate the columns, put quotes around a cell that is empty or holds a blank"
                  : "put quotes around a cell that holds the separator, such as a number with a decimal comma"));
    }
    for (int i = unnamed.size() - 1; i >= 0; i--) {
      if (!line.cell(unnamed.get(i)).isEmpty()) {
        int index = unnamed.remove(i);
        table.account.found(index, layout.header.name(index));
      }
    }
    row.moveTo(line, shifted);
    reader.accept(row);
    return row.missing.isEmpty();
  }

  /** Whether a separator within a cell may have pushed the cells after it to the right. */
  private boolean shifted(TextRecord line) {
    HeaderMatch header = layout.header;
    if (layout.lines.splitsAtBlanks()) {
      return line.fields().size() != header.labels.size();
    }
    int named = header.width;
    // Blank cells at the end are harmless, unless a stray value can hide in a column before them.
    return line.fields().size() > header.labels.size()
        && (line.width() > named
            || (line.width() == named
                && !header.indexes.containsValue(named - 1)
                && NumberParser.looksNumeric(line.cell(named - 1))
                && !usuallyWide(line)));
  }

  /** Whether no row is narrower, as where a program ends every row with a separator. */
  private boolean usuallyWide(TextRecord line) {
    if (fewestCells == 0) {
      fewestCells = Integer.MAX_VALUE;
      layout.forEachRow(each -> fewestCells = Math.min(fewestCells, each.fields().size()));
    }
    return line.fields().size() == fewestCells;
  }
}
