package org.beamplan.generator.internal.lists;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.scenario.Position;
import org.beamplan.engine.Wording;
import org.beamplan.files.Columns;
import org.beamplan.files.DemandFile;
import org.beamplan.files.ExtraColumns;
import org.beamplan.generator.internal.geography.SatelliteView;

/** The rows of one file of terminals, as they stand. */
final class TerminalFile {
  private static final Column ID = Columns.optional(Columns.TERMINAL_ID);
  private static final Column BEAM = Columns.optional(Columns.BEAM);
  private static final List<Column> COLUMNS =
      List.of(ID, Columns.LATITUDE, Columns.LONGITUDE, BEAM, Columns.G_OVER_T);

  final String place;

  /** This, the times and the demand are by row. */
  final List<Site> sites = new ArrayList<>();

  final List<String> times = new ArrayList<>();
  final List<double[]> demand = new ArrayList<>();

  /** The row in which each time first stands. */
  final Map<String, Integer> firstRows = new HashMap<>();

  /** The names of the columns of demand, as {@link DemandFile#columns} gives them. */
  final List<String> columns;

  final boolean hasTimes;
  final ExtraColumns otherColumns;

  static TerminalFile read(Path file, ListReading reading, List<String> warnings) {
    String place = reading.files().name(file);
    return DemandFile.read(
        reading.files(),
        file,
        COLUMNS,
        true,
        reading.badRows(),
        list -> new TerminalFile(list, place, reading.view(), warnings));
  }

  private TerminalFile(DemandFile list, String place, SatelliteView view, List<String> warnings) {
    this.place = place;
    columns = list.columns();
    hasTimes = list.hasTimes();
    // Millions of rows name a few beams and times, so equal texts share one object.
    Map<String, String> shared = new HashMap<>();
    List<Integer> atZero = new ArrayList<>();
    list.forEach(
        (row, time, mbps) -> {
          Position position = Columns.visiblePosition(row, view.satelliteLongitudeDeg());
          String beam = row.has(BEAM) ? shared.computeIfAbsent(row.text(BEAM), text -> text) : "";
          sites.add(
              new Site(row.has(ID) ? row.text(ID) : "", beam, position, Columns.gOverTDbK(row)));
          times.add(shared.computeIfAbsent(time, text -> text));
          firstRows.putIfAbsent(time, row.line());
          demand.add(mbps);
          if (position.latitudeDeg() == 0 && position.longitudeDeg() == 0) {
            atZero.add(row.line());
          }
        });
    if (!atZero.isEmpty()) {
      warnings.add(
          place
              + ", row "
              + Wording.ranges(atZero)
              + ": latitude 0 and longitude 0 usually stand for an unknown position; remove such a row unless a terminal is really there");
    }
    otherColumns = otherColumns(list, warnings);
  }

  /** A doubt about a column that may never be used does not stop the scenario. */
  private static ExtraColumns otherColumns(DemandFile list, List<String> warnings) {
    try {
      ExtraColumns others = list.otherColumns();
      return new ExtraColumns(
          others.headers().stream().map(TerminalFile::forCopy).toList(), others.rows());
    } catch (InputException e) {
      warnings.add("the terminals' other columns are not carried over: " + e.problems().get(0));
      return ExtraColumns.NONE;
    }
  }

  /** A column that the user set aside, as with "beam=", must not pass for one of the new list's. */
  private static String forCopy(String header) {
    String key = key(header);
    boolean reserved =
        Stream.concat(COLUMNS.stream().map(Column::name), Columns.G_OVER_T.aliases().stream())
            .anyMatch(name -> key(name).equals(key));
    return reserved ? "listed " + header : header;
  }

  private static String key(String header) {
    return header.toLowerCase(Locale.ROOT).replaceAll("[(\\[].*|[^a-z]", "");
  }
}
