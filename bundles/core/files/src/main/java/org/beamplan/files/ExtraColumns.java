package org.beamplan.files;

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
}
