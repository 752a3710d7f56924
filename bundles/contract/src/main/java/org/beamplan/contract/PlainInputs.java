package org.beamplan.contract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.LiteralTable;
import org.beamplan.engine.RecordedInputs;
import org.beamplan.run.Provenance;

/** Reads a test's own files, which must be plain UTF-8 with commas. */
record PlainInputs(Scenario scenario, Map<String, List<String>> beamColumns)
    implements RecordedInputs {
  @Override
  public void table(Path file, List<Column> columns, Consumer<Row> reader) {
    List<List<String>> cells = new ArrayList<>();
    lines(
        file,
        (line, number) ->
            cells.add(Arrays.stream(line.split(",", -1)).map(String::strip).toList()));
    cells.removeIf(row -> String.join("", row).isEmpty());
    List<Map<String, String>> rows = new ArrayList<>();
    for (List<String> line : cells.stream().skip(1).toList()) {
      Map<String, String> row = new LinkedHashMap<>();
      cells
          .get(0)
          .forEach(header -> row.put(header, row.size() < line.size() ? line.get(row.size()) : ""));
      rows.add(row);
    }
    new LiteralTable(file.toString(), rows).read(columns, (row, index) -> reader.accept(row));
  }

  @Override
  public void terminals(List<Column> columns, ObjIntConsumer<Row> reader) {
    new LiteralTable(
            "the terminal list",
            scenario.terminals().stream()
                .map(terminal -> Map.of("terminal", terminal.id()))
                .toList())
        .read(columns, reader);
  }

  @Override
  public void beams(List<Column> columns, ObjIntConsumer<Row> reader) {
    List<Map<String, String>> rows = new ArrayList<>();
    for (Beam beam : scenario.beams()) {
      Map<String, String> row = new LinkedHashMap<>(Map.of("beam", beam.id()));
      beamColumns.forEach(
          (header, cells) ->
              row.put(header, rows.size() < cells.size() ? cells.get(rows.size()) : ""));
      rows.add(row);
    }
    new LiteralTable("the beam list", rows).read(columns, reader);
  }

  @Override
  public void lines(Path file, ObjIntConsumer<String> reader) {
    try {
      int number = 0;
      for (String line : Files.readAllLines(file)) {
        reader.accept(line, ++number);
      }
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read: " + e);
    }
  }

  @Override
  public <T> T parsed(Path file, Class<T> type, Function<Iterator<String>, T> parser) {
    List<String> all = new ArrayList<>();
    lines(file, (line, number) -> all.add(line));
    return parser.apply(all.iterator());
  }

  @Override
  public Map<String, Instant> times(Path file, Map<String, Integer> rows) {
    return rows.keySet().stream()
        .collect(
            Collectors.toMap(
                text -> text,
                text ->
                    text.contains("T")
                        ? Instant.parse(text)
                        : Instant.ofEpochSecond(LocalTime.parse(text).toSecondOfDay())));
  }

  @Override
  public void warn(String place, String text) {
    // A doubt about a test's own file does not fail the test.
  }

  @Override
  public List<Provenance.InputHash> hashes() {
    return List.of();
  }

  @Override
  public List<Path> paths() {
    return List.of();
  }
}
