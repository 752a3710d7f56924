package org.beamplan.api;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A row of a CSV file, valid during the call that receives it. A bad cell does not throw: it is
 * noted, so that the user learns of all problems at once when the file has been read.
 */
@ProviderType
public interface Row {
  /** The row's number in the file, counted from 1 as an editor does. */
  int line();

  /** Whether the column exists and this cell is not blank. */
  boolean has(Column column);

  /**
   * Whether the file has the column, even if this cell is blank.
   *
   * @since 1.1
   */
  boolean hasColumn(Column column);

  /**
   * The column's header as the file spells it; "" if the file lacks the column.
   *
   * @since 1.1
   */
  String header(Column column);

  /**
   * The column's unit as the header or the units row spells it; "" if there is none. A reader that
   * asks takes care of the unit itself, so the user is not warned that it was passed over.
   *
   * @since 1.1
   */
  String unit(Column column);

  /**
   * All cells of the header.
   *
   * @since 1.1
   */
  List<String> headers();

  /**
   * The lines above the header, comments included.
   *
   * @since 1.1
   */
  List<String> titles();

  /** The trimmed cell. A blank one is noted and gives "". */
  String text(Column column);

  /** The cell as a finite number. Anything else is noted and gives NaN. */
  double number(Column column);

  /**
   * The cell as a number in the given unit, for a column whose name does not end in one. Another
   * unit in the header is converted if it differs by a factor, and is noted otherwise.
   *
   * <pre>{@code
   * double gainDbi = row.number(Column.required(beam.id()), "dBi");
   * }</pre>
   *
   * @param unit such as "dB", "dBi", "deg", "km", "W", "MHz" or "Mbit/s"
   * @since 1.1
   */
  double number(Column column, String unit);

  /**
   * The cell as a number within inclusive bounds. Anything else is noted and gives NaN.
   *
   * @param unit follows the bounds in the message; "" for none
   * @since 1.2
   */
  default double within(Column column, double least, double most, String unit) {
    double value = number(column);
    if (value < least || value > most) {
      String bounds = (Range.plain(least) + " to " + Range.plain(most) + " " + unit).strip();
      reject(column, "must be from " + bounds + ", but is " + Range.plain(value));
      return Double.NaN;
    }
    return value;
  }

  /** The cell as a whole number. Anything else is noted and gives 0. */
  int integer(Column column);

  /** Notes a problem with the cell, unless it already has one. */
  void reject(Column column, String cause);
}
