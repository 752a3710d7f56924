package org.beamplan.files.internal.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.beamplan.api.Column;
import org.beamplan.engine.UserText;

/** Writes a table again with other values in one column. Titles, units and other cells stay. */
public final class TableRewriter {
  private TableRewriter() {}

  /** Writes the table, with one of the values for each row of data. */
  public static void write(CsvTable table, Column column, List<String> values, Writer out)
      throws IOException {
    TableLayout layout = table.layout;
    int index = Objects.requireNonNull(table.field(column)).index;
    Iterator<String> next = values.iterator();
    int top = Objects.requireNonNullElse(layout.units, layout.header.line).number();
    List<List<String>> rows = new ArrayList<>();
    layout.lines.visit(
        line -> {
          List<String> cells = new ArrayList<>(line.fields());
          if (layout.isData(line)) {
            cells.set(index, UserText.guardFormula(next.next()));
            rows.add(cells);
          } else if (line.number() <= top) {
            rows.add(cells);
          }
          return true;
        });
    // The separator stays, because it decides what a number such as 1,234 means.
    char separator = layout.lines.splitsAtBlanks() ? '\t' : layout.lines.separator();
    CsvWriter csv =
        CsvWriter.builder().fieldSeparator(separator).lineDelimiter(LineDelimiter.LF).build(out);
    rows.forEach(csv::writeRecord);
    csv.flush();
  }
}
