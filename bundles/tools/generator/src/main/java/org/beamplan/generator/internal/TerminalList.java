package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.api.scenario.Position;
import org.beamplan.engine.UnknownNames;
import org.beamplan.files.Columns;
import org.beamplan.files.ExtraColumns;
import org.beamplan.files.SizeLimits;
import org.beamplan.files.UserFiles;

/**
 * The user's terminals.
 *
 * @param slots the names of the slots that the list has a column for; none for a single demand
 * @param demandMbps by terminal, then by slot; empty if the list has no demand
 * @param extra the other columns, such as the rain rate
 */
record TerminalList(
    List<String> ids,
    List<Position> positions,
    List<String> slots,
    List<double[]> demandMbps,
    ExtraColumns extra) {
  private static final Column ID = Columns.optional(Columns.TERMINAL_ID);
  private static final Column DEMAND =
      Column.optional(
          "demand_mbps",
          "requested_mbps",
          "traffic_mbps",
          "rate_mbps",
          "peak_mbps",
          "capacity_mbps",
          "mbps");
  private static final List<Column> KNOWN =
      List.of(ID, Columns.LATITUDE, Columns.LONGITUDE, Columns.optional(Columns.BEAM));
  private static final Pattern TIME = Pattern.compile("\\d:\\d\\d");
  private static final double MOST_MBPS = 1e9;

  /**
   * Reads the list. Its demand is in the named columns, else in one called demand, else in those
   * that are headed by a time of day.
   */
  static TerminalList read(
      UserFiles files, Path file, List<String> named, SatelliteView view, List<String> warnings) {
    String place = files.name(file);
    ListIds ids = new ListIds(ID, SizeLimits.TERMINALS);
    List<Position> positions = new ArrayList<>();
    List<double[]> demandMbps = new ArrayList<>();
    List<Column> wanted =
        Stream.concat(KNOWN.stream(), named.isEmpty() ? Stream.of(DEMAND) : Stream.empty())
            .toList();
    files.table(
        file,
        wanted,
        row -> {
          ids.add(row, place);
          positions.add(Columns.visiblePosition(row, view.satelliteLongitudeDeg()));
          boolean listed = named.isEmpty() && row.has(DEMAND);
          if (positions.size() > 1 && listed == demandMbps.isEmpty()) {
            row.reject(DEMAND, "give a demand in every row or in none");
          } else if (listed) {
            demandMbps.add(new double[] {mbps(row)});
          }
        });
    List<String> names = ids.all('U');
    Predicate<String> slot = named.isEmpty() ? TIME.asPredicate() : named::contains;
    ExtraColumns extra = extra(files, file, wanted, slot, warnings);
    if (!demandMbps.isEmpty()) {
      return new TerminalList(names, positions, List.of(), demandMbps, extra);
    }
    List<String> columns =
        files.demand(file, KNOWN, slot, (row, values) -> demandMbps.add(values.clone()));
    int[] chosen = slotColumns(columns, named, extra.headers());
    if (chosen.length == 0) {
      warnings.add(
          place
              + " has no column demand_mbps and none headed by a time, so the traffic model gives the demand"
              + (extra.headers().isEmpty()
                  ? ""
                  : "; --demand-columns would take it from other columns"));
      return new TerminalList(names, positions, List.of(), List.of(), extra);
    }
    demandMbps.replaceAll(
        values -> Arrays.stream(chosen).mapToDouble(column -> values[column]).toArray());
    return new TerminalList(
        names, positions, Arrays.stream(chosen).mapToObj(columns::get).toList(), demandMbps, extra);
  }

  /** A doubt about a column that may never be used does not stop the scenario. */
  private static ExtraColumns extra(
      UserFiles files,
      Path file,
      List<Column> wanted,
      Predicate<String> slot,
      List<String> warnings) {
    try {
      return files.extraColumns(file, wanted, slot);
    } catch (InputException e) {
      warnings.add("the terminals' other columns are not carried over: " + e.problems().get(0));
      return ExtraColumns.NONE;
    }
  }

  private static int[] slotColumns(List<String> columns, List<String> named, List<String> others) {
    for (String name : named) {
      if (!columns.contains(name)) {
        List<String> known =
            Stream.concat(columns.stream(), others.stream().filter(other -> !other.equals(name)))
                .toList();
        throw new InputException(
            "--demand-columns", UnknownNames.unknown("column of numbers", name, known));
      }
    }
    Stream<String> slots = named.isEmpty() ? columns.stream() : named.stream().distinct();
    return slots.mapToInt(columns::indexOf).toArray();
  }

  private static double mbps(Row row) {
    double mbps = row.number(DEMAND);
    if (mbps < 0 || mbps > MOST_MBPS) {
      row.reject(DEMAND, "a demand must be from 0 to 1e9 Mbit/s, but is " + row.text(DEMAND));
    }
    return mbps;
  }
}
