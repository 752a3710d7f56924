package org.beamplan.api;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.osgi.annotation.versioning.ProviderType;

/** Reads the user's files, whatever their encoding, separator and decimal mark. */
@ProviderType
public interface Inputs {
  /**
   * Hands each data row of a CSV file or a workbook to {@code reader}. A path such as {@code
   * book.xlsx#Curve} names a sheet. The user is warned of the columns whose cells nobody reads.
   *
   * @throws InputException at the end, with the problems of all rows
   */
  void table(Path file, List<Column> columns, Consumer<Row> reader);

  /**
   * Like {@link #table}, for further columns of the scenario's terminal list. The reader gets each
   * row with the index of its terminal.
   */
  void terminals(List<Column> columns, ObjIntConsumer<Row> reader);

  /** Hands each line of a text file to {@code reader}, with its number counted from 1. */
  void lines(Path file, ObjIntConsumer<String> reader);

  /**
   * Parses a large text file once. While the file stays as it is and memory allows, later calls and
   * later runs get the same object for the same type. It must therefore depend on the text alone,
   * and nobody may change it. The lines may be any number, and a byte that is no character becomes
   * U+FFFD.
   *
   * <pre>{@code
   * Mesh mesh = inputs.parsed(file, Mesh.class, Mesh::fromLines);
   * }</pre>
   *
   * @since 1.2
   */
  <T> T parsed(Path file, Class<T> type, Function<Iterator<String>, T> parser);

  /**
   * Like {@link #table}, for further columns of the scenario's beam list. The reader gets each row
   * with the index of its beam. It is not called if the scenario has no such list.
   *
   * <pre>{@code
   * Column feed = Column.optional("feed");
   * inputs.beams(List.of(feed), (row, beam) -> feeds[beam] = row.has(feed) ? row.text(feed) : "");
   * }</pre>
   *
   * @since 1.1
   */
  void beams(List<Column> columns, ObjIntConsumer<Row> reader);

  /**
   * Tells the user of something that is doubtful but no error. The same warning is shown once.
   *
   * <pre>{@code
   * inputs.warn(file.toString(), "has no column phase_deg, so no phase shift is assumed");
   * }</pre>
   *
   * @param place the file, as it was given to {@link #table} or {@link #lines}, or an option
   * @since 1.1
   */
  void warn(String place, String text);

  /**
   * Reads the cells of a column of times, in any form that a scenario's demand may have. They are
   * read together, since one date may settle the order of day and month in the others. A time of
   * day without a date lies on 1 January 1970.
   *
   * @param rows each cell's text, with a row in which it stands
   * @throws InputException for a text that is no time
   * @since 1.2
   */
  Map<String, Instant> times(Path file, Map<String, Integer> rows);
}
