package org.beamplan.files.internal.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.Row;
import org.beamplan.files.ColumnChoice;
import org.beamplan.files.internal.csv.CsvTable;
import org.beamplan.files.internal.csv.TableSource;

/** The keys of a scenario, and its two lists from which plug-ins may read further columns. */
public record ScenarioLists(ScenarioKeys keys, Source beams, Source terminals) {
  /** The choices that keep the columns of format version 2 unused, in a copy of that version. */
  public Stream<ColumnChoice> hiddenColumns(BiFunction<String, Path, TableSource> opener) {
    return keys.version() > 1
        ? Stream.empty()
        : Stream.concat(
            ignored(
                "beams", opener.apply("beams", beams.file), beams, BeamList.HIDDEN_IN_VERSION_1),
            ignored(
                "terminals",
                opener.apply("terminals", terminals.file),
                terminals,
                TerminalList.NEW_COLUMNS));
  }

  private static Stream<ColumnChoice> ignored(
      String key, TableSource text, Source list, List<Column> columns) {
    Set<String> headers = new TreeSet<>();
    CsvTable.open(text, Stream.concat(list.own.stream(), columns.stream()).toList())
        .forEach(
            row ->
                columns.stream()
                    .filter(row::hasColumn)
                    .forEach(column -> headers.add(row.header(column))));
    return headers.stream()
        .map(header -> new ColumnChoice(key, ColumnChoice.IGNORE, header, "", true));
  }

  /**
   * * One list.
   *
   * @param own the columns that the scenario reads, with the id first
   * @param hidden the columns that do not count in the scenario's format version
   * @param ids in the scenario's order
   */
  public record Source(Path file, List<Column> own, List<Column> hidden, List<String> ids) {
    /** Hands over each row with the index of its beam or terminal. */
    public void read(TableSource text, List<Column> columns, ObjIntConsumer<Row> reader) {
      List<Column> all = new ArrayList<>(columns);
      all.removeIf(column -> !column.required() && named(hidden, column));
      // The scenario's own columns are wanted too, so that the same row is found to be the header.
      own.stream().filter(column -> !named(columns, column)).forEach(all::add);
      Column id =
          all.stream().filter(column -> named(own.subList(0, 1), column)).findFirst().orElseThrow();
      Map<String, Integer> indexes = new HashMap<>();
      ids.forEach(each -> indexes.put(each, indexes.size()));
      CsvTable table = CsvTable.open(text, all);
      table.leaveOut(
          columns.stream().filter(column -> !all.contains(column)).toList(),
          "to use, " + ScenarioValues.TURN_ON);
      table.forEach(
          row -> {
            Integer index = indexes.get(row.text(id));
            if (index != null) {
              reader.accept(row, index);
            }
          });
    }

    private static boolean named(List<Column> columns, Column column) {
      return columns.stream().anyMatch(each -> each.name().equals(column.name()));
    }
  }
}
