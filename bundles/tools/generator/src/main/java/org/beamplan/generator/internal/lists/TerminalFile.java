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
import org.beamplan.files.Columns;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.geography.SatelliteView;

/** The rows of one file of terminals, as they stand. */
final class TerminalFile {
  private static final Column ID = Columns.optional(Columns.TERMINAL_ID);
  private static final Column BEAM = Columns.optional(Columns.BEAM);
  private static final List<Column> COLUMNS =
      List.of(ID, Columns.LATITUDE, Columns.LONGITUDE, BEAM, Columns.G_OVER_T);

  final String place;

  /** This and the times are by row. */
  final List<Site> sites = new ArrayList<>();

  final List<TimeCells> times = new ArrayList<>();
  final DemandCells demand;
  final ExtraColumns otherColumns;

  TerminalFile(
      UserFiles files,
      Path file,
      List<String> demandColumns,
      SatelliteView view,
      List<String> warnings) {
    place = files.name(file);
    demand = new DemandCells(files, file, demandColumns);
    List<Column> withTimes = Stream.concat(COLUMNS.stream(), TimeCells.COLUMNS.stream()).toList();
    // Millions of rows name a few beams and times, so equal values share one object.
    Map<String, String> beams = new HashMap<>();
    Map<TimeCells, TimeCells> distinctTimes = new HashMap<>();
    demand.readRows(
        withTimes,
        row -> {
          sites.add(
              new Site(
                  row.has(ID) ? row.text(ID) : "",
                  row.has(BEAM) ? beams.computeIfAbsent(row.text(BEAM), beam -> beam) : "",
                  Columns.visiblePosition(row, view.satelliteLongitudeDeg()),
                  Columns.gOverTDbK(row)));
          times.add(distinctTimes.computeIfAbsent(TimeCells.of(row), time -> time));
        });
    List<Column> used = hasTimes() ? withTimes : COLUMNS;
    demand.readSlotColumns(used);
    otherColumns = otherColumns(used, warnings);
  }

  /** A doubt about a column that may never be used does not stop the scenario. */
  private ExtraColumns otherColumns(List<Column> used, List<String> warnings) {
    try {
      ExtraColumns others = demand.otherColumns(used);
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

  /** Whether the file has an hour or slot column. */
  boolean hasTimes() {
    return !times.get(0).equals(TimeCells.NONE);
  }
}
