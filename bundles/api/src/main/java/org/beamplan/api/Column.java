package org.beamplan.api;

import java.util.List;

/**
 * A column of a CSV file. A header that is spelt exactly like the name matches first; otherwise
 * letter case, spaces and punctuation do not count. A name such as {@code power_w} ends in a unit,
 * into which the file's values are converted. With {@code latitude_deg} and {@code longitude_deg},
 * a hemisphere counts wherever the file gives it.
 *
 * @param aliases other usual headers
 */
public record Column(String name, boolean required, List<String> aliases) {
  public Column {
    aliases = List.copyOf(aliases);
  }

  /** A column that the file must have. */
  public static Column required(String name, String... aliases) {
    return new Column(name, true, List.of(aliases));
  }

  /** A column that the file may lack. */
  public static Column optional(String name, String... aliases) {
    return new Column(name, false, List.of(aliases));
  }
}
