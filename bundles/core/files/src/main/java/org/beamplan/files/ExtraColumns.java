package org.beamplan.files;

import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The columns of a user's list that a reader has no use for, ready to be written into another.
 *
 * @param headers each with its unit, if the list names one
 * @param rows the cells of each row of data; numbers have a decimal point and no thousands marks
 */
public record ExtraColumns(List<String> headers, List<List<String>> rows) {
  /** No columns. */
  public static final ExtraColumns NONE = new ExtraColumns(List.of(), List.of());

  /** These columns and one more, for a list of so many rows. */
  public ExtraColumns with(String header, int count, IntFunction<String> cell) {
    List<String> blanks = Collections.nCopies(headers.size(), "");
    IntFunction<List<String>> longer =
        row -> plus(row < rows.size() ? rows.get(row) : blanks, cell.apply(row));
    return new ExtraColumns(
        plus(headers, header), IntStream.range(0, count).mapToObj(longer).toList());
  }

  /** These columns for writing. In a longer list, the further rows get empty cells. */
  List<OutputColumn<Integer>> columns() {
    return IntStream.range(0, headers.size())
        .mapToObj(
            at ->
                new OutputColumn<Integer>(
                    headers.get(at), row -> row < rows.size() ? rows.get(row).get(at) : null))
        .toList();
  }

  private static List<String> plus(List<String> texts, String last) {
    return Stream.concat(texts.stream(), Stream.of(last)).toList();
  }
}
