package org.beamplan.files.internal.csv;

import java.util.List;
import java.util.stream.IntStream;
import org.beamplan.engine.UserText;

/**
 * A record of a CSV file.
 *
 * @param number the line on which it starts, counted from 1
 */
record TextRecord(int number, List<String> fields) {
  /** The trimmed cell; "" beyond the line's end, and for the index -1. */
  String cell(int index) {
    return index >= 0 && index < fields.size()
        ? UserText.unguardFormula(UserText.clean(fields.get(index)))
        : "";
  }

  /** The number of cells up to the last one that is not blank. */
  int width() {
    int width = fields.size();
    while (width > 0 && cell(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  boolean startsWithCommentMark() {
    String first = cell(0);
    return (first.startsWith("#") && !isError(first)) || first.startsWith("%");
  }

  /** Whether a quoted cell holds a line break. */
  boolean spansLines() {
    return fields.stream().anyMatch(field -> field.contains("\n") || field.contains("\r"));
  }

  List<String> cells() {
    return IntStream.range(0, width()).mapToObj(this::cell).toList();
  }

  /** Whether a cell holds what a spreadsheet shows for a formula that has failed. */
  static boolean isError(String cell) {
    return cell.startsWith("#") && cell.matches("#(N/A|NV|[A-Z/0]+[!?])");
  }

  /** How many cells hold nothing but a number. */
  long numbers() {
    return cells().stream().filter(NumberParser::isNumber).count();
  }
}
