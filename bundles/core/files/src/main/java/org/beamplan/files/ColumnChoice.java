package org.beamplan.files;

import org.beamplan.api.InputException;
import org.beamplan.engine.UserText;

/**
 * A user's statement of what a column is.
 *
 * @param table "beams", "terminals", "demand" or a file's name; "" for each table with the header
 * @param role the name of a wanted column, with or without its unit, or one of its aliases; or
 *     {@link #IGNORE} or {@link #SLOTS}
 * @param header as in the file; "" says that no column has the role
 * @param place where the user said it, for messages
 * @param required whether it is an error if nothing matches
 */
public record ColumnChoice(
    String table, String role, String header, String place, boolean required) {
  /** The role of columns that nobody is to read. With the header "*", of all that nobody reads. */
  public static final String IGNORE = "ignore";

  /** The role of the time slots in a table of demand. Its other columns are then no slots. */
  public static final String SLOTS = "slots";

  public ColumnChoice {
    role = UserText.clean(role);
    header = UserText.clean(header);
  }

  /** Reads ROLE=HEADER, as a choice for every table. {@code place} names it in messages. */
  public static ColumnChoice parse(String text, String place) {
    int equals = text.indexOf('=');
    String where = UserText.printable(place + " " + UserText.shortened(text));
    if (equals < 1) {
      throw new InputException(where, "expected ROLE=HEADER, such as latitude=Y or ignore=notes");
    }
    return new ColumnChoice("", text.substring(0, equals), text.substring(equals + 1), where, true);
  }

  /** Whether several columns can have the role. Their headers may be separated by commas. */
  public boolean takesSeveral() {
    return role.equals(IGNORE) || role.equals(SLOTS);
  }
}
