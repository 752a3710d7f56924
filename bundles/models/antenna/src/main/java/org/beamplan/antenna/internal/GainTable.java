package org.beamplan.antenna.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.beamplan.api.Column;
import org.beamplan.api.InputException;
import org.beamplan.api.Inputs;
import org.beamplan.api.Row;
import org.beamplan.api.Settings;
import org.beamplan.api.scenario.Scenario;

/** Reads a table of gains with a row for each terminal and a column for each beam. */
final class GainTable {
  private static final Column TERMINAL = Column.required("terminal", "terminal_id", "user", "id");

  private final Path file;
  private final Inputs inputs;
  private final FillValues fills;
  private final List<Column> beams;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final double[][] gains;

  /** The row of each terminal, or 0 while it has none. */
  private final int[] lines;

  private boolean titlesRead;

  /** Cells that are taken as no gain, though the user may have meant something else. */
  private long doubtfulCells;

  private String firstDoubtfulCell = "";

  private GainTable(Path file, Scenario scenario, Settings settings) {
    this.file = file;
    inputs = settings.inputs();
    fills = new FillValues(settings);
    beams = scenario.beams().stream().map(beam -> Column.required(beam.id())).toList();
    scenario.terminals().forEach(terminal -> indexes.put(terminal.id(), indexes.size()));
    gains = new double[indexes.size()][];
    lines = new int[indexes.size()];
  }

  /** The gains as ratios, by terminal and then by beam. */
  static double[][] read(Path file, Scenario scenario, Settings settings) {
    GainTable table = new GainTable(file, scenario, settings);
    List<Column> columns = Stream.concat(Stream.of(TERMINAL), table.beams.stream()).toList();
    settings.inputs().table(file, columns, table::accept);
    table.checkComplete(scenario);
    return table.gains;
  }

  private void accept(Row row) {
    if (!titlesRead) {
      titlesRead = true;
      readTitles(row);
    }
    String id = row.text(TERMINAL);
    Integer terminal = indexes.get(id);
    double[] values = new double[beams.size()];
    for (int beam = 0; beam < values.length; beam++) {
      values[beam] = gain(row, beams.get(beam));
    }
    if (terminal == null) {
      row.reject(TERMINAL, "the scenario has no terminal '" + id + "'");
    } else if (lines[terminal] != 0) {
      row.reject(TERMINAL, "terminal '" + id + "' is already in row " + lines[terminal]);
    } else {
      gains[terminal] = values;
      lines[terminal] = row.line();
    }
  }

  private void readTitles(Row row) {
    row.titles().forEach(fills::readTitle);
    Consumer<String> warn = text -> inputs.warn(file.toString(), text);
    boolean allDbi = true;
    for (Column beam : beams) {
      // The end of an id such as "spot_m" is no unit.
      String unit = beam.name().endsWith(row.unit(beam)) ? "" : row.unit(beam);
      GainLabels.checkHeader("(" + unit + ")", file + ", column " + beam.name());
      allDbi &= GainLabels.namesDbi(unit);
      if (!GainLabels.isPlain(unit)) {
        warn.accept("the columns in " + GainLabels.quoted(unit) + " are read as gains in dBi");
      }
    }
    if (!allDbi) {
      GainLabels.checkTitles(row.titles(), false, file.toString(), warn);
    }
  }

  private double gain(Row row, Column beam) {
    if (!row.has(beam)) {
      return doubtful(row, beam);
    } else if (FillValues.isWord(row.text(beam))) {
      return 0;
    }
    double gainDbi = row.number(beam);
    if (fills.isDeclared(gainDbi)) {
      return 0;
    } else if (FillValues.isUsual(gainDbi)) {
      return gainDbi > 0 ? doubtful(row, beam) : 0;
    } else if (gainDbi > Dbi.MOST) {
      row.reject(beam, Dbi.tooHigh(gainDbi));
    }
    return Dbi.linear(gainDbi);
  }

  private double doubtful(Row row, Column beam) {
    if (doubtfulCells++ == 0) {
      firstDoubtfulCell = "row " + row.line() + ", column " + beam.name();
    }
    return 0;
  }

  private void checkComplete(Scenario scenario) {
    int[] missing = terminals(terminal -> lines[terminal] == 0);
    if (missing.length > 0) {
      throw new InputException(
          file.toString(), "has no row for terminal " + TerminalIds.of(scenario, missing));
    }
    if (doubtfulCells > 0) {
      inputs.warn(
          file.toString(),
          "blank cells and fill values such as 999 are taken as no gain: "
              + doubtfulCells
              + " in all, the first in "
              + firstDoubtfulCell);
    }
    int[] unserved =
        terminals(terminal -> gains[terminal][scenario.terminals().get(terminal).beam()] == 0);
    if (unserved.length > 0) {
      inputs.warn(
          file.toString(),
          "has no gain from its own beam, and so no capacity, for terminal "
              + TerminalIds.of(scenario, unserved));
    }
  }

  private int[] terminals(IntPredicate test) {
    return IntStream.range(0, lines.length).filter(test).toArray();
  }
}
