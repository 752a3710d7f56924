package org.beamplan.twta.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Row;

/** Refuses a table of a tube that holds measurements at several frequencies or temperatures. */
final class SweepCheck {
  private static final Pattern FREQUENCY =
      Pattern.compile("(?i)(?!.*db).*fr[eé]q.*|(f[0c]?[\\W_]*)?[kmg]hz\\W*|f[0c]?");
  private static final Pattern TEMPERATURE =
      Pattern.compile("(?i)(?!.*db).*(temp(?![sot])|(°|deg[ _]?)c\\b).*");

  /** A tube warms up during one sweep, but by less than this from one row to the next. */
  private static final double LEAST_STEP_DEGREES = 10;

  private SweepCheck() {}

  /** Whether the header names a frequency or a temperature. */
  static boolean isCondition(String header) {
    return FREQUENCY.matcher(header).matches() || TEMPERATURE.matcher(header).matches();
  }

  /** Like {@link Inputs#table}. A first reading finds the headers of the conditions. */
  static void table(Inputs inputs, Path file, List<Column> columns, Consumer<Row> reader) {
    Map<Column, String> last = new HashMap<>();
    List<Column> all = new ArrayList<>(columns);
    inputs.table(
        file,
        columns,
        row ->
            row.headers().stream()
                .filter(SweepCheck::isCondition)
                .map(header -> Column.optional(header))
                .filter(column -> !all.contains(column))
                .forEach(all::add));
    inputs.table(
        file,
        all,
        row -> {
          for (Column column : all.subList(columns.size(), all.size())) {
            String before = row.has(column) ? last.put(column, row.text(column)) : null;
            if (before != null && differ(column, before, row.text(column))) {
              throw new InputException(
                  file + ", row " + row.line() + ", column " + column.name(),
                  "changes from "
                      + before
                      + " to "
                      + row.text(column)
                      + ", so the file holds several sweeps; keep the rows of one");
            }
          }
          reader.accept(row);
        });
  }

  private static boolean differ(Column column, String one, String other) {
    try {
      double step =
          Math.abs(
              Double.parseDouble(one.replace(',', '.'))
                  - Double.parseDouble(other.replace(',', '.')));
      return FREQUENCY.matcher(column.name()).matches() ? step > 0 : step >= LEAST_STEP_DEGREES;
    } catch (NumberFormatException e) {
      return !one.equals(other);
    }
  }
}
