package org.beamplan.contract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Option;
import org.beamplan.api.Row;
import org.beamplan.api.scenario.Beam;
import org.beamplan.api.scenario.Scenario;
import org.beamplan.engine.RecordedInputs;
import org.beamplan.run.Provenance;

/** Reads a test's own files, which must be plain UTF-8 with commas and exact headers. */
record PlainInputs(Scenario scenario, Map<String, List<String>> beamColumns)
    implements RecordedInputs {
  @Override
  public void table(Path file, List<Column> columns, Consumer<Row> reader) {
    List<List<String>> cells = new ArrayList<>();
    lines(
        file,
        (line, number) ->
            cells.add(Arrays.stream(line.split(",", -1)).map(String::strip).toList()));
    rows(file.toString(), cells, columns, (row, index) -> reader.accept(row));
  }

  @Override
  public void terminals(List<Column> columns, ObjIntConsumer<Row> reader) {
    List<List<String>> cells = new ArrayList<>();
    cells.add(List.of("terminal"));
    scenario.terminals().forEach(terminal -> cells.add(List.of(terminal.id())));
    rows("the terminal list", cells, columns, reader);
  }

  @Override
  public void beams(List<Column> columns, ObjIntConsumer<Row> reader) {
    Map<String, List<String>> all = new LinkedHashMap<>(beamColumns);
    all.put("beam", scenario.beams().stream().map(Beam::id).toList());
    List<List<String>> cells = new ArrayList<>();
    cells.add(List.copyOf(all.keySet()));
    for (int beam = 0; beam < scenario.beams().size(); beam++) {
      List<String> row = new ArrayList<>();
      for (List<String> column : all.values()) {
        row.add(beam < column.size() ? column.get(beam) : "");
      }
      cells.add(row);
    }
    rows("the beam list", cells, columns, reader);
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
  public List<Provenance.InputHash> hashes() {
    return List.of();
  }

  private static void rows(
      String place, List<List<String>> cells, List<Column> columns, ObjIntConsumer<Row> reader) {
    List<String> header = cells.isEmpty() ? List.of() : cells.get(0);
    for (Column column : columns) {
      if (column.required() && !header.contains(column.name())) {
        throw new InputException(place, "needs a column spelt exactly '" + column.name() + "'");
      }
    }
    for (int index = 1; index < cells.size(); index++) {
      if (!String.join("", cells.get(index)).isEmpty()) {
        reader.accept(new PlainRow(place, index + 1, header, cells.get(index)), index - 1);
      }
    }
  }

  /** The first bad cell ends the test. */
  private record PlainRow(String place, int line, List<String> header, List<String> cells)
      implements Row {
    private String cell(Column column) {
      int index = header.indexOf(column.name());
      return index < 0 || index >= cells.size() ? "" : cells.get(index);
    }

    private String placeOf(Column column) {
      return place + ", row " + line + ", column " + column.name();
    }

    @Override
    public boolean has(Column column) {
      return !cell(column).isEmpty();
    }

    @Override
    public String text(Column column) {
      if (!has(column)) {
        reject(column, "is blank");
      }
      return cell(column);
    }

    @Override
    public double number(Column column) {
      return Option.number("cell", "A cell").parse(cell(column), placeOf(column));
    }

    @Override
    public int integer(Column column) {
      return Option.integer("cell", "A cell").parse(cell(column), placeOf(column));
    }

    @Override
    public void reject(Column column, String cause) {
      throw new InputException(placeOf(column), cause);
    }
  }
}
