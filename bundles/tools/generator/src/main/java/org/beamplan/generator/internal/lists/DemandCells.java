package org.beamplan.generator.internal.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.engine.UnknownNames;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.UserFiles;

/**
 * The demand in one list of terminals or beams. It stands in the columns that the user names, else
 * in one called demand, else in those that are headed by a time of day.
 */
final class DemandCells {
  static final Column DEMAND =
      Column.optional(
          "demand_mbps",
          "requested_mbps",
          "traffic_mbps",
          "traffic_demand_mbps",
          "traffic_demand_in_mbps",
          "demand_in_mbps",
          "traffic_demand",
          "rate_mbps",
          "peak_mbps",
          "capacity_mbps",
          "mbps");

  private static final Pattern TIME = Pattern.compile("\\d:\\d\\d");
  private static final double MOST_MBPS = 1e9;

  private final UserFiles files;
  private final Path file;
  private final List<String> named;
  private final List<double[]> rows = new ArrayList<>();
  private List<String> slots = List.of();

  DemandCells(UserFiles files, Path file, List<String> named) {
    this.files = files;
    this.file = file;
    this.named = named;
  }

  /** Hands each row to the reader, and keeps what it has in a column called demand. */
  void readRows(List<Column> columns, Consumer<Row> reader) {
    files.table(
        file,
        withDemand(columns),
        row -> {
          reader.accept(row);
          if (named.isEmpty() && row.hasColumn(DEMAND)) {
            rows.add(new double[] {mbps(row)});
          }
        });
  }

  private List<Column> withDemand(List<Column> columns) {
    return named.isEmpty() ? Stream.concat(columns.stream(), Stream.of(DEMAND)).toList() : columns;
  }

  private static double mbps(Row row) {
    if (!row.has(DEMAND)) {
      row.reject(DEMAND, "is empty; write 0 where nothing is asked for");
      return 0;
    }
    return row.within(DEMAND, 0, MOST_MBPS, "Mbit/s");
  }

  /** If {@link #readRows} found no demand, reads the columns that hold a slot each. */
  void readSlotColumns(List<Column> columns) {
    if (!rows.isEmpty()) {
      return;
    }
    List<String> found =
        files.demand(file, columns, slotHeader(), (row, values) -> rows.add(values.clone()));
    for (String name : named) {
      if (!found.contains(name)) {
        List<String> known =
            Stream.concat(found.stream(), otherColumns(columns).headers().stream())
                .filter(other -> !other.equals(name))
                .toList();
        throw new InputException(
            "--demand-columns", UnknownNames.unknown("column of numbers", name, known));
      }
    }
    slots = named.isEmpty() ? found : named.stream().distinct().toList();
    int[] chosen = slots.stream().mapToInt(found::indexOf).toArray();
    if (chosen.length == 0) {
      rows.clear();
    }
    rows.replaceAll(values -> Arrays.stream(chosen).mapToDouble(i -> values[i]).toArray());
  }

  private Predicate<String> slotHeader() {
    return named.isEmpty() ? TIME.asPredicate() : named::contains;
  }

  /** The columns that are neither these nor demand. */
  ExtraColumns otherColumns(List<Column> columns) {
    boolean oneColumn = !rows.isEmpty() && slots.isEmpty() && named.isEmpty();
    return files.extraColumns(
        file, withDemand(columns), oneColumn ? header -> false : slotHeader());
  }

  /** The names of the slots that have a column each; none for a column called demand. */
  List<String> slots() {
    return slots;
  }

  /** Mbit/s by row, then by column; empty if the list has no demand. */
  List<double[]> rows() {
    return rows;
  }
}
