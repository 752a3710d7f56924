package org.beamplan.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The columns of a user's list that a reader has no use for, ready to be written into another.
 *
 * @param headers each with its unit, if the list names one
 * @param rows the cells of each row of data; numbers have a decimal point and no thousands marks
 */
public record ExtraColumns(List<String> headers, List<List<String>> rows) {
  /** No columns. */
  public static final ExtraColumns NONE = new ExtraColumns(List.of(), List.of());

  /** A table, header first, with these columns on its right. Further rows get empty cells. */
  public List<List<?>> appendedTo(List<List<?>> table) {
    List<String> empty = Collections.nCopies(headers.size(), "");
    List<List<?>> wider = new ArrayList<>();
    for (int i = 0; i < table.size(); i++) {
      List<Object> row = new ArrayList<>(table.get(i));
      row.addAll(i == 0 ? headers : i <= rows.size() ? rows.get(i - 1) : empty);
      wider.add(row);
    }
    return wider;
  }
}
