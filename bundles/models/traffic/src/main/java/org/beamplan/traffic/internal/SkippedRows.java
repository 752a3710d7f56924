package org.beamplan.traffic.internal;

import java.util.Optional;
import java.util.stream.Stream;

/** Counts the places that are left out for one reason. */
final class SkippedRows {
  private final String reason;
  private int count;
  private String first = "";

  SkippedRows(String reason) {
    this.reason = reason;
  }

  /** The name is empty if the place has none. */
  void add(int line, String name) {
    if (count++ == 0) {
      first = "row " + line + (name.isEmpty() ? "" : ", '" + name + "'");
    }
  }

  /** One warning for all reasons, unless no row was skipped. */
  static Optional<String> warning(SkippedRows... reasons) {
    return Stream.of(reasons)
        .filter(rows -> rows.count > 0)
        .map(SkippedRows::text)
        .reduce((one, other) -> one + " and " + other)
        .map(text -> "skipped " + text);
  }

  private String text() {
    return count == 1
        ? "1 row " + reason + " (" + first + ")"
        : count + " rows " + reason + " (the first is " + first + ")";
  }
}
