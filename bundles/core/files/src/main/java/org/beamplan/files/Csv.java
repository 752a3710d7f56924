package org.beamplan.files;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.beamplan.engine.UserText;
import org.jspecify.annotations.Nullable;

/**
 * Writes CSV in which text stays text: what a spreadsheet would take for a formula gets a leading
 * apostrophe, which {@link UserFiles} takes off again.
 */
public final class Csv {
  private Csv() {}

  /** One row with its newline. A cell is a number or a text. */
  public static String line(List<?> cells) {
    List<String> texts = cells.stream().map(Csv::cell).toList();
    Outputs.Content row = out -> write(out, csv -> csv.writeRecord(texts));
    return row.text();
  }

  /** A header, and the rows in their order. They are made one at a time, so they may be many. */
  public static <T> Outputs.Content table(List<OutputColumn<T>> columns, Iterable<T> rows) {
    return out ->
        write(
            out,
            csv -> {
              csv.writeRecord(columns.stream().map(column -> cell(column.name())).toList());
              for (T row : rows) {
                csv.writeRecord(
                    columns.stream().map(column -> cell(column.cell().apply(row))).toList());
              }
            });
  }

  /** The rows of a table whose columns take the index of a row. */
  static Iterable<Integer> indexes(int count) {
    return () -> IntStream.range(0, count).iterator();
  }

  private static void write(Writer out, Consumer<CsvWriter> records) throws IOException {
    CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
    try {
      records.accept(csv);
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
