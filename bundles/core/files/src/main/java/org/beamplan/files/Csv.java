package org.beamplan.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.beamplan.engine.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV in which text stays text: what a spreadsheet would take for a formula gets a leading
 * apostrophe, which {@link UserFiles} takes off again.
 */
public final class Csv {
  private Csv() {}

  /** One row with its newline. A cell is a number, or text, or null for an empty one. */
  public static String line(List<? extends @Nullable Object> cells) {
    return table(List.of(cells));
  }

  /** The rows, of which the first is the header. */
  public static String table(List<? extends List<? extends @Nullable Object>> rows) {
    StringWriter text = new StringWriter();
    try {
      write(text, rows.size(), rows::get);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Writes rows that are made one at a time, in order. It does not close the writer. */
  public static void write(Writer out, int rows, IntFunction<List<? extends @Nullable Object>> row)
      throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    try {
      for (int i = 0; i < rows; i++) {
        List<String> cells = new ArrayList<>();
        for (Object cell : row.apply(i)) {
          cells.add(cell(cell));
        }
        csv.writeRecord(cells);
      }
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
    csv.flush();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Double number) {
      return UserText.plain(number);
    }
    return value == null ? "" : UserText.guardFormula(value.toString());
  }
}
