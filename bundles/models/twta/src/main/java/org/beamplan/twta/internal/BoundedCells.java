package org.beamplan.twta.internal;

import org.beamplan.api.Column;
import org.beamplan.api.Row;

/** Reads the cells of an amplifier's file. */
final class BoundedCells {
  private BoundedCells() {}

  /** The cell's number. One outside the bounds is rejected, and the hint ends the message. */
  static double within(Row row, Column column, int least, int most, String hint) {
    double value = row.number(column);
    if (value < least || value > most) {
      row.reject(column, "must be from " + least + " to " + most + ", but is " + value + hint);
    }
    return value;
  }
}
