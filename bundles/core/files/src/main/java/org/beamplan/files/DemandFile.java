package org.beamplan.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.files.internal.csv.DemandTable;
import org.beamplan.files.internal.csv.SpareColumns;
import org.beamplan.files.internal.csv.TableAccount;
import org.beamplan.files.internal.csv.TableSource;

/** A list of terminals or beams from which a scenario is made. It may have demand and times. */
public final class DemandFile {
  private final DemandTable table;

  /** Takes one row. */
  @FunctionalInterface
  public interface Reader {
    /** The time is "" if the rows have none. The demand has a figure for each of the columns. */
    void accept(Row row, String time, double[] mbps);
  }

  private DemandFile(DemandTable table) {
    this.table = table;
  }

  /**
   * Opens the list and hands it to {@code reading}. If that finds rows which are to be skipped, it
   * is called again without them.
   *
   * @param columns the wanted ones: the id, the latitude, the longitude, and any others
   * @param timed whether rows may have times
   */
  public static <T> T read(
      UserFiles files,
      Path file,
      List<Column> columns,
      boolean timed,
      BadRows badRows,
      Function<DemandFile, T> reading) {
    TableSource source = files.list("", file);
    TableAccount account = source.account();
    account.treat(badRows);
    DemandTable.Form form = timed ? DemandTable.Form.TERMINALS : DemandTable.Form.BEAMS;
    while (true) {
      int skipped = account.skipped().cardinality();
      try {
        return reading.apply(new DemandFile(new DemandTable(source, columns, form)));
      } catch (InputException e) {
        if (account.skipped().cardinality() == skipped) {
          throw e;
        }
      }
    }
  }

  /** The names of its columns of demand: none, "" for a single one, or one for each slot. */
  public List<String> columns() {
    return table.slots();
  }

  /** Whether its rows say when they ask. */
  public boolean hasTimes() {
    return table.hasTimes();
  }

  /** Hands over each row, and throws at the end with the problems of all. */
  public void forEach(Reader reader) {
    table.table().forEach(row -> reader.accept(row, table.time(row), table.mbps(row, false)));
  }

  /** The columns that nothing has read, as they can be copied into another list. */
  public ExtraColumns otherColumns() {
    return SpareColumns.of(table.table());
  }
}
