package org.beamplan.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.beamplan.api.Column;
import org.beamplan.api.Row;
import org.beamplan.files.internal.csv.DemandTable;
import org.beamplan.files.internal.csv.SpareColumns;

/** A list of terminals or beams from which a scenario is made. It may have demand and times. */
public final class DemandFile {
  private final DemandTable table;

  /** Keeps what was read from a sound row. */
  @FunctionalInterface
  public interface Keeper<T> {
    /** The time is "" if the rows have none. The demand has a figure for each of the columns. */
    void keep(T value, Row row, String time, double[] mbps);
  }

  /**
   * Opens the list.
   *
   * @param columns the wanted ones: the id, the latitude, the longitude, and any others
   * @param timed whether rows may have times
   */
  public DemandFile(
      UserFiles files, Path file, List<Column> columns, boolean timed, BadRows badRows) {
    DemandTable.Form form = timed ? DemandTable.Form.TERMINALS : DemandTable.Form.BEAMS;
    table = new DemandTable(files.list("", file), columns, form);
    table.treat(badRows);
  }

  /** The names of its columns of demand: none, "" for a single one, or one for each slot. */
  public List<String> columns() {
    return table.slots();
  }

  /** Whether its rows say when they ask. */
  public boolean hasTimes() {
    return table.hasTimes();
  }

  /** Reads each row and keeps the sound ones. It throws at the end with the problems of all. */
  public <T> void forEach(Function<Row, T> reader, Keeper<T> keeper) {
    table
        .table()
        .forEach(
            row -> {
              String time = table.time(row);
              double[] mbps = table.mbps(row, false);
              T value = reader.apply(row);
              if (row.sound()) {
                keeper.keep(value, row, time, mbps);
              }
            });
  }

  /** The columns that nothing has read, as they can be copied into another list. */
  public ExtraColumns otherColumns() {
    return SpareColumns.of(table.table());
  }
}
