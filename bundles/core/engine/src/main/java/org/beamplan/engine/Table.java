package org.beamplan.engine;

import java.util.function.Consumer;
import org.beamplan.api.Column;
import org.beamplan.api.Row;

/** The rows of a list, whether they come from a file or from a program. */
public interface Table {
  /** A row that remembers which of its cells were rejected. */
  interface CheckedRow extends Row {
    /** Whether the cell has had no problem so far. */
    boolean sound(Column column);
  }

  /** The list's name in errors. */
  String file();

  /** The place of a cell in messages. */
  String place(int line, Column column);

  /**
   * Hands over each row, and throws at the end with the problems of all. It stops at the first row
   * beyond a limit on {@code what} the rows are.
   */
  void forEach(int mostRows, String what, Consumer<? super CheckedRow> reader);

  /** Whether {@link #forEach} has seen every row, so that what it did not see is truly missing. */
  boolean readToEnd();
}
