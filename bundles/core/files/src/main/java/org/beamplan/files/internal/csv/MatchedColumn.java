package org.beamplan.files.internal.csv;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.beamplan.api.Problem;
import org.beamplan.files.internal.UserText;
import org.jspecify.annotations.Nullable;

/**
 * A column of the file, and what its numbers are multiplied by to be in the expected unit.
 *
 * @param name its header
 * @param expected null if the reader's column names no unit
 * @param fault why it cannot be read as numbers, or null
 */
record MatchedColumn(
    int index, String name, @Nullable Unit expected, double scale, @Nullable Problem fault) {
  /**
   * Reconciles the expected unit with those in the header, the units row and the titles.
   *
   * @param asTheyAre units that the reader takes without conversion, such as dBm for a level in dB
   */
  static MatchedColumn of(
      TableLayout layout,
      int index,
      @Nullable Unit expected,
      Set<Unit> asTheyAre,
      String inHeader) {
    String name = layout.header().labels().get(index).text();
    TextRecord units = layout.units();
    Map<TextRecord, String> stated = new LinkedHashMap<>();
    stated.put(layout.header().line(), inHeader);
    if (units != null) {
      stated.put(units, units.cell(index));
    }
    stated.values().removeIf(Unit::isNone);
    if (stated.isEmpty() && expected != null) {
      return new MatchedColumn(index, name, expected, 1, layout.strayUnit(expected).orElse(null));
    }
    Unit found = null;
    for (Map.Entry<TextRecord, String> entry : stated.entrySet()) {
      Unit unit =
          Unit.named(entry.getValue()).map(u -> asTheyAre.contains(u) ? expected : u).orElse(null);
      String cause = refusal(entry.getValue(), unit, found, expected);
      if (cause != null) {
        return new MatchedColumn(
            index, name, expected, 1, problem(layout, entry.getKey(), name, cause));
      }
      found = unit;
    }
    double scale = found == null || expected == null ? 1 : found.size() / expected.size();
    return new MatchedColumn(index, name, expected, scale, null);
  }

  private static @Nullable String refusal(
      String text, @Nullable Unit unit, @Nullable Unit earlier, @Nullable Unit expected) {
    String stated = "the unit " + UserText.quoted(text);
    if (expected == null) {
      // Such as the gain of a beam, whose column is named after the beam.
      return unit != null && unit.quantity() == Unit.Quantity.RATIO
          ? stated + " is not supported; give gains in dB, and other values as plain numbers"
          : null;
    } else if (unit == null || !unit.convertsTo(expected)) {
      return stated + " cannot be converted; give the values in " + expected.symbol();
    } else if (earlier != null && !earlier.equals(unit)) {
      return stated + " contradicts the header, which says " + earlier.symbol();
    }
    return null;
  }

  private static Problem problem(TableLayout layout, TextRecord line, String name, String cause) {
    return new Problem(place(layout.file(), line.number(), name), cause);
  }

  static String place(String file, int line, String column) {
    return file + ", row " + line + ", column " + UserText.shortened(column);
  }

  boolean is(Unit.Quantity quantity) {
    return expected != null && expected.quantity() == quantity;
  }
}
