package org.beamplan.files;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table that is to be written.
 *
 * @param cell gives a row's cell: a number, a text, or null for an empty one
 */
public record OutputColumn<T>(String name, Function<T, @Nullable Object> cell) {
  /** A column for each component of a record, under its name. */
  public static <T extends Record> List<OutputColumn<T>> of(Class<? extends T> type) {
    return Stream.of(type.getRecordComponents())
        .map(part -> new OutputColumn<T>(part.getName(), row -> valueOf(part, row)))
        .toList();
  }

  private static @Nullable Object valueOf(RecordComponent part, Record row) {
    try {
      return part.getAccessor().invoke(row);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(part.getName(), e);
    }
  }

  /** This column for larger rows, from each of which the function takes the part that it shows. */
  public <R> OutputColumn<R> within(Function<R, T> part) {
    return new OutputColumn<>(name, row -> cell.apply(part.apply(row)));
  }

  /** Whether no row has a cell in it. */
  public boolean isEmptyIn(Iterable<T> rows) {
    for (T row : rows) {
      if (cell.apply(row) != null) {
        return false;
      }
    }
    return true;
  }
}
