package org.beamplan.generator.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Row;
import org.beamplan.engine.RecordedInputs;
import org.beamplan.files.UserFiles;
import org.beamplan.generator.internal.lists.ListedBeams;
import org.beamplan.run.Provenance;

/** The user's files, and the column of diameters of a beam list that is not yet written. */
record DraftInputs(UserFiles files, Map<Integer, Double> diametersM) implements RecordedInputs {
  @Override
  public void beams(List<Column> columns, ObjIntConsumer<Row> reader) {
    if (columns.stream().anyMatch(DraftInputs::isDiameter)) {
      diametersM.forEach(
          (beam, diameterM) -> reader.accept(new BeamRow(beam + 2, diameterM), beam));
    }
  }

  private static boolean isDiameter(Column column) {
    return column.name().equals(ListedBeams.DIAMETER.name());
  }

  @Override
  public void table(Path file, List<Column> columns, Consumer<Row> reader) {
    files.table(file, columns, reader);
  }

  @Override
  public void terminals(List<Column> columns, ObjIntConsumer<Row> reader) {
    files.terminals(columns, reader);
  }

  @Override
  public void lines(Path file, ObjIntConsumer<String> reader) {
    files.lines(file, reader);
  }

  @Override
  public void warn(String place, String text) {
    files.warn(place, text);
  }

  @Override
  public List<Provenance.InputHash> hashes() {
    return files.hashes();
  }

  @Override
  public List<Path> paths() {
    return files.paths();
  }

  private record BeamRow(int line, double diameterM) implements Row {
    @Override
    public boolean has(Column column) {
      return isDiameter(column);
    }

    @Override
    public String text(Column column) {
      return Double.toString(number(column));
    }

    @Override
    public double number(Column column) {
      if (!has(column)) {
        reject(column, "the new beam list has no such column");
      }
      return diameterM;
    }

    @Override
    public int integer(Column column) {
      return (int) number(column);
    }

    @Override
    public void reject(Column column, String cause) {
      throw new InputException("beams.csv, row " + line + ", column " + column.name(), cause);
    }
  }
}
